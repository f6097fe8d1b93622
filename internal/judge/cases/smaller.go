package cases

import (
	"cmp"
	"iter"
	"slices"
	"strings"
)

// Smaller yields cases that are shorter than c, or as long but with earlier
// letters. The largest changes come first. Every way to drop one character is
// among them.
func (c Case) Smaller() iter.Seq[Case] {
	return func(yield func(Case) bool) {
		groups := []iter.Seq[Case]{c.trivial(), c.cuts(atEitherEnd), c.withEarlierLetters(), c.cuts(throughout)}

		for _, group := range groups {
			for other := range group {
				if other.isValid() && other.IsSmaller(c) && !yield(other) {
					return
				}
			}
		}
	}
}

// IsSmaller orders cases by size, and then by their letters.
func (c Case) IsSmaller(than Case) bool {
	order := cmp.Or(
		cmp.Compare(c.Size(), than.Size()),
		cmp.Compare(c.Pattern, than.Pattern),
		cmp.Compare(c.Text, than.Text),
	)
	return order < 0
}

// trivial yields cases that keep little of c. One of them fails too if the
// failure depends on nothing, on the pattern alone, or on the lengths alone.
func (c Case) trivial() iter.Seq[Case] {
	run := strings.Repeat("a", len(c.Text))
	return slices.Values([]Case{
		{"a", "a"},
		{c.Pattern, c.Pattern},
		{run[1:] + "b", "b"},
		{run, "a"},
		{run, run[:len(c.Pattern)]},
	})
}

// withEarlierLetters yields c with one of its letters replaced by an earlier one,
// from a to d, and with those two letters swapped.
func (c Case) withEarlierLetters() iter.Seq[Case] {
	const earlyLetters = 4

	return func(yield func(Case) bool) {
		letters := strings.Split(alphabet, "")
		for rank, letter := range letters {
			if !strings.Contains(c.Pattern, letter) && !strings.Contains(c.Text, letter) {
				continue
			}

			for _, earlier := range letters[:min(rank, earlyLetters)] {
				merge := strings.NewReplacer(letter, earlier)
				swap := strings.NewReplacer(letter, earlier, earlier, letter)
				if !yield(c.replaced(merge)) || !yield(c.replaced(swap)) {
					return
				}
			}
		}
	}
}

func (c Case) replaced(replacer *strings.Replacer) Case {
	return Case{replacer.Replace(c.Text), replacer.Replace(c.Pattern)}
}

// A cutPlaces function returns the positions at which to cut a piece of some length out of s.
type cutPlaces func(s string, length int) []int

// cuts yields c without a piece of its text or pattern. The pieces' length starts
// at half the text's, and halves down to 1.
func (c Case) cuts(places cutPlaces) iter.Seq[Case] {
	return func(yield func(Case) bool) {
		for length := len(c.Text) / 2; length > 0; length /= 2 {
			if !c.yieldCuts(places, length, yield) {
				return
			}
		}
	}
}

// yieldCuts yields the cuts of one length, and reports whether more are wanted.
func (c Case) yieldCuts(places cutPlaces, length int, yield func(Case) bool) bool {
	for _, at := range places(c.Text, length) {
		if !yield(Case{without(c.Text, at, length), c.Pattern}) {
			return false
		}
	}

	for _, at := range places(c.Pattern, length) {
		for _, cut := range c.patternCuts(at, length) {
			if !yield(cut) {
				return false
			}
		}
	}
	return true
}

// patternCuts drops a piece of the pattern. It does so alone, and then together
// with the piece of the text that lies over it, so that a match stays a match.
// The pattern is taken to lie at the text's start, its first match, and its end.
func (c Case) patternCuts(at, length int) []Case {
	pattern := without(c.Pattern, at, length)
	firstMatch := max(strings.Index(c.Text, c.Pattern), 0)
	lastOffset := len(c.Text) - len(c.Pattern)

	cuts := []Case{{c.Text, pattern}}
	for _, offset := range []int{0, firstMatch, lastOffset} {
		cuts = append(cuts, Case{without(c.Text, offset+at, length), pattern})
	}
	return cuts
}

func without(s string, at, length int) string { return s[:at] + s[at+length:] }

func atEitherEnd(s string, length int) []int {
	if length >= len(s) {
		return nil
	}
	return []int{len(s) - length, 0}
}

// throughout divides s into pieces. It skips a piece that equals the one before,
// since dropping either gives the same string.
func throughout(s string, length int) []int {
	var places []int
	for at := 0; at+length <= len(s); at += length {
		if at == 0 || s[at:at+length] != s[at-length:at] {
			places = append(places, at)
		}
	}
	return places
}
