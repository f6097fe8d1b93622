package player

import (
	"cmp"

	"kmpviz/internal/replay"
	"kmpviz/internal/tui"
	"kmpviz/render"
)

// nextLargestShift goes to the end of the race, and shows its largest shift close up.
// From there it goes to the next largest.
func (n *navigator) nextLargestShift() {
	if n.scene.View != render.Compare {
		n.report("notice.no_race")
		return
	}
	race := n.Timeline().(replay.Race)
	shown := n.closeUp
	leftAt := cmp.Or(n.leftAt, new(n.Step()))

	n.clock.pause()
	n.goal = func() bool {
		last, isComplete := race.Last()
		if isComplete {
			n.SetStep(last)
			n.leftAt = leftAt
			n.showShiftAfter(shown, race.LongestShifts())
		}
		return isComplete
	}
	n.seekGoal()
}

// showShiftAfter shows the shift that comes after the one shown, or else the first.
func (n *navigator) showShiftAfter(shown *int, starts []int) {
	if len(starts) == 0 {
		n.report("notice.no_skips")
		return
	}

	next := starts[0]
	if shown != nil {
		next = tui.After(*shown, starts)
	}
	n.closeUp = &next
}

// showCloseUp pauses, and moves a race's footprints to an offset.
func (n *navigator) showCloseUp(offset int) {
	n.clock.pause()
	n.stopSeeking()
	n.closeUp = &offset
}

// leaveCloseUp goes back to the step at which the largest shift was asked for, if it was.
func (n *navigator) leaveCloseUp() {
	if n.leftAt != nil {
		n.SetStep(*n.leftAt)
	}
}
