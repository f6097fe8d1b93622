package quiz

import (
	"slices"
	"strconv"

	"kmpviz/internal/document"
	"kmpviz/internal/locale"
	"kmpviz/internal/notation"
)

// WriteWorksheet writes the first count questions with blank tables, and then
// on a page of its own the answer key with the working.
func (s Set) WriteWorksheet(out document.Writer, n notation.Notation, count int) error {
	facts := locale.Args{"seed": strconv.FormatUint(s.Seed, 10)}
	out.Title(n.Say("worksheet.title", facts))
	for k := range count {
		sheet := s.Question(k).Sheet(n)
		out.Heading(n.Say("worksheet.question", locale.Args{"n": strconv.Itoa(k + 1)}))
		out.Paragraph(sheet.Prompt)
		out.Paragraph(sheet.Convention)
		if sheet.Given != nil {
			out.Table(document.TableOf(document.Grid, sheet.Given...))
		}
		out.Table(sheet.table(sheet.Answer[:1]))
	}
	out.NewPage()
	out.Title(n.Say("worksheet.key", facts))
	for k := range count {
		sheet := s.Question(k).Sheet(n)
		out.Heading(n.Say("worksheet.answer", locale.Args{"n": strconv.Itoa(k + 1)}))
		out.Table(sheet.table(sheet.Answer))
		for _, line := range sheet.Working {
			out.Paragraph(line)
		}
	}
	return out.Close()
}

func (s Sheet) table(answer []string) document.Table {
	return document.TableOf(document.Boxes, append(slices.Clone(s.Heads), answer)...)
}
