// Package quizscreen has the screens of a quiz: the choice of a convention, the
// questions with their total, and the review of an answer in the player.
package quizscreen

import (
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/player"
	"kmpviz/internal/tui/screen"
)

// New returns the first screen of a quiz. If the set has no convention, that asks for one.
func New(settings *tui.Settings, p *player.Player, set quiz.Set) tui.Screen {
	if set.Convention == nil {
		return newConventionChoice(settings, p, set)
	}
	return newQuestions(settings, p, set)
}

var hint = screen.HintFor
