package check

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/locale"
	"kmpviz/internal/report/document"
	"kmpviz/internal/words/notation"
)

// write confirms or explains a row. Its name, which may be empty, goes first.
func (r markedRow) write(out document.Writer, name string) {
	if r.isRight() {
		out.Paragraph(r.n.Sentences(name, r.confirmation(), r.flagForRemark()))
		return
	}

	column := r.firstWrong(r.closest)
	out.Paragraph(r.n.Sentences(name, r.n.Say("check.wrong", locale.Args{"table": r.closest.label()})))
	out.Table(r.comparison(column))
	out.Paragraph(r.diagnosis(column))

	alternative, flag := r.alternative()
	writeIfAny(out, r.n.Sentences(alternative, flag))
}

// flagForRemark says how to have a right row marked as plain next, if it was taken for something else.
func (r markedRow) flagForRemark() string {
	switch r.matches[0].remarkID {
	case "check.knuth":
		return r.n.Word("check.knuth_flag")
	case "check.relative":
		return r.n.Word("check.relative_flag")
	default:
		return ""
	}
}

// overruledLabel returns "" unless --kind has outranked the row's label.
func (r markedRow) overruledLabel() string {
	// With the other kinds, a label such as "next" may only say which table the row is made from.
	isTable := r.kind == exercise.Next || r.kind == exercise.Nextval
	named := kindNamedBy(r.label)
	if !isTable || named == anyTable || named == r.kind {
		return ""
	}
	return r.n.Say("check.overruled", locale.Args{"named": named.String(), "kind": r.kind.String()})
}

// diagnosis says what is wrong. If the row is the other kind of table and no convention was
// asked for, it names only the kind, since the closest key's convention is just a guess.
func (r markedRow) diagnosis(column int) string {
	_, isTable := r.closest.row.(tableRow)
	if !isTable || r.convention != nil || len(r.otherTables) == 0 {
		return r.closest.diagnosis(r.given, r.closest.values, column)
	}

	if r.kind == exercise.Nextval {
		return r.n.Word("slip.next_table")
	}
	return r.n.Say("check.nextval_for_next", locale.Args{"given": r.otherTables[0].label()})
}

// confirmation lists what a right row is, and remarks on anything unusual in how it is written.
func (r markedRow) confirmation() string {
	var labels []string
	for _, k := range r.matches {
		labels = append(labels, k.label())
	}
	sentences := []string{r.n.Say("check.right", locale.Args{"tables": r.n.List(labels...)})}

	if id := r.matches[0].remarkID; id != "" {
		return r.n.Sentences(sentences[0], r.n.Word(id))
	}

	if r.label.NamesPMT() && r.kind == exercise.Next && !slices.ContainsFunc(r.matches, key.isPMT) {
		pmt := notation.Numbers(algo.PMT.Values(r.pattern, algo.Next))
		sentences = append(sentences, r.n.Say("check.not_pmt", locale.Args{"values": pmt}))
	}
	if !slices.ContainsFunc(r.matches, r.isIndexedLike) {
		sentences = append(sentences, r.n.Say("check.other_base", locale.Args{"first": strconv.Itoa(r.indices[0])}))
	}
	return r.n.Sentences(sentences...)
}

// comparison sets the row under the closest key, with a cross under the first wrong column.
func (r markedRow) comparison(wrongColumn int) document.Table {
	// There is a blank for the rows' labels, and one for each correct column.
	marks := append(make([]string, 1+wrongColumn), r.n.Glyphs.Cross)

	rows := append(r.closest.heads(len(r.closest.values)),
		notation.Row(r.closest.shortLabel(), r.closest.values),
		notation.Row(r.n.Word("check.yours"), r.given),
		marks,
	)
	return document.TableOf(document.Grid, rows...)
}

// alternative names another row that a wrong row is, or may have been meant as. It
// also says which flag would allow that row, if one would.
func (r markedRow) alternative() (sentence, flag string) {
	if _, isTable := r.closest.row.(tableRow); isTable && len(r.otherTables) > 0 {
		return "", "" // the diagnosis has already said which table the row is
	}

	if others := r.otherRows(); len(others) > 0 {
		return r.sayRightAs(others[0])
	}
	if r.alsoClose != nil {
		return r.sayAlsoClose(*r.alsoClose), ""
	}
	return "", ""
}

// otherRows returns the keys of every kind that a wrong row equals.
func (r markedRow) otherRows() []key {
	shifts := shiftKeys(r.n, r.pattern, algo.Next, algo.Nextval)
	relatives := r.zAndSPPrimeKeys()
	rows := slices.Concat(r.otherTables, keysEqualTo(r.given, shifts), keysEqualTo(r.given, relatives))

	for char := range r.pattern.Alphabet() {
		rows = append(rows, keysEqualTo(r.given, dfaKeys(r.n, r.pattern, char))...)
	}
	return rows
}

// sayRightAs names a row that the row equals, and the flag that would allow it.
func (r markedRow) sayRightAs(other key) (sentence, flag string) {
	if other.kind != r.kind {
		flag = r.n.Say("check.other_kind", locale.Args{"kind": other.kind.String()})
	}
	return r.n.Say("check.other_row", locale.Args{"given": other.label()}), flag
}

func (r markedRow) sayAlsoClose(other key) string {
	column := r.firstWrong(other)
	return r.n.Say("check.also_close", locale.Args{
		"table":  other.label(),
		"values": notation.Numbers(other.values),
		"entry":  other.entry(column),
		"got":    strconv.Itoa(r.given[column]),
		"want":   strconv.Itoa(other.values[column]),
	})
}
