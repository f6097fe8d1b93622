package algo

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func mustPattern(s string) *Pattern {
	p, err := NewPattern(s)
	if err != nil {
		panic(err)
	}
	return p
}

func newTestSearch(text, pattern string, options Options) *Search {
	return NewSearch(NewText(text), mustPattern(pattern), options)
}

func matchesOf(s *Search) []int {
	var at []int
	for e := range s.Events() {
		if e.Kind == Match {
			at = append(at, e.Offset())
		}
	}
	return at
}

// twoLetterStrings returns every string of a and b up to a length, the empty one first.
func twoLetterStrings(length int) []string {
	all := []string{""}
	for k := 0; len(all[k]) < length; k++ {
		all = append(all, all[k]+"a", all[k]+"b")
	}
	return all
}

func randomString(r *rand.Rand, length int) string {
	chars := []string{"串", "e\u0301", "\u00e9", "👩‍👩‍👧", " ", "\r\n", "a"}[:2+r.IntN(6)]
	var s strings.Builder
	for range length {
		s.WriteString(chars[r.IntN(len(chars))])
	}
	return s.String()
}

func everyOptions() []Options {
	var all []Options
	for _, a := range Algorithms() {
		for k := range 4 {
			all = append(all, Options{Algorithm: a, All: k%2 == 1, NoOverhang: k >= 2})
		}
	}
	return append(all, Options{Algorithm: RabinKarp, All: true, Modulus: 3}) // for false hits
}

func TestSearchesOfTwoLetters(t *testing.T) {
	for _, pattern := range twoLetterStrings(4)[1:] {
		p := mustPattern(pattern)
		for _, text := range twoLetterStrings(8) {
			for _, options := range everyOptions() {
				checkSearch(t, NewSearch(NewText(text), p, options))
			}
		}
	}
}

func TestSearchesOfRandomUnicode(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		text := randomString(r, r.IntN(80))
		pattern := randomString(r, 1+r.IntN(8))
		for _, options := range everyOptions() {
			checkSearch(t, newTestSearch(text, pattern, options))
		}
	}
}

func checkSearch(t *testing.T, s *Search) {
	t.Helper()
	for _, check := range []func(*Search) error{checkMatches, checkCounts, checkShifts} {
		if err := check(s); err != nil {
			t.Fatalf("%q in %q with %+v: %v", s.pattern, s.text, s.options, err)
		}
	}
}

func checkMatches(s *Search) error {
	var want []int
	m := s.pattern.Len()
	for at := 0; at+m <= s.text.Len() && (s.options.All || want == nil); at++ {
		if s.text.Slice(at, at+m).String() == s.pattern.String() {
			want = append(want, at)
		}
	}
	if got := matchesOf(s); !slices.Equal(got, want) {
		return fmt.Errorf("matches %v, want %v", got, want)
	}
	return nil
}

// checkCounts recounts from the definitions, which speak only of comparisons
// and hash tests.
func checkCounts(s *Search) error {
	var comparisons, backups int64
	var before Event
	tried := map[int]bool{}
	for e := range s.Events() {
		if e.Kind == Hash {
			tried[e.Offset()] = true
		}
		if e.Kind != Compare && e.Kind != Transition {
			continue
		}

		if e.Equal != (s.text.At(e.I) == s.pattern.At(e.J)) {
			return fmt.Errorf("%v has the wrong result", e)
		}
		if s.options.NoOverhang && e.Offset() > s.text.Len()-s.pattern.Len() {
			return fmt.Errorf("%v overhangs", e)
		}

		if e.Offset() != before.Offset() && e.I < before.I {
			backups++
		}
		comparisons++
		before = e
		tried[e.Offset()] = true
	}

	got := s.Count()
	passes := int64(len(tried))
	passesAgree := got.Passes() == passes && got.Shifts == max(passes-1, 0)
	if got.Comparisons != comparisons || got.Backups != backups || !passesAgree {
		return fmt.Errorf("%+v, want %d comparisons, %d passes, %d backups", got, comparisons, passes, backups)
	}
	if s.options.Algorithm <= DFA && (comparisons > int64(2*s.text.Len()) || backups > 0) {
		return fmt.Errorf("%+v breaks KMP's bounds", got)
	}
	return nil
}

func checkShifts(s *Search) error {
	passes := slices.Collect(s.Passes())
	if int64(len(passes)) != s.Count().Passes() {
		return fmt.Errorf("%d passes yielded, %d counted", len(passes), s.Count().Passes())
	}

	backups := slices.DeleteFunc(slices.Clone(passes), func(p Pass) bool { return !p.Backup })
	if int64(len(backups)) != s.Count().Backups {
		return fmt.Errorf("%d passes back up, %d counted", len(backups), s.Count().Backups)
	}

	for k := 1; k < len(passes); k++ {
		ended := passes[k-1]
		pass := passes[k]

		if pass.By < 1 || pass.Offset != ended.Offset+pass.By {
			return fmt.Errorf("%+v doesn't follow %+v", pass, ended)
		}
		if s.text.Slice(pass.Offset, pass.Offset+pass.Known).String() != s.pattern.Slice(0, pass.Known).String() {
			return fmt.Errorf("%+v knows what is untrue", pass)
		}

		for offset := ended.Offset + 1; offset < pass.Offset; offset++ {
			if i, ok := s.RuledOut(ended, offset); !ok || s.text.At(i) == s.pattern.At(i-offset) {
				return fmt.Errorf("nothing seen in %+v rules out offset %d", ended, offset)
			}
		}

		if rules := s.Rules(ended); rules != nil {
			if best := slices.MaxFunc(rules, func(a, b Rule) int { return a.Shift - b.Shift }); best.Shift != pass.By {
				return fmt.Errorf("rules %+v, but the shift is %d", rules, pass.By)
			}
		}
	}
	return nil
}

func TestEventsStopWhenAsked(t *testing.T) {
	for _, options := range everyOptions() {
		s := newTestSearch("aabaabaaab", "aab", options)
		for stop := range slices.Collect(s.Events()) {
			calls := 0
			s.Events()(func(Event) bool {
				calls++
				return calls <= stop
			})
			if calls != stop+1 {
				t.Errorf("%+v: told to stop at event %d, went on to %d", options, stop+1, calls)
			}
		}
	}
}

func TestCountWhileGivesTheCountsAtTheEventThatStoppedIt(t *testing.T) {
	for _, options := range everyOptions() {
		s := newTestSearch("aabaabaaab", "aab", options)

		for _, want := range everyMoment(s) {
			if want.Event.Kind != Shift && want.Event.Kind != Match {
				continue
			}

			got, finished := s.CountWhile(func(e Event) bool { return e != want.Event })
			if got != want.Counts || finished {
				t.Errorf("%+v: %+v (finished: %t), want to stop at %+v", options, got, finished, want)
			}
		}
	}
}
