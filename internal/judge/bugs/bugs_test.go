package bugs

import (
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
)

func twoLetterStrings(longest int) []string {
	all := []string{"a", "b"}
	for k := 0; len(all[k]) < longest; k++ {
		all = append(all, all[k]+"a", all[k]+"b")
	}
	return all
}

func TestTheOracleIsRight(t *testing.T) {
	texts := twoLetterStrings(9)
	for _, pattern := range twoLetterStrings(6) {
		p, _ := algo.NewPattern(pattern)
		for _, model := range []Model{{}, {ByNextval: true}, {staysAtEnd: true}} {
			for _, kind := range []algo.TableKind{algo.Next, algo.Nextval} {
				if got := model.Table(pattern, kind); !slices.Equal(got, p.Table(kind)) {
					t.Fatalf("%s of %s = %v", kind, pattern, got)
				}
			}
			for _, text := range texts {
				var want []int
				for at := range text {
					if strings.HasPrefix(text[at:], pattern) {
						want = append(want, at)
					}
				}
				if got := model.Matches(text, pattern); !slices.Equal(got, want) {
					t.Fatalf("%+v finds %s in %s at %v", model, pattern, text, got)
				}
			}
		}
	}
}

func TestEachRuleGoesWrongInItsOwnWay(t *testing.T) {
	// j = 3 after "aaa" and j = 3 after "aba", and then a character that doesn't fit
	for r, want := range map[rule][3]int{
		followTable: {0, 2, 1}, onceThenStay: {2, 2, 1}, onceThenZero: {0, 2, 0}, onceUnchecked: {3, 2, 2},
		zeroThenCompare: {0, 0, 1}, zeroAndMoveOn: {0, 0, 0}, countDown: {0, 2, 3},
	} {
		after := func(pattern string, c byte) int { return r.advance(pattern, Model{}.Table(pattern, algo.Next), 3, c) }
		if got := [3]int{after("aaaa", 'b'), after("abac", 'b'), after("abac", 'a')}; got != want {
			t.Errorf("rule %d gives %v, want %v", r, got, want)
		}
	}
}
