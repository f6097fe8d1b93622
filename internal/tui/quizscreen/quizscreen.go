// Package quizscreen has the screens of a quiz: the choice of a convention, the
// questions with their total, and the review of an answer in the player.
package quizscreen

import (
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/player"
	"kmpviz/internal/tui/screen"
)

// New returns the first screen of a quiz. If the set has no convention, that asks for one.
func New(settings *tui.Settings, p *player.Player, set quiz.Set) tui.Screen {
	behind := backdrop{settings, p}
	if set.Convention == nil {
		return newConventionChoice(behind, set)
	}
	return newQuestions(behind, set)
}

// A backdrop is the player while a screen of the quiz covers it.
type backdrop struct {
	settings *tui.Settings
	player   *player.Player
}

// Settle implements [tui.Screen]. The player finishes its background work although it is covered.
func (b backdrop) Settle() tea.Cmd { return b.player.Settle() }

// forward gives the player any message that isn't the user's.
func (b backdrop) forward(msg tea.Msg) {
	switch msg.(type) {
	case tea.KeyMsg, tui.Click, tui.Wheel:
	default:
		b.player.Update(msg)
	}
}

// cover lays out a screen that has no view.
func (b backdrop) cover(body, foot canvas.Block) widget.Layout {
	return b.settings.Display().LayOut(screen.Content{Cover: body, Foot: foot})
}

var hint = screen.HintFor
