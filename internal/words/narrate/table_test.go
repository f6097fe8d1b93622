package narrate_test

import (
	"fmt"
	"slices"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/narrate"
)

// shortPatterns returns every short pattern of two letters, and some longer ones of three.
func shortPatterns() []string {
	patterns := fixture.AllStrings("ab", 5)
	for _, pattern := range fixture.RandomPairs(40) {
		patterns = append(patterns, pattern)
	}
	return patterns
}

// An expectedStep is what should be said of one step in building a table.
type expectedStep struct {
	words, why string
	cases      [][]string // for each case of the reasons, the sentences that would be true
}

// A tableOracle builds a table as a textbook does, and writes what should be said of each step.
type tableOracle struct {
	script
	pattern     string
	book        book
	steps       []expectedStep
	comparisons int
}

func (o *tableOracle) add(words string) {
	o.steps = append(o.steps, expectedStep{words: words, why: message("why.table_bound")})
}

func (o *tableOracle) p(j int, role canvas.Role) string {
	return o.book.element("P", o.pattern, j, role)
}

func (o *tableOracle) build(kind algo.TableKind) {
	m := len(o.pattern)
	o.add(message("table.start"))

	for k := 1; k <= m; k++ {
		i := k - 1
		for j := failure(o.pattern, algo.Next, i); j >= 0; j = failure(o.pattern, algo.Next, j) {
			o.compare(i, j)
			if o.pattern[i] == o.pattern[j] {
				break
			}
			o.fallBack(i, j)
		}
		o.set(k)
	}

	for k := 1; kind == algo.Nextval && k <= m; k++ {
		o.steps = append(o.steps, expectedStep{words: o.derive(k), why: message("why.nextval")})
	}

	done := o.say("The table is complete: %s (%s).\nFor m = %d it took %s.",
		kind, o.book.convention, m, amount(o.comparisons, "comparison"))
	if o.book.sentinel {
		done += " " + o.book.nextCost(o.pattern)
	}
	o.add(done)
}

func (o *tableOracle) compare(i, j int) {
	o.comparisons++
	equal := o.pattern[i] == o.pattern[j]
	entry := o.book.entry(algo.Next, i+1)
	pi := o.p(i, comparedRole(equal))
	pj := o.p(j, comparedRole(equal))
	border := quoted(o.pattern[:j], canvas.Border)

	switch {
	case j == 0 && equal:
		o.add(o.say("A border begins.\nFor %s: %s equals %s, the pattern's first character.", entry, pi, pj))
	case j == 0:
		o.add(o.say("No border begins here.\nFor %s: %s differs from %s, the pattern's first character.",
			entry, pi, pj))
	case equal:
		o.add(o.say("The border %s grows by one.\nFor %s: %s equals %s.", border, entry, pi, pj))
	default:
		o.add(o.say("The border %s can't grow.\nFor %s: %s differs from %s.", border, entry, pi, pj))
	}
}

func (o *tableOracle) fallBack(i, j int) {
	lookup := o.book.lookup(o.pattern, algo.Next, j)
	if j == 0 && o.book.sentinel {
		o.add(o.say("%s, which means that there is no shorter border left to try.", lookup))
		return
	}
	if j == 0 {
		o.add(o.say("j is at the start, so there is no shorter border left to try."))
		return
	}

	step := expectedStep{why: message("why.none_between")}
	shorter := failure(o.pattern, algo.Next, j)
	if shorter == 0 {
		step.words = o.say("%q has no border of its own.\nOnly the empty one is left to try: %s.",
			o.pattern[:j], lookup)
	} else {
		border := quoted(o.pattern[:j], canvas.Border)
		step.words = o.say("%s can't grow, so try its own border, %s.\n"+
			"Both ends are %s, so any shorter border is also a border of that: %s.",
			border, quoted(o.pattern[:shorter], canvas.Inner), border, lookup)
	}

	for length := j - 1; length > shorter; length-- {
		step.why = message("why.between")
		step.cases = append(step.cases, o.clashes(i, length))
	}
	o.steps = append(o.steps, step)
}

