package report

import (
	"cmp"
	"context"
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/report/document"
	"kmpviz/internal/report/pace"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
)

// maxMatchesListed is how many positions a comparison for people lists.
const maxMatchesListed = 10

// A Comparison is searches of one text for one pattern, to set side by side.
type Comparison struct {
	Searches []*algo.Search
	Progress func(share float64) // may be nil
}

// Write writes the counts, the matches and the verdict.
func (c Comparison) Write(ctx context.Context, out document.Writer, n notation.Notation) error {
	results, positions, err := c.runAll(ctx)
	if err != nil {
		return err
	}

	out.Table(countsTable(n, results))
	out.Paragraph(narrate.Matches(n, positions, results[0].Matches))
	out.Paragraph(narrate.Verdict(n, results).String())
	if notes := notesOnCounts(ctx, n, results); notes != "" && ctx.Err() == nil {
		out.Paragraph(notes)
	}

	return cmp.Or(out.Close(), ctx.Err())
}

// runAll returns every search's result, and the positions of the first few matches.
func (c Comparison) runAll(ctx context.Context) ([]narrate.Result, []int, error) {
	var results []narrate.Result
	var positions []int

	for k, search := range c.Searches {
		trace, err := c.index(ctx, k)
		if err != nil {
			return nil, nil, err
		}

		counts := trace.Indexed().Counts
		results = append(results, narrate.Result{Search: search, Counts: counts})

		// The searches all find the same matches, so only the first one's are looked up.
		if k == 0 {
			for n := range min(counts.Matches, maxMatchesListed) {
				positions = append(positions, trace.AtMatch(n+1).Event.Offset())
			}
		}
	}
	return results, positions, nil
}

// index runs the kth search to its end, a batch of steps at a time. That is quicker
// than watching its every shift.
func (c Comparison) index(ctx context.Context, k int) (*algo.Trace, error) {
	search := c.Searches[k]
	n := search.Text().Len()
	trace := algo.NewTrace(search)

	// A batch moves the progress on by a small share. Resuming may cost m, so it is well above that.
	batch := int64(max(n/32, 16*search.Pattern().Len()))

	for ctx.Err() == nil && !trace.Index(batch) {
		if c.Progress != nil {
			share := float64(trace.Indexed().Event.I) / float64(n)
			c.Progress((float64(k) + share) / float64(len(c.Searches)))
		}
	}
	return trace, ctx.Err()
}

func countsTable(n notation.Notation, results []narrate.Result) document.Table {
	rows := [][]string{{
		n.Word("count.algorithm"),
		n.Word("count.comparisons"),
		n.Word("count.passes"),
		n.Word("count.shifts"),
		n.Word("count.backups"),
		n.Word("count.matches"),
		n.Word("count.table"),
	}}

	for _, r := range results {
		rows = append(rows, []string{
			n.AlgorithmOf(r.Search),
			comparisonsCell(n, r),
			locale.Grouped(r.Counts.Passes()),
			locale.Grouped(r.Shifts),
			locale.Grouped(r.Backups),
			locale.Grouped(r.Matches),
			locale.Grouped(r.TableComparisons()),
		})
	}
	return document.TableOf(document.Figures, rows...)
}

// comparisonsCell has any hash tests too, because a column of their own would
// make the table wider than 80.
func comparisonsCell(n notation.Notation, r narrate.Result) string {
	comparisons := locale.Grouped(r.Comparisons)
	if r.Hashes() {
		return n.Say("rolling.cell", locale.Args{"comparisons": comparisons, "tests": locale.Grouped(r.HashTests)})
	}
	return comparisons
}

// notesOnCounts explains the figures that a reader might misread, or find
// counted otherwise in their book.
func notesOnCounts(ctx context.Context, n notation.Notation, results []narrate.Result) string {
	var notes []string
	if slices.ContainsFunc(results, narrate.Result.BuildsNext) {
		notes = append(notes, narrate.NextByTheBook(n, results[0].Pattern()))
	}

	for _, r := range results {
		switch {
		case !profile.Of(r.Search).Compares():
			notes = append(notes, n.Word("verdict.dfa"))
		case r.Hashes():
			notes = append(notes, narrate.FalseHits(n, r))
		case narrate.SearchUsesSentinel(n, r):
			notes = append(notes, narrate.SearchByTheBook(n, r, lastPass(ctx, r.Search)))
		}
	}
	return n.Sentences(notes...)
}

// lastPass runs a search again to find its last pass. If the context is
// cancelled, it returns an earlier one.
func lastPass(ctx context.Context, search *algo.Search) algo.Pass {
	shouldGoOn := pace.Watcher(ctx, nil)

	var last algo.Pass
	for pass := range search.Passes() {
		last = pass
		if !shouldGoOn(1, 1) {
			break
		}
	}
	return last
}
