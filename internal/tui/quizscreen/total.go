package quizscreen

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
)

// total is the screen that ends a quiz with a seed.
type total struct {
	settings *tui.Settings
	session  *quiz.Session
}

func (t *total) Settle() tea.Cmd { return nil }

func (t *total) TakesText() bool { return false }

func (t *total) Update(msg tea.Msg) tui.Request {
	pressed, isKey := msg.(tea.KeyMsg)

	switch {
	case !isKey:
		return nil
	case key.Matches(pressed, keys.Cancel):
		return tui.GoHome{}
	case key.Matches(pressed, keys.Open):
		return tui.Show{Screen: newQuestions(t.settings, t.session.Again())}
	default:
		return t.settings.PressCommonKey(pressed)
	}
}

func (t *total) LayOut() widget.Layout {
	d := t.settings.Display()
	return d.LayOutCover(drawTotal(d, t.session))
}

// drawTotal draws the score, how each kind went, and what to revisit.
func drawTotal(d screen.Display, session *quiz.Session) (body, foot canvas.Block) {
	var missed []string
	for _, kind := range session.ToRevisit() {
		missed = append(missed, quiz.KindLabel(d.Printer, kind))
	}

	advice := d.Word("quiz.flawless")
	enter := hint("Enter", "again")
	if len(missed) > 0 {
		advice = d.Say("quiz.revisit", locale.Args{"kinds": d.List(missed...)})
		enter = hint("Enter", "revisit")
	}

	foot = canvas.Block{d.Hints(enter, hint("q", "quit"), hint("Esc", "home"))}
	body = screen.Spaced(d.Height-len(foot),
		d.Prose(canvas.Strong, d.Say("quiz.total", locale.Args{"score": session.Total.String()})),
		scoresByKind(d, session),
		d.Prose(canvas.Plain, advice),
	)
	return body, foot
}

// scoresByKind has a line for each kind that was asked, with a tick if all were right.
func scoresByKind(d screen.Display, session *quiz.Session) canvas.Block {
	var labels, scores canvas.Block
	for _, kind := range quiz.Kinds() {
		score := session.ByKind[kind]
		if score == nil {
			continue
		}

		label := canvas.Text(canvas.Matched, d.Glyphs.Tick)
		if !score.IsPerfect() {
			label = canvas.Text(canvas.Mismatched, d.Glyphs.Cross)
		}
		label.Put(2, canvas.Plain, quiz.KindLabel(d.Printer, kind))

		labels = append(labels, label)
		scores = append(scores, canvas.Text(canvas.Strong, score.String()))
	}
	return labels.Beside(labels.Width()+3, scores).Indent(1)
}
