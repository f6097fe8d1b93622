package render

import (
	"cmp"
	"context"
	"io"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/document"
	"kmpviz/internal/notation"
	"kmpviz/internal/pace"
	"kmpviz/internal/profile"
	"kmpviz/internal/replay"
)

// Trace writes a table for each pass of a search, as [Text], [Markdown] or
// [LaTeX], or every event as [JSONLines]. It writes as it goes, and shows of a
// long text only a window around each pass.
func (d Document) Trace(ctx context.Context, w io.Writer, search *algo.Search) error {
	goesOn := pace.Watcher(ctx, d.Progress)
	if d.Format == JSONLines {
		return cmp.Or(writeEvents(w, search, goesOn), ctx.Err())
	}
	text, pattern, algorithm := search.Text(), search.Pattern(), search.Options().Algorithm
	out, err := d.open(w, text, pattern.Text)
	if err != nil {
		return err
	}
	p := d.painter()
	p.use(algorithm.TableKind())
	out.Paragraph(p.Say("trace.title", args{
		"algorithm": p.Algorithm(algorithm), "convention": p.Convention.String(),
		"pattern": p.Prefix(pattern, pattern.Len()), "m": grouped(pattern.Len()), "n": grouped(text.Len()),
	}))
	for _, table := range p.consulted(search) {
		out.Table(table)
	}
	content := max(digits(text.Len()), 2)
	columns := max((p.width-gutter(p.Word("row.pattern")))/(content+1), 6)

	var previous algo.Pass
	lastMatch, hasRules := 0, profile.Of(search).Shifts == profile.ByRules
	for pass := range search.Passes() {
		if out.Err() != nil || !goesOn(pass.Offset, text.Len()) {
			break
		}
		shift := replay.Snapshot{Search: search, Moment: algo.Moment{Event: algo.Event{Kind: algo.Shift, By: pass.By}}, Pass: pass, Ended: previous}
		out.Heading(p.passHeading(shift))
		if hasRules && pass.Number > 1 {
			out.Paragraph(p.narrateRules(shift))
		}
		out.Table(p.passTable(search, pass, columns))
		if pass.Outcome == algo.Found {
			out.Paragraph(p.Say("search.match", args{"at": p.Position(pass.Offset)}))
			lastMatch = pass.Offset
		}
		previous = pass
	}
	if out.Err() == nil {
		if counts, finished := search.CountWhile(func(algo.Event) bool { return goesOn(1, 1) }); finished && ctx.Err() == nil {
			out.Paragraph(p.summary(counts, lastMatch))
		}
	}
	return cmp.Or(out.Close(), ctx.Err())
}

// consulted returns the tables that the passes will cite.
func (p *painter) consulted(search *algo.Search) (tables []document.Table) {
	pattern, options := search.Pattern(), search.Options()
	if profile.Of(search).Shifts == profile.ByBorder {
		values, m := p.Values(pattern), pattern.Len()
		if _, last := p.Convention.Entries(m); options.All && last < m {
			values = append(values, p.Convention.Value(pattern.Table(p.Kind)[m]))
		}
		tables = append(tables, document.TableOf(document.Grid, append(p.Heads(pattern, len(values)), notation.Row(p.TableName(), values))...))
	}
	for _, table := range search.ShiftTables() {
		keys, values := p.Ruler("j", len(table.Values)), []string{table.Name}
		if table.Chars != nil {
			keys = []string{p.Word("row.char")}
			for _, char := range table.Chars {
				keys = append(keys, p.Glyphs.Char(char))
			}
			keys = append(keys, anyOther)
		}
		for entry := range table.Values {
			values = append(values, p.shiftValue(table, entry))
		}
		tables = append(tables, document.TableOf(document.Grid, keys, values))
	}
	return tables
}

func (p *painter) passHeading(s replay.Snapshot) string {
	pass := s.Pass
	facts := args{
		"n": strconv.FormatInt(pass.Number, 10), "by": strconv.Itoa(pass.By),
		"i": p.Position(pass.Offset + pass.First), "j": p.Position(pass.First),
	}
	switch k, to, looksUp := s.Lookup(); {
	case pass.Number == 1:
		return p.Say("trace.first", facts)
	case looksUp && to >= 0:
		facts["k"], facts["b"], facts["lookup"] = strconv.Itoa(k), strconv.Itoa(to), p.Lookup(k, to)
		return p.Say("trace.by_border", facts)
	default:
		return p.Say(pick(pass.Backup, "trace.backup", "trace.later"), facts)
	}
}

// passTable lines up a pass in at most so many columns.
func (p *painter) passTable(search *algo.Search, pass algo.Pass, columns int) document.Table {
	text, pattern := search.Text(), search.Pattern()
	end := pass.Offset + pattern.Len()
	from, to := 0, max(text.Len(), end)
	if to > columns {
		columns -= 2 // for the marks at the cut edges
		// Keep the pass's last comparison in view, and its start if that fits too.
		from = max(min(pass.Offset-2, to-columns), pass.Offset+pass.Last+3-columns, 0)
		to = min(from+columns, to)
	}
	rows := [][]string{{"i"}, {p.Word("row.text")}, {p.Word("row.pattern")}, {""}}
	add := func(cells ...string) {
		for y, cell := range cells {
			rows[y] = append(rows[y], cell)
		}
	}
	cut := func(text, pattern bool) {
		if text || pattern {
			add("", pick(text, p.Glyphs.Cut, ""), pick(pattern, p.Glyphs.Cut, ""), "")
		}
	}
	cut(from > 0, from > pass.Offset)
	for i := from; i < to; i++ {
		var number, char, under, mark string
		if i < text.Len() {
			number, char = p.Position(i), p.Glyphs.Char(text.At(i))
		}
		if j := i - pass.Offset; 0 <= j && i < end {
			under, mark = p.Glyphs.Char(pattern.At(j)), p.mark(roleIn(pass, j, 0))
		}
		add(number, char, under, mark)
	}
	cut(to < text.Len(), to < end)
	return document.TableOf(document.Grid, rows...)
}
