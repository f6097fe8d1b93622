package check

import (
	"cmp"
	"slices"

	"kmpviz/examples"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/words/notation"
)

// A Summary is a result as a screen shows it. It is about one row: the first that is
// wrong, or else the first. Unlike the printed report, it names no flags.
type Summary struct {
	Verdict string
	// IsForeign is set if the row is not right in the learner's book, but would be in another.
	IsForeign bool

	// The row under its heads, and the right one. Each begins with its label. All are nil
	// for a row that is right but has a cell to spare, and so fits no heads.
	Heads        [][]string
	Given, Right []string

	Paragraphs []string       // the most important first
	Scene      examples.Scene // shows the first mistake worked out, or else the whole row
}

// Summary returns the result for a screen.
func (r Result) Summary() Summary {
	row := r.leadingRow()
	summary := row.summary()

	if len(r.rows) > 1 {
		summary.Verdict = r.n.Sentences(r.tally(), r.nameOf(r.leadingIndex()), summary.Verdict)
	}
	if r.mixesConventions() {
		summary.Paragraphs = append(summary.Paragraphs, r.n.Word("check.mixed"))
	}

	summary.Paragraphs = append(summary.Paragraphs, r.howPatternWasRead())
	summary.Paragraphs = slices.DeleteFunc(summary.Paragraphs, func(paragraph string) bool { return paragraph == "" })
	return summary
}

func (r markedRow) summary() Summary {
	switch {
	case r.isRight():
		return r.summaryOfRight()
	case r.isInBook(r.closest):
		return r.summaryInBook()
	}

	alternative, _ := r.alternative()

	summary := r.against(r.closest)
	summary.Verdict = r.n.Say("check.wrong", locale.Args{"table": r.closest.label()})
	summary.Paragraphs = []string{r.diagnosis(r.firstWrong(r.closest)), alternative}
	return summary
}

func (r markedRow) summaryOfRight() Summary {
	match := prefer(r.matches, r.isInBook)[0]
	summary := r.against(match)

	if r.isInBook(match) && match.remarkID == "" {
		summary.Verdict = r.n.Say("check.right_in_book", locale.Args{"table": match.shortLabel()})
		return summary
	}

	summary.Verdict = r.confirmation()
	summary.Paragraphs = []string{r.sayWhoseTable(match)}
	if match.hasSpareCell() {
		summary.Heads = nil
		summary.Given = nil
		summary.Right = nil
	}
	return summary
}

// summaryInBook explains a wrong row against the learner's own book, and guesses at no other.
func (r markedRow) summaryInBook() Summary {
	table := r.closest.row.(tableRow).answeredWith(r.given)
	wrongLength := marking.WrongLength(r.n, r.closest.shortLabel(), r.given, r.closest.values)

	summary := r.against(r.closest)
	summary.Verdict = r.n.Say("check.wrong_in_book", locale.Args{"table": r.closest.shortLabel()})
	summary.Paragraphs = []string{cmp.Or(table.WrittenOtherwise(), wrongLength, table.FirstMistake())}

	if r.isForeign {
		summary.IsForeign = true
		summary.Verdict = r.n.Say("check.not_your_book", locale.Args{"table": r.closest.shortLabel()})
		summary.Paragraphs = append(summary.Paragraphs, r.sayWhoseTable(r.otherTables[0]))
	}
	return summary
}

// against sets the row beside a key.
func (r markedRow) against(k key) Summary {
	return Summary{
		Heads: k.heads(len(k.values)),
		Given: notation.Row(r.n.Word("check.yours"), r.given),
		Right: notation.Row(k.shortLabel(), k.values),
		Scene: k.scene(r.given, min(r.firstWrong(k), len(k.values)-1)),
	}
}

// sayWhoseTable names the books that write a table as the row is. For any other key it returns "".
func (r markedRow) sayWhoseTable(match key) string {
	table, isTable := match.row.(tableRow)
	if !isTable {
		return ""
	}

	books := r.n.Word("books." + table.n.Convention.String())
	return r.n.Say("check.as_books", locale.Args{"table": match.shortLabel(), "books": books})
}
