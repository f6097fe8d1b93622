package player

import (
	"time"

	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/screen"
)

// A navigator moves through a playback: by a step, a part or a match, or by the clock.
type navigator struct {
	*playback
	clock      clock
	animation  animation
	isIndexing bool // whether a batch of indexing is under way
	settings   *tui.Settings

	// The player supplies these.
	stopAtQuestion func(step int64) int64     // as [Questioner.StopAtQuestion]
	bounds         func() (first, last int64) // as [Guide.Bounds]
	report         func(messageID string)     // tells the user why a move was not made
}

// moveTo goes towards a step, but no further than a question that is still to be
// answered. Every key and click that navigates comes through here.
func (n *navigator) moveTo(step int64) { n.SetStep(n.stopAtQuestion(max(step, 0))) }

// jumpTo pauses, and then moves.
func (n *navigator) jumpTo(step int64) {
	n.clock.pause()
	n.moveTo(step)
}

// StepOn takes one step forward.
func (n *navigator) StepOn() {
	from := n.Step()
	n.jumpTo(from + 1)
	n.AnimateFrom(from)
}

func (n *navigator) stepBack() { n.jumpTo(n.Step() - 1) }

// noHurry is a time within which any movement fits.
const noHurry = time.Hour

// AnimateFrom shows things moving into place, if the player has come a single step on.
func (n *navigator) AnimateFrom(from int64) { n.animateWithin(noHurry, from) }

// animateWithin is AnimateFrom where the next step is due within some time.
func (n *navigator) animateWithin(limit time.Duration, from int64) {
	n.animation.stop()
	if n.settings.Motion && n.Step() == from+1 {
		n.animation.start(widget.Frames(n.view().Movement(n.Step()), limit))
	}
}

// nextPart goes to the next pass, entry or column.
func (n *navigator) nextPart() {
	timeline := n.Timeline()
	n.jumpTo(timeline.PartStart(timeline.Part(n.Step()) + 1))
}

// previousPart goes to the start of the current part, or from there to the one before.
func (n *navigator) previousPart() {
	if n.Step() > 0 {
		timeline := n.Timeline()
		n.jumpTo(timeline.PartStart(timeline.Part(n.Step() - 1)))
	}
}

// nextMatch sets a goal, since the match may lie beyond the index.
func (n *navigator) nextMatch() {
	n.clock.pause()
	timeline := n.Timeline()
	wanted := timeline.Matches(n.Step()) + 1

	n.goal = func() bool {
		last, isComplete := timeline.Last()
		if timeline.Matches(last) >= wanted {
			n.moveTo(timeline.MatchStep(wanted))
			return true
		}

		if isComplete {
			n.report("notice.no_later_match")
		}
		return isComplete
	}
	n.seekGoal()
}

// seekGoal moves to the goal, if there is one and the index has reached it.
func (n *navigator) seekGoal() {
	if n.goal != nil && n.goal() {
		n.goal = nil
	}
}

func (n *navigator) previousMatch() {
	earlier := n.Timeline().Matches(n.Step() - 1)
	if earlier == 0 || n.Step() == 0 {
		n.report("notice.no_earlier_match")
		return
	}
	n.jumpTo(n.Timeline().MatchStep(earlier))
}

// TogglePlay plays, or pauses. At the end it plays from the start.
func (n *navigator) TogglePlay() {
	if !n.clock.playing && n.AtEnd() {
		first, _ := n.bounds()
		n.moveTo(first)
	}

	n.stopSeeking()
	n.clock.restart(!n.clock.playing)
}

// LastStep returns the step at which play stops, or [End] while that isn't known.
func (n *navigator) LastStep() int64 {
	_, bound := n.bounds()
	if last, isComplete := n.Timeline().Last(); isComplete {
		return min(bound, last)
	}
	return bound
}

// play takes the steps that are due, as far as the index and the scene reach.
func (n *navigator) play(steps int64) {
	if steps == 0 {
		return
	}

	// Play that was started past the scene's last step runs on to the end.
	from := n.Step()
	stop := n.LastStep()
	if stop <= from {
		stop = End
	}

	indexed, _ := n.Timeline().Last()
	n.moveTo(min(from+steps, indexed, stop))
	n.animateWithin(n.clock.interval(), from)

	if n.AtEnd() || n.Step() == stop {
		n.clock.pause()
	}
}

func (n *navigator) progress() *screen.Progress {
	last, isComplete := n.Timeline().Last()
	return &screen.Progress{Step: n.Step(), Last: last, Final: isComplete}
}

// activity says what the player is doing by itself. At rest it is empty.
func (n *navigator) activity(d screen.Display) string {
	switch {
	case n.IsSeeking():
		return d.Word("screen.seeking")
	case n.clock.playing:
		return d.Word("screen.playing") + " " + n.clock.label()
	default:
		return ""
	}
}
