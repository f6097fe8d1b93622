// Package dialog has what takes the keys from the player for a while: cards,
// lists, prompts and questions. A dialog knows nothing of the player. It
// returns a result, and the player acts on that.
package dialog

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
)

// A Dialog takes the keys while it is open.
type Dialog interface {
	// Press returns nil unless the player has something to do.
	Press(msg tea.KeyMsg, s screen.Display) Result
	// Draw returns the foot of the screen and, if it covers the view, the rest.
	Draw(s screen.Display) (cover, foot canvas.Block)
}

// A Scroller is a dialog that the mouse wheel moves.
type Scroller interface {
	Scroll(by int) // a row down for 1, and up for -1
}

// A Chooser is a dialog whose rows can be clicked.
type Chooser interface {
	// Choose takes the value of a [canvas.Choose] target.
	Choose(row int) Result
}

// TakesText reports whether a dialog, which may be nil, wants characters just as
// they are typed, and not the keys behind them.
func TakesText(d Dialog) bool {
	_, isEditor := d.(*editor)
	list, isPicker := d.(*picker)
	return isEditor || isPicker && list.filter != nil
}

// A Result is what a dialog has come to. All but [PassedOn] close it.
type Result interface{ isResult() }

type (
	// Closed asks for nothing more.
	Closed struct{}
	// PassedOn leaves a key to the player.
	PassedOn struct{ Key tea.KeyMsg }
	// Dismissed is [PassedOn], once the dialog is closed.
	Dismissed struct{ Key tea.KeyMsg }
	// SteppedBack asks for what came before a note or a question.
	SteppedBack struct{}
	// Edited has new strings to search.
	Edited struct {
		Text    *algo.Text
		Pattern *algo.Pattern
	}
	// ChoseStep has a step to go to.
	ChoseStep struct{ Step int64 }
	// ChoseLesson has an example or a lesson to open.
	ChoseLesson struct{ Lesson examples.Lesson }
	// ChoseAlgorithm has the one to search with.
	ChoseAlgorithm struct{ Algorithm algo.Algorithm }
	// ChoseRunners has the algorithms to race.
	ChoseRunners struct{ Runners []algo.Algorithm }
	// BeganExam has a quiz, now that its convention is chosen.
	BeganExam struct{ Exam Dialog }
	// AskedWhy has the scene that explains an answer.
	AskedWhy struct{ Scene examples.Scene }
)

func (Closed) isResult()         {}
func (PassedOn) isResult()       {}
func (Dismissed) isResult()      {}
func (SteppedBack) isResult()    {}
func (Edited) isResult()         {}
func (ChoseStep) isResult()      {}
func (ChoseLesson) isResult()    {}
func (ChoseAlgorithm) isResult() {}
func (ChoseRunners) isResult()   {}
func (BeganExam) isResult()      {}
func (AskedWhy) isResult()       {}
func (Predicted) isResult()      {}

// worksAnywhere reports whether a key is the player's in any dialog that takes
// no letters.
func worksAnywhere(msg tea.KeyMsg) bool { return key.Matches(msg, keys.Quit, keys.Language) }

var hint = screen.HintFor
