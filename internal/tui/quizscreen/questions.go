package quizscreen

import (
	"strconv"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/algo"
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

// questions is the screen that asks one question after another, and then gives the total.
type questions struct {
	settings *tui.Settings
	player   *player.Player // shows why an answer is right
	session  *quiz.Session
	form     *dialog.QuestionForm // of the current question
}

func newQuestions(settings *tui.Settings, p *player.Player, set quiz.Set) *questions {
	q := &questions{settings: settings, player: p, session: quiz.NewSession(set)}
	q.openForm()
	return q
}

func (q *questions) openForm() {
	q.form = dialog.NewQuestionForm(q.session.Current(), q.settings.Display())
}

func (q *questions) nextQuestion() {
	q.session.Next()
	q.openForm()
}

func (q *questions) Settle() tea.Cmd { return nil }

func (q *questions) TakesText() bool { return false }

func (q *questions) Update(msg tea.Msg) tui.Request {
	pressed, isKey := msg.(tea.KeyMsg)
	switch {
	case !isKey:
	case key.Matches(pressed, keys.Common):
		return q.settings.PressCommonKey(pressed)
	case q.session.IsOver():
		q.pressAtTotal(pressed)
	case q.form.IsMarked():
		return q.pressAtVerdict(pressed)
	default:
		q.pressAtQuestion(pressed)
	}
	return nil
}

func (q *questions) pressAtQuestion(msg tea.KeyMsg) {
	switch {
	case key.Matches(msg, keys.Named("tab")):
		q.session.Record(quiz.Skipped)
		q.nextQuestion()
	case key.Matches(msg, keys.Confirm):
		if outcome, isReadable := q.form.HandIn(q.settings.Display()); isReadable {
			q.session.Record(outcome)
		}
	default:
		q.form.Press(msg)
	}
}

func (q *questions) pressAtVerdict(msg tea.KeyMsg) tui.Request {
	switch {
	case key.Matches(msg, keys.Named("w")):
		q.player.StopPredicting()
		q.player.Load(q.form.Verdict(q.settings.Display()).Scene)
		return tui.Show{Screen: &review{q.player, q}}
	case key.Matches(msg, keys.Confirm, keys.Onwards, keys.Space):
		q.nextQuestion()
	}
	return nil
}

func (q *questions) pressAtTotal(msg tea.KeyMsg) {
	if key.Matches(msg, keys.Confirm) {
		q.session = q.session.Again()
		q.openForm()
	}
}

func (q *questions) LayOut() widget.Layout {
	d := q.settings.Display()
	if q.session.IsOver() {
		return d.LayOutCover(drawTotal(d, q.session))
	}

	title := q.title(d)
	d.Notation = d.With(*q.session.Convention, algo.Next)
	return d.LayOutCover(q.form.Draw(d, title))
}

// title draws the question's number, and at the right the score, with the seed if that fits.
func (q *questions) title(d screen.Display) canvas.Line {
	title := d.Heading(d.Say("quiz.progress", locale.Args{
		"n":     strconv.Itoa(q.session.Asked + 1),
		"count": strconv.Itoa(q.session.Count),
	}))

	score := q.session.Total.Say(d.Printer)
	standing := d.Say("quiz.seed", locale.Args{"seed": strconv.FormatUint(q.session.Seed, 10)}) + "   " + score
	if title.Width()+canvas.Width(standing)+3 > d.Width {
		standing = score
	}

	title.Put(max(d.Width-canvas.Width(standing)-1, title.Width()+2), canvas.Quiet, standing)
	return title
}
