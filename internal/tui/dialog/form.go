package dialog

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/report/document"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views"
	"kmpviz/internal/views/slide"
)

// longestEcho is the most columns of a wrong answer that the verdict repeats.
const longestEcho = 30

// A QuestionForm is one question of a quiz, and the learner's answer to it.
type QuestionForm struct {
	question quiz.Question
	table    *tableInput // nil unless the answer is typed in columns
	number   numberInput // takes any other answer
	isMarked bool
}

// NewQuestionForm returns a blank form.
func NewQuestionForm(question quiz.Question, d screen.Display) *QuestionForm {
	f := &QuestionForm{question: question}

	switch written := question.Written(d.Notation); {
	case written.InColumns:
		f.table = newTableInput(len(written.Answer) - 1)
	case written.Slide != nil:
		f.number.Prediction = *written.Slide
	}
	return f
}

// IsMarked reports whether an answer has been handed in and could be read.
func (f *QuestionForm) IsMarked() bool { return f.isMarked }

// Press edits the answer.
func (f *QuestionForm) Press(msg tea.KeyMsg) {
	if f.table != nil {
		f.table.press(msg)
	} else {
		f.number.press(msg)
	}
}

// HandIn marks the answer. If it can't be read, the form says why and stays open.
func (f *QuestionForm) HandIn(d screen.Display) (outcome quiz.Outcome, isReadable bool) {
	verdict, err := f.mark(d)
	f.isMarked = err == nil
	if f.table != nil {
		f.table.problem = err
	} else {
		f.number.problem = err
	}

	if verdict.Right {
		return quiz.Right, f.isMarked
	}
	return quiz.Wrong, f.isMarked
}

// Verdict returns what a marked answer deserves, in the display's language.
func (f *QuestionForm) Verdict(d screen.Display) quiz.Verdict {
	verdict, _ := f.mark(d) // it has been read once already
	return verdict
}

func (f *QuestionForm) mark(d screen.Display) (quiz.Verdict, error) {
	if f.table == nil {
		return f.question.Mark(d.Notation, f.number.given(d))
	}

	row, err := f.table.Answer()
	if err != nil {
		return quiz.Verdict{}, err
	}
	return f.question.Mark(d.Notation, row)
}

// Draw returns the question under a title, with the verdict once it is marked.
func (f *QuestionForm) Draw(d screen.Display, title canvas.Line) (cover, foot canvas.Block) {
	written := f.question.Written(d.Notation)
	foot = f.foot(d)
	rows := d.Height - len(foot)

	heading := canvas.Block{title}
	prompt := d.Prose(canvas.Plain, written.Prompt)
	var verdict canvas.Block
	if f.isMarked {
		verdict = f.drawVerdict(d, written)
	}

	if written.Slide != nil {
		picture := f.drawSlide(d, rows-len(heading)-len(prompt)-len(verdict))
		return slices.Concat(heading, prompt, picture, verdict), foot
	}

	// Once the answer is marked, the convention gives way to the verdict if room is short.
	convention := d.Prose(canvas.Quiet, written.Convention)
	table := f.drawTable(d, written)
	needed := len(heading) + len(prompt) + len(convention) + len(table) + len(verdict)
	if f.isMarked && needed > rows {
		return screen.Spaced(rows, heading, prompt, table, verdict), foot
	}
	return screen.Spaced(rows, heading, prompt, convention, table, verdict), foot
}

// drawTable draws the columns to fill in, or else the strings that the question is about.
func (f *QuestionForm) drawTable(d screen.Display, written quiz.WrittenQuestion) canvas.Block {
	if f.table != nil {
		return f.table.draw(d, written, f.isMarked)
	}
	return document.TableOf(document.Grid, written.Given...).Block(d.Width - 1).Indent(1)
}

// drawSlide draws the pattern where the learner has slid it.
func (f *QuestionForm) drawSlide(d screen.Display, rows int) canvas.Block {
	attempt := f.number.Attempt()
	if f.isMarked {
		given, _ := answer.ParseNumbers(f.number.given(d), 1) // it has been read once already
		attempt.By = given[0]
		attempt.Status = slide.Marked
	}

	options := views.Options{Notation: d.Notation, Width: d.Width, Height: max(rows, 0)}
	layout, _ := views.LayOutPage(attempt.Page, options)
	return layout.Block(options.Width, options.Height)
}

func (f *QuestionForm) drawVerdict(d screen.Display, written quiz.WrittenQuestion) canvas.Block {
	verdict := f.Verdict(d)
	facts := locale.Args{
		"answer": d.List(written.Answer[1:]...),
		"given":  canvas.Shorten(d.Glyphs.Safe(f.number.given(d)), longestEcho, d.Glyphs.Ellipsis),
	}

	if verdict.Right {
		return drawRight(d, facts)
	}

	words := d.Say("quiz.wrong", facts)
	if f.table != nil {
		words = d.Word("quiz.not_right") // the columns show both rows already
	}
	return append(drawWrong(d, words), d.Prose(canvas.Plain, verdict.Diagnosis)...)
}

func (f *QuestionForm) foot(d screen.Display) canvas.Block {
	skip := hint("Tab", "skip")
	quit := hint("q", "quit")

	if f.isMarked {
		return canvas.Block{d.Hints(hint("w", "show"), hint("Enter", "next"), quit)}
	}
	if f.table == nil {
		return append(f.number.drawQuestion(d, d.Word("quiz.your_answer")), f.number.hints(d, skip, quit))
	}

	hints := d.Hints(hint(d.Glyphs.KeysAcross, "column"), hint("Enter", "answer"), skip, quit)
	if f.table.problem != nil {
		return append(d.Prose(canvas.Mismatched, d.Explain(f.table.problem)), hints)
	}
	return canvas.Block{hints}
}
