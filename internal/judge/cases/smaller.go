package cases

import (
	"cmp"
	"iter"
	"slices"
	"strings"
)

// Smaller yields cases that are shorter than c, or as long but with earlier
// letters, the boldest first. Every way to drop one character is among them.
func (c Case) Smaller() iter.Seq[Case] {
	return func(yield func(Case) bool) {
		for _, some := range []iter.Seq[Case]{c.flattened(), c.cuts(ends), c.respelt(), c.cuts(chunks)} {
			for other := range some {
				if other.Pattern != "" && len(other.Pattern) <= len(other.Text) && other.IsSmaller(c) && !yield(other) {
					return
				}
			}
		}
	}
}

// IsSmaller orders cases by size, and then by their letters.
func (c Case) IsSmaller(than Case) bool {
	return cmp.Or(c.Size()-than.Size(), strings.Compare(c.Pattern, than.Pattern), strings.Compare(c.Text, than.Text)) < 0
}

// flattened has the cases that would fail too if little or only length mattered.
func (c Case) flattened() iter.Seq[Case] {
	n, m := len(c.Text), len(c.Pattern)
	run := strings.Repeat("a", n)
	return slices.Values([]Case{{"a", "a"}, {c.Pattern, c.Pattern}, {run[1:] + "b", "b"}, {run, "a"}, {run, run[:m]}})
}

// respelt swaps two letters, or merges a letter into an earlier one.
func (c Case) respelt() iter.Seq[Case] {
	return func(yield func(Case) bool) {
		for _, late := range strings.Split(alphabet, "") {
			if !strings.Contains(c.Pattern, late) && !strings.Contains(c.Text, late) {
				continue
			}
			for _, early := range strings.Split(alphabet[:min(late[0]-'a', 4)], "") {
				for _, r := range []*strings.Replacer{strings.NewReplacer(late, early), strings.NewReplacer(late, early, early, late)} {
					if !yield(Case{r.Replace(c.Text), r.Replace(c.Pattern)}) {
						return
					}
				}
			}
		}
	}
}

// cuts drops ever shorter pieces, at the places that starts gives.
func (c Case) cuts(starts func(s string, length int) []int) iter.Seq[Case] {
	return func(yield func(Case) bool) {
		for length := len(c.Text) / 2; length > 0; length /= 2 {
			for _, at := range starts(c.Text, length) {
				if !yield(Case{without(c.Text, at, length), c.Pattern}) {
					return
				}
			}
			for _, at := range starts(c.Pattern, length) {
				if slices.ContainsFunc(c.patternCuts(at, length), func(cut Case) bool { return !yield(cut) }) {
					return
				}
			}
		}
	}
}

// patternCuts drops a piece of the pattern, alone or with the text over it, so
// that a match stays one.
func (c Case) patternCuts(at, length int) []Case {
	pattern := without(c.Pattern, at, length)
	cuts := []Case{{c.Text, pattern}}
	for _, offset := range []int{0, max(strings.Index(c.Text, c.Pattern), 0), len(c.Text) - len(c.Pattern)} {
		cuts = append(cuts, Case{without(c.Text, offset+at, length), pattern})
	}
	return cuts
}

func without(s string, at, length int) string { return s[:at] + s[at+length:] }

func ends(s string, length int) []int {
	if length >= len(s) {
		return nil
	}
	return []int{len(s) - length, 0}
}

// chunks leaves out a piece that is like the one before, since dropping either is the same.
func chunks(s string, length int) (starts []int) {
	for at := 0; at+length <= len(s); at += length {
		if at == 0 || s[at:at+length] != s[at-length:at] {
			starts = append(starts, at)
		}
	}
	return starts
}
