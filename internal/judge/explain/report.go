// Package explain tells a learner what the judge found, in their convention and language.
package explain

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/judge"
	"kmpviz/internal/judge/bugs"
	"kmpviz/internal/judge/cases"
	"kmpviz/internal/judge/output"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/shell"
	"kmpviz/internal/report/document"
	"kmpviz/internal/words/notation"
)

// A Report is a verdict, and what is needed to word it.
type Report struct {
	judge.Verdict
	Template cases.Template
	Seed     uint64
	// Reader's convention is used where the program's output doesn't show its own.
	Reader notation.Notation
}

// WriteText writes the report to out, a document on w.
func (r Report) WriteText(w io.Writer, out document.Writer) error {
	if r.Format != nil {
		out.Paragraph(r.assumptions())
	}
	if r.Failure == nil {
		out.Paragraph(r.pass())
		return out.Close()
	}
	switch r.Failure.Kind {
	case judge.Wrong:
		r.writeWrong(out)
	case judge.Crash, judge.Timeout:
		r.writeUnfinished(out)
	case judge.Slow:
		r.writeSlow(out)
	}
	heading, scene := r.sight()
	if caveats := r.caveats(scene); caveats != "" {
		out.Paragraph(caveats)
	}
	if scene.Pattern == nil {
		return out.Close()
	}
	return shell.Offer(w, out, heading, scene, r.Reader.Language)
}

func (r Report) assumptions() string {
	n, f := r.Reader, r.Format
	said := []string{n.Say("judge.prints", locale.Args{"what": r.parts()})}
	if f.Search.HasPositions() {
		said = append(said, n.Say("judge.base", locale.Args{"base": strconv.Itoa(f.Base)}))
	}
	switch {
	case f.Search == output.NoSearch, f.Search == output.Count && f.NoMatch == output.Zero:
	case f.NoMatch == output.NoNumber:
		said = append(said, n.Word("judge.no_number"))
	default:
		said = append(said, n.Say("judge.no_match", locale.Args{"value": f.NoMatch.String()}))
	}
	if f.Prompt != "" {
		said = append(said, n.Say("judge.prompt", locale.Args{"prompt": quote(n, f.Prompt)}))
	}
	var labels []string
	for _, label := range f.Ignored {
		labels = append(labels, quote(n, label))
	}
	if labels != nil {
		said = append(said, n.Say("judge.ignored", locale.Args{"labels": n.List(labels...)}))
	}
	return n.Sentences(said...)
}

// parts names what the program prints, in order.
func (r Report) parts() string {
	n := r.Reader
	var tables []string
	for _, table := range r.Format.Tables {
		t := r.notationOf(table)
		id := "prints.written"
		if t.TableName() != t.Kind.String() { // the convention has a name of its own for it
			id = "prints.table"
		}
		tables = append(tables, n.Say(id, locale.Args{"kind": t.Kind.String(), "convention": t.ConventionName()}))
	}
	first, count, positions := n.Word("prints.first"), n.Word("prints.count"), n.Word("prints.positions")
	search := map[output.Search][]string{
		output.First: {first}, output.Count: {count}, output.Positions: {positions},
		output.CountThenPositions: {count, positions}, output.PositionsThenCount: {positions, count},
	}[r.Format.Search]
	parts := slices.Concat(search, tables)
	if r.Format.TablesFirst {
		parts = slices.Concat(tables, search)
	}
	said := parts[0]
	for _, part := range parts[1:] {
		said = n.Say("prints.then", locale.Args{"a": said, "b": part})
	}
	return said
}

func (r Report) pass() string {
	n := r.Reader
	facts := locale.Args{"cases": strconv.Itoa(r.Cases), "n": locale.Grouped(r.Largest.N), "m": locale.Grouped(r.Largest.M), "seed": strconv.FormatUint(r.Seed+1, 10)}
	id, longer := "judge.pass", ""
	if r.IsAboutPattern(r.Template) {
		id = "judge.pass_table"
	} else if r.Largest.M == cases.UsualM {
		longer = n.Word("judge.longer")
	}
	const longEnoughToTime = 10_000
	speed, oneCase := n.Word("judge.linear"), ""
	if r.Largest.M < longEnoughToTime {
		speed = n.Word("judge.untimed")
	}
	if strings.HasPrefix(r.Template.Fill(cases.Case{}), "1\n") {
		oneCase = n.Word("judge.one_case")
	}
	return n.Sentences(n.Say(id, facts), speed, n.Say("judge.no_proof", facts), longer, oneCase)
}

func (r Report) diagnosis() string {
	n := r.Reader
	if r.Diagnosis == bugs.None {
		return n.Word("judge.no_diagnosis")
	}
	said := n.Word("bug." + r.Diagnosis.String())
	place := bugs.CommonPlace(r.Models)
	if place == 0 {
		return said
	}
	return n.Sentences(said, n.Word([...]string{bugs.InTable: "judge.in_table", bugs.InSearch: "judge.in_search", bugs.InBoth: "judge.in_both"}[place]))
}

// caveats says how else the failure may have come about, and what may surprise in its scene.
func (r Report) caveats(scene examples.Scene) string {
	n, f := r.Reader, r.Failure
	var said []string
	if r.IsRough && f.Kind == judge.Wrong {
		said = append(said, n.Word("judge.other_output"))
	} else if r.IsRough {
		said = append(said, n.Word("judge.other_input"))
	}
	if f.MayShrink {
		said = append(said, n.Word("judge.may_shrink"))
	}
	if f.Kind != judge.Slow && len(f.Text) > longestShown {
		said = append(said, n.Word("judge.only_long"))
	}
	if scene.Convention != nil && *scene.Convention == algo.CLRS && n.Convention != algo.CLRS {
		said = append(said, n.Word("judge.as_clrs"))
	}
	return n.Sentences(said...)
}

// notationOf tells pmt from clrs, which print the same, by the reader's choice.
func (r Report) notationOf(table output.Table) notation.Notation {
	if table.Convention == algo.PMT && r.Reader.Convention == algo.CLRS {
		table.Convention = algo.CLRS
	}
	return r.Reader.With(table.Convention, table.Kind)
}

// searchNotation counts positions as the program does, and writes its table if it can.
func (r Report) searchNotation() notation.Notation {
	if r.Format == nil {
		return r.Reader
	}
	choices := []algo.Convention{r.Reader.Convention, algo.PMT, algo.OneBased}
	if len(r.Format.Tables) > 0 {
		own := r.notationOf(r.Format.Tables[0]).Convention
		if own == algo.PMT {
			choices = slices.Insert(choices, 0, algo.CLRS)
		}
		choices = slices.Insert(choices, 0, own)
	}
	at := slices.IndexFunc(choices, func(c algo.Convention) bool { return !r.Format.Search.HasPositions() || c.Base() == r.Format.Base })
	return r.Reader.With(choices[at], algo.Next)
}
