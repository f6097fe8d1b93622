package quiz

import (
	"slices"
	"strconv"

	"kmpviz/internal/locale"
	"kmpviz/internal/report/document"
	"kmpviz/internal/words/notation"
)

// Question returns a worksheet's kth question, from 0. The kinds come in turn.
func (s Set) Question(k int) Question {
	kinds := s.Kinds
	if kinds == nil {
		kinds = worksheetKinds
	}
	return s.question(k, kinds[k%len(kinds)])
}

// WriteWorksheet writes the questions with blank tables. The answer key follows
// on a page of its own, with the working.
func (s Set) WriteWorksheet(out document.Writer, n notation.Notation) error {
	seed := locale.Args{"seed": strconv.FormatUint(s.Seed, 10)}

	out.Title(n.Say("worksheet.title", seed))
	for k := range s.Count {
		out.Heading(n.Say("worksheet.question", locale.Args{"n": strconv.Itoa(k + 1)}))
		writeQuestion(out, s.Question(k).Written(n))
	}

	out.NewPage()
	out.Title(n.Say("worksheet.key", seed))
	for k := range s.Count {
		out.Heading(n.Say("worksheet.answer", locale.Args{"n": strconv.Itoa(k + 1)}))
		writeSolution(out, s.Question(k).Written(n))
	}

	return out.Close()
}

func writeQuestion(out document.Writer, q WrittenQuestion) {
	out.Paragraph(q.Prompt)
	out.Paragraph(q.Convention)
	if q.Given != nil {
		out.Table(document.TableOf(document.Grid, q.Given...))
	}

	labelOnly := q.Answer[:1]
	out.Table(answerTable(q.Heads, labelOnly))
}

func writeSolution(out document.Writer, q WrittenQuestion) {
	out.Table(answerTable(q.Heads, q.Answer))
	for _, paragraph := range q.Working {
		out.Paragraph(paragraph)
	}
}

func answerTable(heads [][]string, answer []string) document.Table {
	rows := append(slices.Clone(heads), answer)
	return document.TableOf(document.Boxes, rows...)
}
