package quizscreen

import (
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
)

// A conventionChoice asks which table the learner's book gives, and then starts the questions.
type conventionChoice struct {
	backdrop
	set  quiz.Set
	list dialog.Dialog
}

func newConventionChoice(behind backdrop, set quiz.Set) *conventionChoice {
	return &conventionChoice{behind, set, dialog.Conventions(behind.settings.Display())}
}

func (c *conventionChoice) Update(msg tea.Msg) tui.Request {
	c.forward(msg)

	switch result := dialog.Deliver(c.list, msg, c.settings.Display()).(type) {
	case dialog.ChoseConvention:
		c.set.Convention = &result.Convention
		return tui.Show{Screen: newQuestions(c.backdrop, c.set)}
	case dialog.Closed:
		return tui.Show{Screen: &review{c.player, c}}
	case dialog.PassedOn:
		return c.settings.PressCommonKey(result.Key)
	default:
		return nil
	}
}

func (c *conventionChoice) LayOut() widget.Layout { return c.cover(c.list.Draw(c.settings.Display())) }

func (c *conventionChoice) TakesText() bool { return dialog.TakesText(c.list) }
