package report

import (
	"cmp"
	"context"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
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

// Write writes a table for each pass, for a page of the given width. Of a long
// text it shows only a window around the pass.
func (t Trace) Write(ctx context.Context, out document.Writer, n notation.Notation, width int) error {
	search, goesOn := t.Search, pace.Watcher(ctx, t.Progress)
	text, pattern, algorithm := search.Text(), search.Pattern(), search.Options().Algorithm
	n = n.With(n.Convention, algorithm.TableKind())
	convention := n.ConventionName()
	if profile.Of(search).IgnoresNext() {
		convention = n.CountingFrom()
	}
	out.Paragraph(n.Say("trace.title", locale.Args{
		"algorithm": n.Algorithm(algorithm), "convention": convention,
		"pattern": n.Prefix(pattern, pattern.Len()), "m": locale.Grouped(pattern.Len()), "n": locale.Grouped(text.Len()),
	}))
	for _, table := range consulted(n, search) {
		out.Table(table)
	}
	var hashes *hashTeller
	if profile.Of(search).Hashes() {
		hashes = &hashTeller{out: out, n: n, search: search}
		out.Paragraph(narrate.HashOfPattern(n, search.RollingHash()))
	}
	out.Legend(legend(n)...)
	tables := newPassTables(n, search, width)

	var previous algo.Pass
	lastMatch, hasRules := 0, profile.Of(search).Shifts == profile.ByRules
	for pass := range search.Passes() {
		if out.Err() != nil || !goesOn(pass.Offset, text.Len()) {
			break
		}
		shift := replay.Snapshot{Search: search, Moment: algo.Moment{Event: algo.Event{Kind: algo.Shift, By: pass.By}}, Pass: pass, Ended: previous}
		out.Heading(narrate.PassHeading(n, shift))
		if hasRules && pass.Number > 1 {
			out.Paragraph(narrate.Rules(n, shift))
		}
		if hashes != nil {
			hashes.tell(pass, tables)
		} else {
			out.Table(tables.of(pass))
		}
		if pass.Outcome == algo.Found {
			out.Paragraph(narrate.Match(n, pass.Offset))
			lastMatch = pass.Offset
		}
		previous = pass
	}
	if out.Err() == nil {
		if counts, finished := search.CountWhile(func(algo.Event) bool { return goesOn(1, 1) }); finished && ctx.Err() == nil {
			out.Paragraph(narrate.Summary(n, narrate.Result{Search: search, Counts: counts}, previous, lastMatch))
		}
	}
	return cmp.Or(out.Close(), ctx.Err())
}

// consulted returns the tables that the passes will cite.
func consulted(n notation.Notation, search *algo.Search) (tables []document.Table) {
	pattern, options := search.Pattern(), search.Options()
	if profile.Of(search).Shifts == profile.ByBorder {
		values, m := n.Values(pattern), pattern.Len()
		if _, last := n.Convention.Entries(m); options.All && last < m {
			values = append(values, n.Convention.Value(pattern.Table(n.Kind)[m]))
		}
		tables = append(tables, document.TableOf(document.Grid, append(n.Heads(pattern.Text, len(values)), notation.Row(n.TableName(), values))...))
	}
	for _, table := range search.ShiftTables() {
		keys, values := n.Ruler("j", len(table.Values)), []string{table.Name}
		if table.Chars != nil {
			keys = []string{n.Word("row.char")}
			for entry := range table.Values {
				keys = append(keys, n.ShiftKey(table, entry))
			}
		}
		for entry := range table.Values {
			values = append(values, n.ShiftValue(table, entry))
		}
		tables = append(tables, document.TableOf(document.Grid, keys, values))
	}
	return tables
}
