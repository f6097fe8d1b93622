package dialog

import (
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/report/document"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views"
	"kmpviz/internal/views/slide"
)

// roomyHeight is the height from which a question about a table also says what a border is.
const roomyHeight = 22

// Hints returns the keys that give an answer.
func (f *QuestionForm) Hints(d screen.Display) []screen.Hint {
	if f.table != nil {
		return []screen.Hint{hint("Enter", "answer"), hint(d.Glyphs.KeysAcross, "column")}
	}
	return f.number.hints(d)
}

// Draw returns the question under a title, in so many rows. The answer and what is said of it follow it.
func (f *QuestionForm) Draw(d screen.Display, title canvas.Line, rows int) canvas.Block {
	written := f.question.Written(d.Notation)
	heading := canvas.Block{title}
	prompt := d.Prose(canvas.Plain, written.Prompt)
	reply := f.drawReply(d, written)

	if written.Slide != nil {
		const usualReplyRows = 3 // which are always kept, so that the picture stays still
		picture := f.drawSlide(d, rows-len(heading)-len(prompt)-max(len(reply), usualReplyRows))
		return slices.Concat(heading, prompt, picture, reply)
	}

	// The convention gives way to the reply if room is short.
	table := f.drawTable(d, written)
	room := rows - len(heading) - len(prompt) - len(table) - len(reply)
	convention := d.Prose(canvas.Quiet, written.Convention)
	if d.Height >= roomyHeight && written.InColumns {
		convention = append(convention, d.Prose(canvas.Quiet, d.Word("quiz.border"))...)
	}

	if len(convention) > room {
		return screen.Spaced(rows, heading, prompt, table, reply)
	}
	return screen.Spaced(rows, heading, prompt, convention, table, reply)
}

// drawTable draws the columns to fill in, or else the strings that the question is about.
func (f *QuestionForm) drawTable(d screen.Display, written quiz.WrittenQuestion) canvas.Block {
	if f.table != nil {
		return f.table.draw(d, written, f.Stage())
	}

	table := document.TableOf(document.Grid, written.Given...).Block(d.Width - 1)
	if isFolded := len(table) > len(written.Given); isFolded {
		table = drawCloser(d, written.Given)
	}
	return table.Indent(1)
}

// drawCloser draws rows of letters too closely for the positions in the first row, which become a ruler.
func drawCloser(d screen.Display, rows [][]string) canvas.Block {
	positions := len(rows[0]) - 1
	gutter := widget.Gutter(rows[1][0], rows[len(rows)-1][0])
	grid := widget.NewGrid(d.Glyphs, d.Width-2, widget.GridSpec{Gutter: gutter, Positions: positions, CharWidth: 1})

	block := canvas.Block{grid.Ruler(nil, positions, d.Convention.Base())}
	for _, row := range rows[1:] {
		block = append(block, plainRow(grid, canvas.Plain, row))
	}
	return block
}

// drawSlide draws the pattern where the learner has slid it. At the first try, that gets no help.
func (f *QuestionForm) drawSlide(d screen.Display, rows int) canvas.Block {
	attempt := f.number.Attempt()
	attempt.IsUnjudged = f.Stage() == quiz.FirstTry
	if f.tries.IsOver() {
		given, _ := answer.ParseNumbers(f.lastAnswer(d), 1) // it has been read once already
		attempt.By = given[0]
		attempt.Status = slide.Marked
	}

	options := views.Options{Notation: d.Notation, Width: d.Width, Height: max(rows, 0)}
	layout, _ := views.LayOutPage(attempt.Page, options)
	return layout.Block(options.Width, min(layout.Bottom()+1, options.Height))
}

// drawReply draws the verdict. Until there is one, it draws the field and any hint or problem.
func (f *QuestionForm) drawReply(d screen.Display, written quiz.WrittenQuestion) canvas.Block {
	if f.tries.IsOver() {
		return f.drawVerdict(d, written)
	}

	if f.table != nil {
		return f.drawTableReply(d)
	}

	label := d.Say("quiz.answer_is", locale.Args{"names": d.List(written.Heads[0][1:]...)})
	reply := f.number.drawQuestion(d, label)
	if f.Stage() == quiz.SecondTry && f.number.problem == nil {
		reply = append(reply, DrawHint(d, f.tries.First, f.verdictOn(d, f.tries.First).Hint)...)
	}
	return reply
}

func (f *QuestionForm) drawTableReply(d screen.Display) canvas.Block {
	switch {
	case f.table.problem != nil:
		return d.Prose(canvas.Mismatched, d.Explain(f.table.problem))
	case f.Stage() == quiz.SecondTry:
		return DrawHint(d, "", f.verdictOn(d, f.tries.First).Hint)
	default:
		return nil
	}
}

func (f *QuestionForm) drawVerdict(d screen.Display, written quiz.WrittenQuestion) canvas.Block {
	facts := locale.Args{"answer": d.List(written.Answer[1:]...)}

	switch {
	case f.Stage() == quiz.Shown && (f.table != nil || written.Slide != nil):
		return d.Prose(canvas.Strong, d.Say("predict.shown", facts)) // the picture is the working
	case f.Stage() == quiz.Shown:
		working := d.Prose(canvas.Plain, d.Sentences(written.Working...))
		return append(d.Prose(canvas.Strong, d.Say("predict.shown", facts)), working...)
	case f.Stage() != quiz.Wrong:
		return DrawRight(d, sayRight(d, f.Stage(), facts))
	}

	given := f.lastAnswer(d)
	facts["given"] = canvas.Shorten(d.Glyphs.Safe(given), longestEcho, d.Glyphs.Ellipsis)
	words := d.Say("quiz.wrong", facts)
	if f.table != nil {
		words = d.Word("quiz.not_right") // the columns show both rows already
	}

	diagnosis := f.verdictOn(d, given).Diagnosis
	if diagnosis == "" && written.Slide == nil {
		diagnosis = d.Sentences(written.Working...)
	}
	return append(DrawWrong(d, words), d.Prose(canvas.Plain, diagnosis)...)
}
