package growth

import "kmpviz/algo"

// A prefixCounter counts a search of ever longer prefixes of a text, going
// through the text about once.
//
// The search of a prefix is the start of the search of anything longer, so it
// may go on from any pass reached before. A new search of the text from that
// pass's offset does just that, once it has matched again what the pass knew.
type prefixCounter struct {
	text    *algo.Text
	pattern *algo.Pattern
	options algo.Options

	offset int         // of the pass to go on from
	before algo.Counts // what to add to the counts of a search from there
}

// upTo returns the counts for a prefix no shorter than the last one. It stops
// short, with counts of no use, if goesOn declines a text position.
func (c *prefixCounter) upTo(length int, goesOn func(i int) bool) algo.Counts {
	// No shift is longer than m+1, so one lands here while a pass can still begin.
	nearEnd := length - c.offset - 2*(c.pattern.Len()+1)
	search, landing := c.search(length), algo.Event{}
	counts, _ := search.CountWhile(func(e algo.Event) bool {
		if e.Kind == algo.Shift && e.Offset() >= nearEnd {
			landing = e
		}
		return landing.Kind != algo.Shift && goesOn(c.offset+e.I)
	})
	if landing.Kind != algo.Shift {
		return sum(c.before, +1, counts)
	}
	c.offset, c.before = c.offset+landing.Offset(), sum(c.before, +1, counts)
	if counts.HashTests > 0 { // whether a pass backs up depends on the m before it
		c.goBack(min(c.pattern.Len(), landing.Offset()), length)
	} else if !search.RightToLeft() {
		c.before.Comparisons -= int64(landing.J) // what is known
	}
	return sum(c.before, +1, c.search(length).Count())
}

// goBack goes on from so many passes sooner, for a search that shifts by one.
func (c *prefixCounter) goBack(passes, length int) {
	c.offset -= passes
	again, _ := c.search(length).CountWhile(func(e algo.Event) bool { return e.Offset() < passes })
	c.before = sum(c.before, -1, again)
}

func (c *prefixCounter) search(length int) *algo.Search {
	return algo.NewSearch(c.text.Slice(c.offset, length), c.pattern, c.options)
}

func sum(a algo.Counts, sign int64, b algo.Counts) algo.Counts {
	return algo.Counts{
		Comparisons: a.Comparisons + sign*b.Comparisons, Shifts: a.Shifts + sign*b.Shifts, Backups: a.Backups + sign*b.Backups,
		Matches: a.Matches + sign*b.Matches, HashTests: a.HashTests + sign*b.HashTests, FalseHits: a.FalseHits + sign*b.FalseHits,
	}
}
