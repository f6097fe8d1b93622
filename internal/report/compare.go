package report

import (
	"context"
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/report/document"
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

// Write writes the counts, the matches, the shifts and the verdict, for a page of a width.
func (c Comparison) Write(ctx context.Context, out document.PictureWriter, n notation.Notation, width int) error {
	standings, err := c.runAll(ctx)
	if err != nil {
		return err
	}
	results := narrate.Results(standings)

	out.Table(countsTable(n, results))
	out.Paragraph(narrate.Matches(n, firstMatches(standings), results[0].Matches))
	writeShifts(out, n, standings, width)
	out.Paragraph(n.Sentences(narrate.Verdict(n, results).String(), narrate.BetterRunner(n, results)))
	if notes := notesOnCounts(n, standings); notes != "" {
		out.Paragraph(notes)
	}
	return out.Close()
}

// runAll runs every search to its end.
func (c Comparison) runAll(ctx context.Context) (replay.Standings, error) {
	race := replay.NewRace(c.Searches...)
	for k, trace := range race.Traces {
		if err := c.index(ctx, k, trace); err != nil {
			return replay.Standings{}, err
		}
	}

	last, _ := race.Last()
	return race.At(last), nil
}

// index runs the kth search to its end, a batch of steps at a time. That is quicker
// than watching its every shift.
func (c Comparison) index(ctx context.Context, k int, trace *algo.Trace) error {
	search := c.Searches[k]
	n := search.Text().Len()

	// A batch moves the progress on by a small share. Resuming may cost m, so it is well above that.
	batch := int64(max(n/32, 16*search.Pattern().Len()))

	for ctx.Err() == nil && !trace.Index(batch) {
		if c.Progress != nil {
			share := float64(trace.Indexed().Event.I) / float64(n)
			c.Progress((float64(k) + share) / float64(len(c.Searches)))
		}
	}
	return ctx.Err()
}

// firstMatches returns the positions of the first few matches, which all the searches find alike.
func firstMatches(standings replay.Standings) []int {
	runner := standings.Runners[0]

	var positions []int
	for k := range min(runner.Counts.Matches, maxMatchesListed) {
		positions = append(positions, runner.Trace.AtMatch(k+1).Event.Offset())
	}
	return positions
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
func notesOnCounts(n notation.Notation, standings replay.Standings) string {
	results := narrate.Results(standings)

	var notes []string
	if slices.ContainsFunc(results, narrate.Result.BuildsNext) {
		notes = append(notes, narrate.NextByTheBook(n, results[0].Pattern()))
	}

	for k, r := range results {
		switch {
		case !profile.Of(r.Search).Compares():
			notes = append(notes, n.Word("verdict.dfa"))
		case r.Hashes():
			notes = append(notes, narrate.FalseHits(n, r))
		default:
			notes = append(notes, narrate.SearchByTheBook(n, r, standings.Runners[k].Pass))
		}
	}
	return n.Sentences(notes...)
}
