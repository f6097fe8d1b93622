package table

import (
	"kmpviz/algo"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/views/parts"
)

// longestChain returns the most borders that any one entry tries.
func longestChain(t *replay.Table) (longest int) {
	tries := 0
	for _, s := range t.Steps {
		if replay.Writes(s) {
			tries = 0
		} else if s.Action == algo.TableCompare {
			tries++
		}
		longest = max(longest, tries)
	}
	return longest
}

// selfAlignment has a row for each border that the current entry has tried.
func selfAlignment(c views.Context, self *algo.Search, entry []algo.TableStep) parts.Alignment {
	a := parts.Alignment{
		Search: self, TextLabel: c.Word("row.pattern"), I: -1, WithinText: true,
		Label:  func(pass algo.Pass) string { return "j = " + c.Position(pass.Last) },
		Widest: "j = " + c.Position(self.Pattern().Len()),
	}
	var tries []algo.Pass
	try := func(i, j, by int) {
		tries = append(tries, algo.Pass{Offset: i - j, By: by, Known: j, First: j, Last: j})
	}
	for _, s := range entry {
		a.I, a.Shifted = s.I, false
		switch {
		case s.Action == algo.TableFallback && s.Value >= 0:
			try(s.I, s.Value, s.J-s.Value)
			a.Shifted = true
		case replay.Compares(s, self.Pattern()):
			if len(tries) == 0 {
				try(s.I, s.J, 0)
			}
			latest := &tries[len(tries)-1]
			if latest.Comparisons = 1; !s.Equal {
				latest.Outcome = algo.Mismatch
			}
		}
		a.ShowsJ = true
	}
	a.Passes = func(count int) []algo.Pass { return tries[max(len(tries)-count, 0):] }
	return a
}
