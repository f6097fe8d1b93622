package hops

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/notation"
)

// A Bin is a row in a table of shifts by their length.
type Bin struct {
	Label   string // such as "3", or "4 or more"
	Count   int64
	Skipped int64 // how many alignments those shifts jumped over
}

// Bins sorts shifts into a bin for each length from 1 to the longest. If that is more
// than a limit, the last bin takes all the rest.
func Bins(n notation.Notation, lengths []algo.ShiftLength, longest, limit int) []Bin {
	bins := make([]Bin, min(longest, limit))
	for k := range bins {
		bins[k].Label = strconv.Itoa(k + 1)
	}
	if longest > limit {
		bins[limit-1].Label = n.Say("label.or_more", locale.Args{"n": strconv.Itoa(limit)})
	}

	for _, shifts := range lengths {
		bin := &bins[min(shifts.Length, limit)-1]
		bin.Count += shifts.Count
		bin.Skipped += shifts.Count * int64(shifts.Length-1)
	}
	return bins
}

// Longest returns the last of some lengths, or 1 if there are none.
func Longest(lengths []algo.ShiftLength) int {
	if len(lengths) == 0 {
		return 1
	}
	return lengths[len(lengths)-1].Length
}
