// Package slide is the picture in which a learner moves the pattern themselves,
// and sees at each place whether it fits what has been read.
package slide

import (
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/words/narrate"
)

// A Status is how far a learner has got with a fork.
type Status uint8

// The statuses, in the order in which they come.
const (
	Trying Status = iota // the pattern is where they have slid it
	Marked               // they have answered, and the places are set side by side
	Landed               // it is in the right place, and j is asked for
)

// An Attempt is a learner's shift at a fork. By is 0 if they have made none.
type Attempt struct {
	replay.Fork
	By     int
	Status Status
}

// Page draws the attempt.
func (a Attempt) Page(c views.Context) views.Page {
	if a.By < 0 || a.By > a.Furthest() { // a typed answer may be anything
		a.By = 0
	}
	c.Tall = c.Height >= views.TallAlone
	var told narrate.Narration
	switch {
	case a.Status == Landed:
		a.By, told = a.Shift, narrate.Landed(c.Notation, a.Fork)
	case a.Status == Marked && a.By == 0:
		told = narrate.Attempt(c.Notation, a.Fork, a.Shift)
	default:
		told = narrate.Attempt(c.Notation, a.Fork, a.By)
	}
	return views.Page{Picture: picturePanel(c, a), Narration: told}
}
