package replay

import (
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
)

// turn counts a turn of a book's loop, and reports whether i and j move on.
func (c *LoopCost) turn(text, pattern string, i, j int) bool {
	if j < 0 {
		c.BeforeStart++
		return true
	}
	c.Comparisons++
	return text[i] == pattern[j]
}

// booksNext runs a book's loop that builds next, up to an entry.
func booksNext(pattern string, lastEntry int) LoopCost {
	next := tableOf(pattern, algo.Next)

	var cost LoopCost
	for i, j := 0, -1; i < lastEntry; {
		if cost.turn(pattern, pattern, i, j) {
			i++
			j++
		} else {
			j = next[j]
		}
	}
	return cost
}

func TestNextCostIsThatOfTheBooksLoop(t *testing.T) {
	got := NextCost(fixture.Pattern("abaabc"), algo.OneBased)
	if got != (LoopCost{Comparisons: 5, BeforeStart: 2}) || got.Turns() != 7 {
		t.Errorf("abaabc costs %+v, in %d turns", got, got.Turns())
	}

	for _, pattern := range fixture.AllStrings("ab", 7) {
		m := len(pattern)
		for convention, lastEntry := range map[algo.Convention]int{algo.Full: m, algo.Shifted: m - 1} {
			got := NextCost(fixture.Pattern(pattern), convention)
			if want := booksNext(pattern, lastEntry); got != want {
				t.Fatalf("%s under %s costs %+v, want %+v", pattern, convention, got, want)
			}
		}
	}
}

// booksSearch runs a book's loop that searches.
func booksSearch(text, pattern string, options algo.Options) LoopCost {
	f := tableOf(pattern, options.Algorithm.TableKind())
	n, m := len(text), len(pattern)

	var cost LoopCost
	for i, j := 0, 0; i < n && (!options.NoOverhang || i-j <= n-m); {
		if !cost.turn(text, pattern, i, j) {
			j = f[j]
			continue
		}

		i++
		j++
		if j == m && !options.All {
			break
		}
		if j == m {
			j = f[m]
		}
	}
	return cost
}

func TestSearchCostIsThatOfTheBooksLoop(t *testing.T) {
	var allOptions []algo.Options
	for _, algorithm := range []algo.Algorithm{algo.KMP, algo.KMPNextval} {
		allOptions = append(allOptions,
			algo.Options{Algorithm: algorithm},
			algo.Options{Algorithm: algorithm, All: true},
			algo.Options{Algorithm: algorithm, NoOverhang: true},
			algo.Options{Algorithm: algorithm, All: true, NoOverhang: true},
		)
	}

	for _, text := range shortStrings(6) {
		for _, pattern := range fixture.AllStrings("ab", 3) {
			for _, options := range allOptions {
				end := Search{algo.NewTrace(fixture.Search(text, pattern, options))}.At(1000)
				got := SearchCost(end.Search, end.Counts, end.Pass)
				if want := booksSearch(text, pattern, options); got != want {
					t.Fatalf("%s in %s with %+v costs %+v, want %+v", pattern, text, options, got, want)
				}
			}
		}
	}
}

// bruteForce builds next from its definition, and counts its comparisons.
func bruteForce(p string) (comparisons int64) {
	isBorder := func(k, length int) bool {
		for j := range length {
			comparisons++
			if p[j] != p[k-length+j] {
				return false
			}
		}
		return true
	}

	for k := 1; k <= len(p); k++ {
		length := k - 1
		for !isBorder(k, length) {
			length--
		}
	}
	return comparisons
}

func TestTheCostOfBruteForceIsWhatItsLoopsCount(t *testing.T) {
	for _, pattern := range fixture.AllStrings("abc", 7) {
		if got, want := BruteForceCost(fixture.Pattern(pattern)), bruteForce(pattern); got != want {
			t.Fatalf("%s: got %d, want %d", pattern, got, want)
		}
	}
}
