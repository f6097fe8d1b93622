package dialog

import (
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/examples"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
)

// A QuestionForm is one question of a quiz, and the learner's answer to it.
type QuestionForm struct {
	question quiz.OneAnswer
	table    *tableInput // nil unless the answer is typed in columns
	number   numberInput // takes any other answer
	tries    Tries
}

// NewQuestionForm returns a blank form.
func NewQuestionForm(question quiz.OneAnswer, d screen.Display) *QuestionForm {
	f := &QuestionForm{question: question}

	switch written := question.Written(d.Notation); {
	case written.InColumns:
		f.table = newTableInput(len(written.Answer) - 1)
	case written.Slide != nil:
		f.number.Prediction = *written.Slide
	}
	return f
}

// Stage returns how far the learner has got.
func (f *QuestionForm) Stage() quiz.Stage { return f.tries.Stage }

// Update takes a key, while the question is not over.
func (f *QuestionForm) Update(msg tea.Msg, d screen.Display) {
	pressed, isKey := msg.(tea.KeyMsg)

	switch {
	case !isKey:
	case key.Matches(pressed, ShowMe):
		f.tries.Stage = quiz.Shown
	case key.Matches(pressed, keys.Confirm) && f.table != nil:
		f.table.problem = f.handInTable(d)
	case key.Matches(pressed, keys.Confirm):
		f.number.problem = f.handInNumber(d)
	case f.table != nil:
		f.table.press(pressed)
	default:
		f.number.press(pressed)
	}
}

// handInTable leaves a wrong table to be mended, with the cursor on its first mistake.
func (f *QuestionForm) handInTable(d screen.Display) error {
	row, err := f.table.Answer()
	if err != nil {
		return err
	}

	err = f.handIn(d, row)
	f.table.offerToMend(f.question.Written(d.Notation).Answer[1:])
	return err
}

// handInNumber clears a wrong answer that was typed, for the second try.
func (f *QuestionForm) handInNumber(d screen.Display) error {
	typed := f.number.given(d)
	if typed == "" {
		return locale.Fail("answer.none", nil)
	}

	err := f.handIn(d, typed)
	if err == nil && !f.tries.IsOver() {
		f.number.field = field{}
	}
	return err
}

func (f *QuestionForm) handIn(d screen.Display, typed string) error {
	verdict, err := f.question.Mark(d.Notation, typed)
	if err != nil {
		return err
	}
	return f.tries.Take(typed, verdict.Right)
}

// verdictOn returns what an answer deserves, in the display's language. It must have been read once already.
func (f *QuestionForm) verdictOn(d screen.Display, typed string) quiz.Verdict {
	verdict, _ := f.question.Mark(d.Notation, typed)
	return verdict
}

// lastAnswer returns the answer that ended the question. If the learner asked to be shown, that is the right one.
func (f *QuestionForm) lastAnswer(d screen.Display) string {
	switch {
	case f.Stage() == quiz.Shown:
		return strings.Join(f.question.Written(d.Notation).Answer[1:], " ")
	case f.table != nil:
		return strings.Join(f.table.Entries, " ")
	default:
		return f.number.given(d)
	}
}

// Scene returns the one that explains the answer, once the question is over. If that was
// right only at the second try, it explains the first.
func (f *QuestionForm) Scene(d screen.Display) examples.Scene {
	if f.Stage() != quiz.Wrong && f.tries.First != "" {
		return f.verdictOn(d, f.tries.First).Scene
	}
	return f.verdictOn(d, f.lastAnswer(d)).Scene
}
