package replay

import (
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
)

// shortStrings returns every string of a and b up to a length, the empty one first.
func shortStrings(longest int) (all []string) {
	for bits := int64(1); bits < 2<<longest; bits++ {
		all = append(all, strings.NewReplacer("0", "a", "1", "b").Replace(strconv.FormatInt(bits, 2)[1:]))
	}
	return all
}

// turn counts a turn of a book's loop, and reports whether i and j move on.
func (c *LoopCost) turn(text, pattern string, i, j int) bool {
	if j < 0 {
		c.BeforeStart++
		return true
	}
	c.Comparisons++
	return text[i] == pattern[j]
}

func TestNextCostIsThatOfTheBooksLoop(t *testing.T) {
	if got := NextCost(fixture.Search("", "abaabc", algo.Options{}).Pattern(), algo.OneBased); got != (LoopCost{5, 2}) {
		t.Errorf("abaabc costs %+v", got)
	}
	for _, pattern := range shortStrings(7)[1:] {
		next := fixture.Printed(pattern, "next", algo.Full)
		for convention, end := range map[algo.Convention]int{algo.Full: len(pattern), algo.Shifted: len(pattern) - 1} {
			var want LoopCost
			for i, j := 0, -1; i < end; {
				if want.turn(pattern, pattern, i, j) {
					i, j = i+1, j+1
				} else {
					j = next[j]
				}
			}
			if got := NextCost(fixture.Search("", pattern, algo.Options{}).Pattern(), convention); got != want {
				t.Fatalf("%s under %s costs %+v, want %+v", pattern, convention, got, want)
			}
		}
	}
}

func booksSearch(text, pattern string, o algo.Options) (cost LoopCost) {
	f, n, m := fixture.Printed(pattern, o.Algorithm.TableKind().String(), algo.Full), len(text), len(pattern)
	for i, j := 0, 0; i < n && (!o.NoOverhang || i-j <= n-m); {
		if !cost.turn(text, pattern, i, j) {
			j = f[j]
		} else if i, j = i+1, j+1; j == m && !o.All {
			break
		} else if j == m {
			j = f[m]
		}
	}
	return cost
}

func TestSearchCostIsThatOfTheBooksLoop(t *testing.T) {
	for _, text := range shortStrings(6) {
		for _, pattern := range shortStrings(3)[1:] {
			for k := range 8 {
				o := algo.Options{Algorithm: []algo.Algorithm{algo.KMP, algo.KMPNextval}[k&1], All: k&2 > 0, NoOverhang: k&4 > 0}
				end := Search{algo.NewTrace(fixture.Search(text, pattern, o))}.At(1000)
				if got, want := SearchCost(end.Search, end.Counts, end.Pass), booksSearch(text, pattern, o); got != want {
					t.Fatalf("%s in %s with %+v costs %+v, want %+v", pattern, text, o, got, want)
				}
			}
		}
	}
}
