package quizscreen

import (
	"strconv"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/player"
	"kmpviz/internal/tui/screen"
)

// A form is one question, and the learner's answers to it.
type form interface {
	// Update takes a key or a click, while the question is not over.
	Update(msg tea.Msg, d screen.Display)
	Stage() quiz.Stage
	// Scene returns the one that explains the answer, once the question is over.
	Scene(d screen.Display) examples.Scene

	Draw(d screen.Display, title canvas.Line, rows int) canvas.Block
	// Hints returns the keys that give an answer.
	Hints(d screen.Display) []screen.Hint
}

// questions is the screen that asks one question after another.
type questions struct {
	settings *tui.Settings
	session  *quiz.Session
	form     form // of the current question
}

func newQuestions(settings *tui.Settings, session *quiz.Session) *questions {
	q := &questions{settings: settings, session: session}
	q.openForm()
	return q
}

// display is in the quiz's own convention.
func (q *questions) display() screen.Display { return q.settings.DisplayIn(*q.session.Convention) }

func (q *questions) openForm() {
	switch question := q.session.Current().(type) {
	case quiz.PassesQuestion:
		q.form = newPassesForm(question)
	case quiz.OneAnswer:
		q.form = dialog.NewQuestionForm(question, q.display())
	}
}

func (q *questions) Settle() tea.Cmd { return nil }

func (q *questions) TakesText() bool { return false }

func (q *questions) Whereabouts(d screen.Display) string {
	return q.progress(d)
}

func (q *questions) Update(msg tea.Msg) tui.Request {
	pressed, isKey := msg.(tea.KeyMsg)

	switch {
	case isKey && key.Matches(pressed, keys.Common):
		return q.settings.PressCommonKey(pressed)
	case isKey && key.Matches(pressed, keys.Cancel):
		return tui.GoHome{}
	case !q.form.Stage().IsOver():
		q.answer(msg)
	case isKey && key.Matches(pressed, keys.Named("w")):
		return tui.Show{Screen: player.Review(q.settings, q.form.Scene(q.display()), q)}
	case isKey && key.Matches(pressed, keys.Confirm, keys.Onwards, keys.Space):
		return q.goOn()
	}
	return nil
}

// answer scores the question as soon as its first try is over, so that leaving it then loses nothing.
func (q *questions) answer(msg tea.Msg) {
	wasUntried := q.form.Stage() == quiz.FirstTry
	q.form.Update(msg, q.display())
	if !wasUntried || q.form.Stage() == quiz.FirstTry {
		return
	}

	isRight := q.form.Stage() == quiz.Right
	q.session.Record(isRight)
	if q.session.Adapts() {
		q.settings.Memory.RecordAnswer(q.session.Kind(), isRight)
	}
}

func (q *questions) goOn() tui.Request {
	q.session.Next()

	switch {
	case !q.session.IsOver():
		q.openForm()
		return nil
	case q.session.Adapts():
		return tui.Show{Screen: newOverview(q.settings, &q.session.Total)}
	default:
		return tui.Show{Screen: &total{q.settings, q.session}}
	}
}

func (q *questions) LayOut() widget.Layout {
	d := q.display()

	hints := append(q.form.Hints(d), hint("q", "quit"), hint("Tab", "reveal"), hint("Esc", "home"))
	if q.form.Stage().IsOver() {
		hints = []screen.Hint{hint("Enter", "next"), hint("w", "show"), hint("q", "quit"), hint("Esc", "home")}
	}

	foot := canvas.Block{d.Hints(hints...)}
	return d.LayOutCover(q.form.Draw(d, q.title(d), d.Height-len(foot)), foot)
}

func (q *questions) progress(d screen.Display) string {
	return d.Say("quiz.progress", locale.Args{
		"n":     strconv.Itoa(q.session.Asked + 1),
		"count": strconv.Itoa(q.session.Count),
	})
}

// title draws the question's number, and at the right the score. The seed goes before
// that if it fits, and would repeat the quiz.
func (q *questions) title(d screen.Display) canvas.Line {
	title := d.Heading(q.progress(d))

	score := q.session.Total.Say(d.Printer)
	standing := d.Say("quiz.seed", locale.Args{"seed": strconv.FormatUint(q.session.Seed, 10)}) + "   " + score
	if q.session.Adapts() || title.Width()+canvas.Width(standing)+3 > d.Width {
		standing = score
	}

	title.Put(max(d.Width-canvas.Width(standing)-1, title.Width()+2), canvas.Quiet, standing)
	return title
}
