package check

import (
	"io"
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/shell"
	"kmpviz/internal/report/document"
	"kmpviz/internal/words/notation"
)

// WriteText writes the result for a person to read.
func (r Result) WriteText(w io.Writer, width int) error {
	out := document.NewText(w, width)
	if assumptions := r.assumptions(); assumptions != "" {
		out.Paragraph(assumptions)
	}

	if r.IsRight() {
		out.Paragraph(r.confirmation())
		return out.Close()
	}

	column := r.firstWrong(r.closest)
	out.Paragraph(r.n.Say("check.wrong", locale.Args{"table": r.closest.label()}))
	out.Table(r.comparison(column))
	out.Paragraph(r.closest.diagnosis(r.given, r.closest.values, column))
	if alternative := r.alternative(); alternative != "" {
		out.Paragraph(alternative)
	}

	scene := r.closest.scene(r.given, column)
	return shell.EndWithCommand(w, out, r.n.Word("check.watch"), scene, r.n.Language)
}

// assumptions says where the request was not taken at its word.
func (r Result) assumptions() string {
	var sentences []string
	if r.isTidied {
		m := r.pattern.Len()
		facts := locale.Args{"pattern": r.n.Prefix(r.pattern, m), "m": strconv.Itoa(m)}
		sentences = append(sentences, r.n.Say("check.read_as", facts))
	}

	// With the other kinds, a label such as "next" may only say which table the row is made from.
	isTable := r.kind == exercise.Next || r.kind == exercise.Nextval
	if named := kindNamedBy(r.label); isTable && named != anyTable && named != r.kind {
		facts := locale.Args{"named": named.String(), "kind": r.kind.String()}
		sentences = append(sentences, r.n.Say("check.overruled", facts))
	}
	return r.n.Sentences(sentences...)
}

// confirmation lists the rows that a right answer is. It adds a warning if the
// answer is labelled as pmt, but is right only in another convention.
func (r Result) confirmation() string {
	var labels []string
	for _, k := range r.matches {
		labels = append(labels, k.label())
	}
	confirmation := r.n.Say("check.right", locale.Args{"tables": r.n.List(labels...)})

	if r.label.NamesPMT() && r.kind == exercise.Next && !slices.ContainsFunc(r.matches, key.isPMT) {
		pmt := notation.Numbers(algo.PMT.Values(r.pattern, algo.Next))
		return r.n.Sentences(confirmation, r.n.Say("check.not_pmt", locale.Args{"values": pmt}))
	}
	return confirmation
}

// comparison sets the answer under the closest key, with a cross under the first wrong column.
func (r Result) comparison(wrongColumn int) document.Table {
	// There is a blank for the rows' labels, and one for each correct column.
	marks := append(make([]string, 1+wrongColumn), r.n.Glyphs.Cross)

	rows := append(r.closest.heads(len(r.closest.values)),
		notation.Row(r.closest.shortLabel(), r.closest.values),
		notation.Row(r.n.Word("check.yours"), r.given),
		marks,
	)
	return document.TableOf(document.Grid, rows...)
}

// alternative names another row that a wrong answer is, or may have been meant as.
func (r Result) alternative() string {
	if _, isTable := r.closest.row.(tableRow); isTable && len(r.otherTables) > 0 {
		return "" // the diagnosis has already said which table the answer is
	}

	if others := r.otherRows(); len(others) > 0 {
		return r.sayRightAs(others[0])
	}
	if r.alsoClose != nil {
		return r.sayAlsoClose(*r.alsoClose)
	}
	return ""
}

// otherRows returns the keys of every kind that a wrong answer equals.
func (r Result) otherRows() []key {
	shifts := shiftKeys(r.n, r.pattern, algo.Next, algo.Nextval)
	rows := slices.Concat(r.otherTables, keysEqualTo(r.given, shifts))

	for char := range r.pattern.Alphabet() {
		rows = append(rows, keysEqualTo(r.given, dfaKeys(r.n, r.pattern, char))...)
	}
	return rows
}

// sayRightAs names a row that the answer equals, and the flag that would allow it.
func (r Result) sayRightAs(other key) string {
	rightAs := r.n.Say("check.other_row", locale.Args{"given": other.label()})
	if other.kind == r.kind {
		return rightAs
	}
	return r.n.Sentences(rightAs, r.n.Say("check.other_kind", locale.Args{"kind": other.kind.String()}))
}

func (r Result) sayAlsoClose(other key) string {
	column := r.firstWrong(other)
	return r.n.Say("check.also_close", locale.Args{
		"table":  other.label(),
		"values": notation.Numbers(other.values),
		"entry":  other.entry(column),
		"got":    strconv.Itoa(r.given[column]),
		"want":   strconv.Itoa(other.values[column]),
	})
}
