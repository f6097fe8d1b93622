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
	inTurn := s.Kinds
	if inTurn == nil {
		inTurn = worksheetKinds
	}
	return s.question(k, inTurn[k%len(inTurn)])
}

// WriteWorksheet writes the questions with blank tables, and then
// on a page of its own the answer key with the working.
func (s Set) WriteWorksheet(out document.Writer, n notation.Notation) error {
	facts := locale.Args{"seed": strconv.FormatUint(s.Seed, 10)}
	out.Title(n.Say("worksheet.title", facts))
	for k := range s.Count {
		written := s.Question(k).Written(n)
		out.Heading(n.Say("worksheet.question", locale.Args{"n": strconv.Itoa(k + 1)}))
		out.Paragraph(written.Prompt)
		out.Paragraph(written.Convention)
		if written.Given != nil {
			out.Table(document.TableOf(document.Grid, written.Given...))
		}
		out.Table(written.table(written.Answer[:1]))
	}
	out.NewPage()
	out.Title(n.Say("worksheet.key", facts))
	for k := range s.Count {
		written := s.Question(k).Written(n)
		out.Heading(n.Say("worksheet.answer", locale.Args{"n": strconv.Itoa(k + 1)}))
		out.Table(written.table(written.Answer))
		for _, line := range written.Working {
			out.Paragraph(line)
		}
	}
	return out.Close()
}

func (s WrittenQuestion) table(answer []string) document.Table {
	return document.TableOf(document.Boxes, append(slices.Clone(s.Heads), answer)...)
}