// clashes returns each true reason why P[:i] has no border of a length.
func (o *tableOracle) clashes(i, length int) []string {
	var reasons []string
	for j := range length {
		if end := i - length + j; o.pattern[j] != o.pattern[end] {
			p := o.p(j, canvas.Plain)
			q := o.p(end, canvas.Plain)
			reasons = append(reasons, o.say("length %d would need %s to equal %s", length, p, q))
		}
	}
	return reasons
}

func (o *tableOracle) set(k int) {
	border := failure(o.pattern, algo.Next, k)
	sum := map[int]string{
		-1: fmt.Sprintf("%d - 1 = %d", border, border-1),
		0:  fmt.Sprint(border),
		1:  fmt.Sprintf("%d + 1 = %d", border, border+1),
	}[o.book.added]
	is := pointed(o.book.entry(algo.Next, k) + " = " + sum)

	var words string
	switch prefix := o.pattern[:k]; {
	case k == 1:
		words = o.say("%q is one character, and has no border.\nSo %s.", prefix, is)
	case border == 0:
		words = o.say("%q has no border.\nSo %s.", prefix, is)
	default:
		words = o.say("The longest border of %q is %s.\nSo %s.", prefix, quoted(prefix[:border], canvas.Border), is)
	}

	if k == len(o.pattern) && o.book.dropsLast {
		words += o.say(" Books leave this last entry out; it serves only to go on after a match.")
	}
	o.add(words)
}

func (o *tableOracle) derive(k int) string {
	j := failure(o.pattern, algo.Next, k)
	entry := o.book.entry(algo.Nextval, k)
	value := failure(o.pattern, algo.Nextval, k) + o.book.added
	keep := fmt.Sprintf("Keep: %s = %s = %d.", entry, o.book.entry(algo.Next, k), value)
	if k == len(o.pattern) {
		return o.say("The last entry is used after a full match, where nothing has failed.\n%s", keep)
	}

	o.comparisons++
	failed := o.p(k, canvas.Mismatched)
	if o.pattern[k] == o.pattern[j] {
		return o.say("%s equals %s: where one fails, so must the other.\n"+
			"Inherit, and save that comparison: %s = %s = %d.",
			failed, o.p(j, canvas.Mismatched), entry, o.book.entry(algo.Nextval, j), value)
	}
	return o.say("%s differs from %s: where one fails, the other may match.\n%s", failed, o.p(j, canvas.Accent), keep)
}

func TestEveryStepInBuildingATable(t *testing.T) {
	wordings := script{}
	for _, pattern := range shortPatterns() {
		for _, kind := range []algo.TableKind{algo.Next, algo.Nextval} {
			for _, b := range books {
				if b.forKind(kind) == b {
					checkTable(t, &tableOracle{script: wordings, pattern: pattern, book: b}, kind)
				}
			}
		}
	}

	wordings.mustHaveUsed(t, 17)
}

func checkTable(t *testing.T, oracle *tableOracle, kind algo.TableKind) {
	t.Helper()
	name := fmt.Sprintf("%s of %q under %s", kind, oracle.pattern, oracle.book.convention)

	oracle.build(kind)
	table := replay.NewTable(fixture.Pattern(oracle.pattern), kind)
	if last, _ := table.Last(); int(last)+1 != len(oracle.steps) {
		t.Fatalf("%s has %d steps, want %d", name, last+1, len(oracle.steps))
	}

	for step, want := range oracle.steps {
		told := narrate.Table(oracle.book.notation(algo.Next), table, table.At(int64(step)))
		if lines(told) != want.words || told.Why.Lead != want.why || told.Why.Count != len(want.cases) {
			t.Fatalf("%s, step %d:\n got %q %+v\nwant %q", name, step, lines(told), told.Why, want)
		}

		for k, reasons := range want.cases {
			if got := told.Why.Case(k); !slices.Contains(reasons, got) {
				t.Fatalf("%s, step %d: got %q, want one of %q", name, step, got, reasons)
			}
		}
	}
}
