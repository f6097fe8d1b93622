package player

import (
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/tui/dialog"
)

// A Questioner stops the player at decisions, and asks the learner for them.
type Questioner interface {
	// StopAtQuestion returns how far a move towards a step may go. It may open the question that stops it.
	StopAtQuestion(step int64) int64
	// Record keeps the answer to its question.
	Record(answer dialog.Answer)
	// ShownAnswer returns the answer that the screen is about, or nil.
	ShownAnswer() *dialog.Answer
	// SearchChanged says that what was asked so far was about another search.
	SearchChanged()
	// ConventionChanged says that a number given earlier would now be misread.
	ConventionChanged()
}

// A Guide leads the player through a lesson's scene.
type Guide interface {
	Questioner
	// TakeKey is offered each key before the player's own commands, and reports whether it used it.
	TakeKey(msg tea.KeyMsg) bool
	// Bounds returns the steps at which play starts and stops. The last may be [End].
	Bounds() (first, last int64)
}

// noGuide leaves the player to itself.
type noGuide struct{}

func (noGuide) StopAtQuestion(step int64) int64 { return step }
func (noGuide) Record(dialog.Answer)            {}
func (noGuide) ShownAnswer() *dialog.Answer     { return nil }
func (noGuide) SearchChanged()                  {}
func (noGuide) ConventionChanged()              {}
func (noGuide) TakeKey(tea.KeyMsg) bool         { return false }
func (noGuide) Bounds() (first, last int64)     { return 0, End }
