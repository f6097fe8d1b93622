package render

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/document"
)

// Trace writes a table for each pass of a search, as [Text], [Markdown] or
// [LaTeX], or every event as [JSONLines]. It writes as it goes, and shows of a
// long text only a window around each pass.
func (d Document) Trace(ctx context.Context, w io.Writer, search *algo.Search) error {
	pace := &pacer{ctx: ctx, report: d.Progress}
	if d.Format == JSONLines {
		return writeEvents(pace, w, search)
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
	if algorithm == algo.KMP || algorithm == algo.KMPNextval {
		out.Table(conventionTable(pattern, p.Notation))
	}
	content := max(digits(text.Len()), 2)
	columns := max((p.width-gutter(p.Word("row.pattern")))/(content+1), 6)

	var previous algo.Pass
	lastMatch := 0
	for pass := range search.Passes() {
		if out.Err() != nil || !pace.goesOn(pass.Offset, text.Len()) {
			break
		}
		out.Heading(p.passHeading(search, previous, pass))
		out.Table(p.passTable(search, pass, columns))
		if pass.Outcome == algo.Found {
			out.Paragraph(p.Say("search.match", args{"at": p.Position(pass.Offset)}))
			lastMatch = pass.Offset
		}
		previous = pass
	}
	if out.Err() == nil {
		if counts, finished := search.CountWhile(func(algo.Event) bool { return pace.goesOn(1, 1) }); finished && ctx.Err() == nil {
			out.Paragraph(p.summary(counts, lastMatch))
		}
	}
	if err := out.Close(); err != nil {
		return err
	}
	return ctx.Err()
}

func (p *painter) passHeading(search *algo.Search, previous, pass algo.Pass) string {
	facts := args{
		"n": strconv.FormatInt(pass.Number, 10), "by": strconv.Itoa(pass.By),
		"i": p.Position(pass.Offset + pass.First), "j": p.Position(pass.First),
	}
	s := scenario{Search: search, Moment: algo.Moment{Event: algo.Event{Kind: algo.Shift, By: pass.By}}, ended: previous}
	switch k, to, looksUp := s.lookup(); {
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

func writeEvents(pace *pacer, w io.Writer, search *algo.Search) error {
	out, step := bufio.NewWriterSize(w, 32<<10), int64(0)
	for e := range search.Events() {
		step++
		if _, err := fmt.Fprintf(out, `{"step":%d,"kind":"%s"%s}`+"\n", step, e.Kind, eventFields(e)); err != nil {
			return err
		}
		if !pace.goesOn(e.I, search.Text().Len()) {
			break
		}
	}
	if err := out.Flush(); err != nil {
		return err
	}
	return pace.ctx.Err()
}

func eventFields(e algo.Event) string {
	switch e.Kind {
	case algo.Compare:
		return fmt.Sprintf(`,"i":%d,"j":%d,"equal":%t`, e.I, e.J, e.Equal)
	case algo.Fallback:
		return fmt.Sprintf(`,"from":%d,"to":%d`, e.J, e.To)
	case algo.Shift:
		return fmt.Sprintf(`,"by":%d,"offset":%d`, e.By, e.Offset())
	case algo.Transition:
		return fmt.Sprintf(`,"i":%d,"from":%d,"to":%d`, e.I, e.J, e.To)
	case algo.Match:
		return fmt.Sprintf(`,"at":%d`, e.Offset())
	default:
		return ""
	}
}
