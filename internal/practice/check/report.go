package check

import (
	"io"
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/shell"
	"kmpviz/internal/report/document"
)

// WriteText writes the result for a person to read.
func (r Result) WriteText(w io.Writer, width int) error {
	out := document.NewText(w, width)

	if len(r.rows) == 1 {
		writeIfAny(out, r.n.Sentences(r.howPatternWasRead(), r.rows[0].overruledLabel()))
		r.rows[0].write(out, "")
	} else {
		writeIfAny(out, r.howPatternWasRead())
		r.writeEachRow(out)
	}

	row := r.leadingRow()
	if row.isRight() {
		return out.Close()
	}

	scene := row.closest.scene(row.given, row.firstWrong(row.closest))
	return shell.EndWithCommand(w, out, r.n.Word("check.watch"), scene, r.n.Language)
}

func writeIfAny(out document.Writer, paragraph string) {
	if paragraph != "" {
		out.Paragraph(paragraph)
	}
}

// howPatternWasRead returns "" if the pattern was taken as it was typed.
func (r Result) howPatternWasRead() string {
	m := r.pattern.Len()
	facts := locale.Args{"pattern": r.n.Prefix(r.pattern, m), "m": strconv.Itoa(m)}

	switch {
	case !r.isTidied:
		return ""
	case r.pattern.IsTokens():
		return r.n.Say("check.read_as_tokens", facts)
	default:
		return r.n.Say("check.read_as", facts)
	}
}

// writeEachRow says how many rows are right, and then marks each under its name.
func (r Result) writeEachRow(out document.Writer) {
	out.Paragraph(r.tally())

	for k, row := range r.rows {
		row.write(out, r.nameOf(k))
	}

	if r.mixesConventions() {
		out.Paragraph(r.n.Sentences(r.n.Word("check.mixed"), r.n.Word("check.mixed_flag")))
	}
}

// tally says how many of several rows are right.
func (r Result) tally() string {
	if r.IsRight() {
		return r.n.Word("check.all_right")
	}

	right := 0
	for _, row := range r.rows {
		if row.isRight() {
			right++
		}
	}
	return r.n.Say("check.some_right", locale.Args{"right": strconv.Itoa(right), "n": strconv.Itoa(len(r.rows))})
}

// mixesConventions reports whether next and nextval are each right, but in no one book.
// Books that print pmt have nextval in another convention anyway.
func (r Result) mixesConventions() bool {
	var next, nextval []key
	for _, row := range r.rows {
		next = append(next, filter(row.matches, func(k key) bool { return k.kind == exercise.Next })...)
		nextval = append(nextval, filter(row.matches, func(k key) bool { return k.kind == exercise.Nextval })...)
	}

	for _, convention := range algo.Conventions() {
		isInIt := func(k key) bool { return k.isIn(convention) }
		if slices.ContainsFunc(next, isInIt) && slices.ContainsFunc(nextval, isInIt) {
			return false
		}
	}
	return len(next) > 0 && len(nextval) > 0 && !slices.ContainsFunc(next, key.isPMT)
}

// nameOf names a row by its number, and by its label if it has one.
func (r Result) nameOf(k int) string {
	const widestLabel = 24

	label := r.n.Glyphs.Safe(r.rows[k].label.Name())
	facts := locale.Args{"k": strconv.Itoa(k + 1), "label": canvas.Shorten(label, widestLabel, r.n.Glyphs.Ellipsis)}
	if label == "" {
		return r.n.Say("check.row", facts)
	}
	return r.n.Say("check.labelled_row", facts)
}
