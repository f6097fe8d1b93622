// Package slide is the picture in which a learner moves the pattern themselves,
// and sees at each place whether it fits what has been read.
package slide

import (
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/words/narrate"
)

// A Status is how far a learner has got with choosing a shift.
type Status uint8

// The statuses, in the order in which they come.
const (
	Trying Status = iota // the pattern is where the learner has slid it
	Marked               // the learner has answered, and the possible shifts are listed
	Landed               // the pattern is in the right place, and j is asked for
)

// An Attempt is a learner's choice of a shift at the end of a pass.
type Attempt struct {
	replay.ShiftChoice
	By     int // the learner's shift, or 0 if they have made none
	Status Status
	// IsSilent leaves out the sentence, where a lesson explains the answer itself.
	IsSilent bool
	// IsUnjudged keeps back whether the place that is being tried fits, where the answer is scored.
	IsUnjudged bool
}

// Page draws the attempt.
func (a Attempt) Page(c views.Context) views.Page {
	switch {
	case a.Status == Landed:
		a.By = a.Shift
	case a.By < 0 || a.By > a.Furthest(): // a typed answer may be anything
		a.By = 0
	}

	return views.Page{Picture: picturePanel(c, a), Narration: a.narration(c), AlwaysNarrates: true}
}

func (a Attempt) narration(c views.Context) narrate.Narration {
	switch {
	case a.IsSilent:
		return narrate.Narration{}
	case a.IsUnjudged:
		return narrate.Attempt(c.Notation, a.ShiftChoice, 0)
	case a.Status == Landed:
		return narrate.Landed(c.Notation, a.ShiftChoice)
	case a.Status == Marked && a.By == 0: // there is no answer to explain, so it explains the right one
		return narrate.Attempt(c.Notation, a.ShiftChoice, a.Shift)
	default:
		return narrate.Attempt(c.Notation, a.ShiftChoice, a.By)
	}
}
