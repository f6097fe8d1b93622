package replay

import (
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
)

func TestASnapshotKnowsItsPassesAndItsLookup(t *testing.T) {
	lookups := 0

	for text, pattern := range fixture.RandomPairs(50) {
		for _, algorithm := range []algo.Algorithm{algo.KMP, algo.KMPNextval, algo.Naive} {
			timeline := Search{traceOf(text, pattern, algorithm)}
			f := tableOf(pattern, algorithm.TableKind())
			pass := int64(1)
			fellFrom := 0

			for step := range lastStep(timeline) + 1 {
				now := timeline.At(step)
				ended := pass
				if now.Event.Kind == algo.Shift {
					pass++
				}
				if now.Pass.Number != pass || now.Ended.Number != ended || timeline.Part(step) != pass {
					t.Fatalf("%s in %s, step %d: %+v follows %+v", pattern, text, step, now.Pass, now.Ended)
				}

				if now.Event.Kind == algo.Fallback {
					fellFrom = now.Event.J
					lookups++
				}
				looksUp := now.Event.Kind == algo.Fallback || (now.Event.Kind == algo.Shift && algorithm != algo.Naive)
				if k, to, ok := now.Lookup(); ok != looksUp || (ok && (k != fellFrom || to != f[k])) {
					t.Fatalf("%s in %s, step %d: f[%d] = %d (%t)", pattern, text, step, k, to, ok)
				}
			}
		}
	}

	if lookups == 0 {
		t.Error("nothing was looked up")
	}
}

func TestTheRuleThatDecidesAShift(t *testing.T) {
	cases := []struct {
		algorithm algo.Algorithm
		text      string
		pattern   string
		looksAt   int // -1 if no rule that looks at the text decides
		proposes  int
	}{
		{algo.Horspool, "abxabc", "abc", 2, 3},
		{algo.Sunday, "abxabc", "abc", 3, 3},
		{algo.BoyerMoore, "abxabc", "abc", 2, 3},
		{algo.BoyerMoore, "aaabaa", "baa", -1, 0},
		{algo.BadCharacter, "aaabaa", "baa", 0, -2},
		{algo.KMP, "abxabc", "abc", -1, 0},
	}

	for _, c := range cases {
		timeline := Search{traceOf(c.text, c.pattern, c.algorithm)}
		firstShift := timeline.PartStart(2)

		rule, ok := timeline.At(firstShift).DecidingRule()
		if ok != (c.looksAt >= 0) || (ok && (rule.I != c.looksAt || rule.Shift != c.proposes)) {
			t.Errorf("%+v is decided by %+v (%t)", c, rule, ok)
		}
		if _, ok := timeline.At(firstShift - 1).DecidingRule(); ok {
			t.Errorf("%+v is decided before the shift", c)
		}
	}
}

func TestWindowHashesIncludeBothEnds(t *testing.T) {
	const text = "abacabcc"
	hash := fixture.Search(text, "cab", algo.Options{Algorithm: algo.RabinKarp}).RollingHash()

	values := WindowHashes(hash, 2, 5)
	if len(values) != 4 {
		t.Fatalf("there are %d hashes", len(values))
	}
	for k, value := range values {
		if window := text[2+k : 5+k]; int(value) != hashOf(window) {
			t.Errorf("%s has the hash %d, want %d", window, value, hashOf(window))
		}
	}
}
