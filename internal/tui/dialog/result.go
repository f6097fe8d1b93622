package dialog

import (
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/algo"
	"kmpviz/examples"
)

// A Result is what a dialog has come to. Most close it.
type Result interface{ isResult() }

// Closes reports whether a dialog is over once it has given a result, which may be nil.
func Closes(result Result) bool {
	switch result.(type) {
	case nil, PassedOn, Typed, Entered:
		return false
	default:
		return true
	}
}

// The results. [Answer] is one too.
type (
	// Closed asks for nothing more.
	Closed struct{}
	// PassedOn leaves a key to the screen, and the dialog stays open.
	PassedOn struct{ Key tea.KeyMsg }
	// ClosedWithKey closes the dialog, and then leaves a key to the screen.
	ClosedWithKey struct{ Key tea.KeyMsg }
	// SteppedBack asks for what came before a note or a question.
	SteppedBack struct{}
	// Edited has new strings to search.
	Edited struct {
		Text    *algo.Text
		Pattern *algo.Pattern
	}
	// Typed has the strings in the editor so far, and the dialog stays open.
	Typed Edited
	// ChoseStep has a step to go to.
	ChoseStep struct{ Step int64 }
	// ChoseLesson has an example or a lesson to open.
	ChoseLesson struct{ Lesson examples.Lesson }
	// ChoseAlgorithm has the one to search with.
	ChoseAlgorithm struct{ Algorithm algo.Algorithm }
	// ChoseRunners has the algorithms to race.
	ChoseRunners struct{ Runners []algo.Algorithm }
	// ChoseBook has the convention of the learner's book, or nil if they are not sure.
	ChoseBook struct{ Convention *algo.Convention }
	// Chose has the index of an entry in a [Menu].
	Chose struct{ Index int }
	// Entered says that Enter was pressed in the second of [TwoFields], which stay open.
	Entered struct{}
)

func (Closed) isResult()         {}
func (PassedOn) isResult()       {}
func (ClosedWithKey) isResult()  {}
func (SteppedBack) isResult()    {}
func (Typed) isResult()          {}
func (Edited) isResult()         {}
func (ChoseStep) isResult()      {}
func (ChoseLesson) isResult()    {}
func (ChoseAlgorithm) isResult() {}
func (ChoseRunners) isResult()   {}
func (ChoseBook) isResult()      {}
func (Chose) isResult()          {}
func (Entered) isResult()        {}
func (Answer) isResult()         {}
