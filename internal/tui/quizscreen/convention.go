package quizscreen

import (
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/player"
)

// A conventionChoice asks which table the learner's book gives, and then starts the questions.
type conventionChoice struct {
	settings *tui.Settings
	player   *player.Player
	set      quiz.Set
	list     dialog.Dialog
}

func newConventionChoice(settings *tui.Settings, p *player.Player, set quiz.Set) *conventionChoice {
	return &conventionChoice{settings, p, set, dialog.Conventions(settings.Display(), dialog.SampleUnlike(nil))}
}

func (c *conventionChoice) Update(msg tea.Msg) tui.Request {
	switch result := dialog.Deliver(c.list, msg, c.settings.Display()).(type) {
	case dialog.ChoseConvention:
		c.set.Convention = &result.Convention
		return tui.Show{Screen: newQuestions(c.settings, c.player, c.set)}
	case dialog.Closed:
		return tui.Show{Screen: &review{c.player, c}}
	case dialog.PassedOn:
		return c.settings.PressCommonKey(result.Key)
	default:
		return nil
	}
}

func (c *conventionChoice) Settle() tea.Cmd { return nil }

func (c *conventionChoice) LayOut() widget.Layout {
	d := c.settings.Display()
	return d.LayOutCover(c.list.Draw(d))
}

func (c *conventionChoice) TakesText() bool { return dialog.TakesText(c.list) }
