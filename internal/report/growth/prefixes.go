package growth

import "kmpviz/algo"

// A prefixCounter counts the searches of ever longer prefixes of a text, while
// going through the text only about once.
//
// Until it nears its end, the search of a prefix does just what the search of a
// longer one does. So the counter remembers a pass near the end of each prefix, as
// a checkpoint, and for the next prefix it searches only from that pass's offset.
type prefixCounter struct {
	text    *algo.Text
	pattern *algo.Pattern
	options algo.Options

	offset int         // of the checkpoint's pass
	before algo.Counts // what to add to the counts of a new search from that offset
}

// countPrefix returns the counts for a prefix that is no shorter than the last one.
// Now and then it tells keepGoing its text position. If the answer is false, it
// stops early, and the counts are of no use.
func (c *prefixCounter) countPrefix(length int, keepGoing func(i int) bool) algo.Counts {
	// No shift is longer than m+1. So the first pass within twice that of the end
	// still has the whole pattern over the text, and the end hasn't affected it.
	longestShift := c.pattern.Len() + 1
	nearEnd := length - c.offset - 2*longestShift

	search := c.searchUpTo(length)
	var checkpoint *algo.Event
	counts, _ := search.CountWhile(func(event algo.Event) bool {
		if event.Kind == algo.Shift && event.Offset() >= nearEnd {
			checkpoint = new(event)
			return false
		}
		return keepGoing(c.offset + event.I)
	})
	if checkpoint == nil {
		return add(c.before, counts)
	}

	c.offset += checkpoint.Offset()
	c.before = add(c.before, counts)

	switch {
	case counts.HashTests > 0:
		// Whether a pass of Rabin-Karp backs up depends on the m passes before it.
		c.moveBack(min(c.pattern.Len(), checkpoint.Offset()), length)
	case !search.RightToLeft():
		// KMP began this pass knowing that j characters match. A new search compares them again.
		c.before.Comparisons -= int64(checkpoint.J)
	}
	return add(c.before, c.searchUpTo(length).Count())
}

// moveBack moves the checkpoint some passes earlier, for a search that always shifts by one.
func (c *prefixCounter) moveBack(passes, length int) {
	c.offset -= passes

	isRepeated := func(event algo.Event) bool { return event.Offset() < passes }
	repeated, _ := c.searchUpTo(length).CountWhile(isRepeated)
	c.before = subtract(c.before, repeated)
}

// searchUpTo returns a new search of the text from the checkpoint to a length.
func (c *prefixCounter) searchUpTo(length int) *algo.Search {
	return algo.NewSearch(c.text.Slice(c.offset, length), c.pattern, c.options)
}

func add(a, b algo.Counts) algo.Counts {
	return algo.Counts{
		Comparisons: a.Comparisons + b.Comparisons,
		Shifts:      a.Shifts + b.Shifts,
		Backups:     a.Backups + b.Backups,
		Matches:     a.Matches + b.Matches,
		HashTests:   a.HashTests + b.HashTests,
		FalseHits:   a.FalseHits + b.FalseHits,
	}
}

func subtract(a, b algo.Counts) algo.Counts {
	return algo.Counts{
		Comparisons: a.Comparisons - b.Comparisons,
		Shifts:      a.Shifts - b.Shifts,
		Backups:     a.Backups - b.Backups,
		Matches:     a.Matches - b.Matches,
		HashTests:   a.HashTests - b.HashTests,
		FalseHits:   a.FalseHits - b.FalseHits,
	}
}
