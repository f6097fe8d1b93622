package report

import (
	"cmp"
	"context"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/report/document"
	"kmpviz/internal/report/pace"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
)

// A Trace is a search to write out whole. It is written as it runs.
type Trace struct {
	Search   *algo.Search
	Progress func(share float64) // may be nil
}

// Write writes a table for each pass, for a page of the given width. If the
// text is too long for the page, a table shows only the part around its pass.
func (t Trace) Write(ctx context.Context, out document.Writer, n notation.Notation, width int) error {
	search := t.Search
	n = n.With(n.Convention, search.Options().Algorithm.TableKind())
	shouldGoOn := pace.Watcher(ctx, t.Progress)

	writeIntroduction(out, n, search)

	passes := newPassWriter(out, n, search, width)
	for pass := range search.Passes() {
		if out.Err() != nil || !shouldGoOn(pass.Offset, search.Text().Len()) {
			break
		}
		passes.write(pass)
	}

	if out.Err() == nil {
		// Passes carry no totals, so the search is run again to count. That is
		// quick beside the writing, so the progress stays at 100% meanwhile.
		counts, finished := search.CountWhile(func(algo.Event) bool { return shouldGoOn(1, 1) })
		if finished && ctx.Err() == nil {
			result := narrate.Result{Search: search, Counts: counts}
			out.Paragraph(narrate.Summary(n, result, passes.previous, passes.latestMatch))
		}
	}

	return cmp.Or(out.Close(), ctx.Err())
}

// writeIntroduction writes the title, and whatever the passes will refer to.
func writeIntroduction(out document.Writer, n notation.Notation, search *algo.Search) {
	algorithm := profile.Of(search)

	out.Paragraph(traceTitle(n, search))
	if algorithm.Shifting == profile.ByBorder {
		out.Table(failureTable(n, search))
	}
	for _, table := range search.ShiftTables() {
		out.Table(shiftTable(n, table))
	}
	if algorithm.Hashes() {
		out.Paragraph(narrate.HashOfPattern(n, search.RollingHash()))
	}

	out.Legend(legend(n)...)
}

func traceTitle(n notation.Notation, search *algo.Search) string {
	pattern := search.Pattern()

	convention := n.ConventionName()
	if profile.Of(search).IgnoresNext() {
		convention = n.CountingFrom()
	}

	return n.Say("trace.title", locale.Args{
		"algorithm":  n.AlgorithmOf(search),
		"convention": convention,
		"pattern":    n.Prefix(pattern, pattern.Len()),
		"m":          locale.Grouped(pattern.Len()),
		"n":          locale.Grouped(search.Text().Len()),
	})
}

// failureTable returns the next or nextval table that a KMP search uses.
func failureTable(n notation.Notation, search *algo.Search) document.Table {
	pattern := search.Pattern()
	m := pattern.Len()
	values := n.Values(pattern)

	// Going on after a match uses f[m], so it is shown even if the book leaves it out.
	if _, lastPrinted := n.Convention.Entries(m); search.Options().All && lastPrinted < m {
		values = append(values, n.Convention.Value(pattern.Table(n.Kind)[m]))
	}

	rows := n.HeaderRows(pattern.Text, len(values))
	rows = append(rows, notation.Row(n.TableName(), values))
	return document.TableOf(document.Grid, rows...)
}

// shiftTable returns one of the tables of an algorithm that shifts by rules.
func shiftTable(n notation.Notation, table algo.ShiftTable) document.Table {
	values := []string{table.Name}
	for entry := range table.Values {
		values = append(values, n.ShiftValue(table, entry))
	}

	if table.Chars == nil {
		return document.TableOf(document.Grid, n.PositionRow("j", len(table.Values)), values)
	}

	chars := []string{n.Word("row.char")}
	for entry := range table.Values {
		chars = append(chars, n.ShiftKey(table, entry))
	}
	return document.TableOf(document.Grid, chars, values)
}

// legend names the roles in a pass's table, each beside its mark.
func legend(n notation.Notation) []document.Marked {
	var entries []document.Marked
	for _, role := range notation.PassRoles {
		entries = append(entries, document.Marked{Text: n.Mark(role) + " " + n.RoleName(role), Role: role})
	}
	return entries
}
