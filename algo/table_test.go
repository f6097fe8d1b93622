package algo

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func testPatterns() []*Pattern {
	var patterns []*Pattern
	for _, s := range twoLetterStrings(9)[1:] {
		patterns = append(patterns, mustPattern(s))
	}
	r := rand.New(rand.NewPCG(2, 2))
	for range 200 {
		patterns = append(patterns, mustPattern(randomString(r, 1+r.IntN(24))))
	}
	return patterns
}

// bordersByDefinition includes the empty border.
func bordersByDefinition(p *Pattern, k int) []int {
	var lengths []int
	for b := k - 1; b >= 0; b-- {
		if slices.Equal(p.symbols[:b], p.symbols[k-b:k]) {
			lengths = append(lengths, b)
		}
	}
	return lengths
}

func tableByDefinition(p *Pattern, kind TableKind) []int {
	f := slices.Repeat([]int{-1}, p.Len()+1)
	for k := range f {
		for _, b := range bordersByDefinition(p, k) {
			if kind == Next || k == p.Len() || p.At(b) != p.At(k) {
				f[k] = b
				break
			}
		}
	}
	return f
}

func TestTableStepsEndOnTheDefinition(t *testing.T) {
	plus := func(values []int, n int) (sums []int) {
		for _, v := range values {
			sums = append(sums, v+n)
		}
		return sums
	}

	for _, p := range testPatterns() {
		for _, kind := range []TableKind{Next, Nextval} {
			f := tableByDefinition(p, kind)
			m := p.Len()

			built := append([]int{-1}, make([]int, m)...)
			for step := range p.TableSteps(kind) {
				if step.Action != TableCompare && step.Action != TableFallback {
					built[step.Entry] = step.Value
				}
			}
			if !slices.Equal(built, f) || !slices.Equal(p.Table(kind), f) {
				t.Fatalf("%s of %q: steps give %v, Table %v, want %v", kind, p, built, p.Table(kind), f)
			}

			printed := map[Convention][]int{
				PMT: f[1:], MinusOne: plus(f[1:], -1), Length: append([]int{0}, f[1:]...),
				Shifted: f[:m], Full: f, OneBased: plus(f[:m], 1),
				ShiftedZero: append([]int{0}, f[1:m]...), CLRS: f[1:],
			}
			for _, c := range Conventions() {
				if got := c.Values(p, kind); !slices.Equal(got, printed[c.For(kind)]) {
					t.Fatalf("%s of %q in %s = %v, want %v", kind, p, c, got, printed[c.For(kind)])
				}
			}
		}
	}
}

func TestBorderStepsListEveryBorder(t *testing.T) {
	for _, p := range testPatterns() {
		steps := slices.Collect(p.BorderSteps())
		if last := steps[len(steps)-1]; len(steps) != 2*p.Len() || last != (BorderStep{p.Len(), true}) {
			t.Fatalf("%q: %d steps ending on %+v", p, len(steps), last)
		}
		for _, step := range steps {
			got := append(p.Borders(step.Prefix), 0)
			if want := bordersByDefinition(p, step.Prefix); !slices.Equal(got, want) {
				t.Fatalf("borders of %q[:%d] = %v, want %v", p, step.Prefix, got, want)
			}
		}
	}
}

func TestAutomatonKeepsTheLongestPrefix(t *testing.T) {
	for _, p := range testPatterns() {
		a := p.Automaton()
		next := tableByDefinition(p, Next)

		for step := range p.ColumnSteps() {
			if want := max(next[step.J], 0); step.X != want || a.Restart(step.J) != want {
				t.Fatalf("%q: %+v and restart %d, want X = %d", p, step, a.Restart(step.J), want)
			}
			for _, char := range append(a.Alphabet(), "?") {
				want := min(step.J+1, p.Len())
				for !strings.HasSuffix(p.Slice(0, step.J).String()+char, p.Slice(0, want).String()) {
					want--
				}
				if got := a.Next(step.J, char); got != want {
					t.Fatalf("%q: state %d on %q = %d, want %d", p, step.J, char, got, want)
				}
			}
		}
	}
}

func TestGoodSuffixIsTheLeastSafeShift(t *testing.T) {
	for _, p := range testPatterns() {
		safe := func(j, by int) bool {
			for k := max(j+1, by); k < p.Len(); k++ {
				if p.At(k-by) != p.At(k) {
					return false
				}
			}
			return j < by || p.At(j-by) != p.At(j)
		}

		for j, got := range NewSearch(NewText(""), p, Options{Algorithm: BoyerMoore}).ShiftTables()[1].Values {
			want := 1
			for !safe(j, want) {
				want++
			}
			if got != want {
				t.Fatalf("good[%d] of %q = %d, want %d", j, p, got, want)
			}
		}
	}
}

func TestEntrySevenFallsBackTwice(t *testing.T) {
	var got []TableStep
	for step := range mustPattern("abaabcaba").TableSteps(Next) {
		if OneBased.Index(step.Entry) == 7 {
			got = append(got, step)
		}
	}

	want := []TableStep{
		{TableCompare, false, 5, 2, 6, 0}, {TableFallback, false, 5, 2, 6, 0},
		{TableCompare, false, 5, 0, 6, 0}, {TableFallback, false, 5, 0, 6, -1},
		{TableSet, false, 5, -1, 6, 0},
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestConstructionsStopWhenAsked(t *testing.T) {
	p := mustPattern("abaabc")
	calls := 0

	p.TableSteps(Nextval)(func(TableStep) bool {
		calls++
		return calls < 3
	})
	p.ColumnSteps()(func(ColumnStep) bool {
		calls++
		return calls < 6
	})

	if calls != 6 {
		t.Errorf("told to stop after three steps each, they took %d in all", calls)
	}
}
