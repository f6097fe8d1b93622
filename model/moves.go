package model

import (
	"time"

	"kmpviz/internal/canvas/widget"
	"kmpviz/render"
)

// moveTo is the one way in which the user changes the step, so that a question
// can stop any move short of its answer.
func (a *app) moveTo(step int64) { a.resume(a.stopAtQuestion(max(step, 0))) }

func (a *app) jumpTo(step int64) {
	a.clock.pause()
	a.moveTo(step)
}

func (a *app) stepOn() {
	if a.lecture != nil && a.step() >= a.lastStep() && a.lecture.hasNext() {
		a.enterScene(a.lecture.at + 1)
		a.animate(a.step()-1, unhurried)
	} else {
		from := a.step()
		a.jumpTo(from + 1)
		a.animate(from, unhurried)
	}
}

// goOn lets the key that answers a question also lead to the next.
func (a *app) goOn() {
	if a.lecture != nil || a.predictor != nil {
		a.stepOn()
	}
}

// unhurried is the time that a movement has when no later step is due.
const unhurried = time.Hour

// animate shows the movement of a single step on, if it can end within a time.
func (a *app) animate(from int64, within time.Duration) {
	if a.animation.stop(); a.step() == from+1 && a.animation.enabled {
		a.animation.start(widget.Frames(a.view().Movement(a.step()), within))
	}
}

func (a *app) stepBack() {
	switch l := a.lecture; {
	case a.predictor == nil && a.shownAnswer() != nil:
		l.answer = nil
		a.resume(l.question.At)
	case l != nil && a.step() <= a.firstStep() && l.at > 0:
		a.enterSceneAtItsEnd(l.at - 1)
	default:
		a.jumpTo(a.step() - 1)
	}
}

func (a *app) nextPart() { a.jumpTo(a.timeline().PartStart(a.timeline().Part(a.step()) + 1)) }

func (a *app) previousPart() {
	if a.step() > 0 {
		a.jumpTo(a.timeline().PartStart(a.timeline().Part(a.step() - 1)))
	}
}

func (a *app) nextMatch() {
	a.clock.pause()
	timeline := a.timeline()
	wanted := timeline.Matches(a.step()) + 1
	a.goal = func() (int64, bool) {
		last, final := timeline.Last()
		if timeline.Matches(last) >= wanted {
			return timeline.MatchStep(wanted), true
		}
		if final {
			a.say("notice.no_later_match")
		}
		return a.step(), final
	}
	a.pursue()
}

func (a *app) previousMatch() {
	if earlier := a.timeline().Matches(a.step() - 1); earlier > 0 && a.step() > 0 {
		a.jumpTo(a.timeline().MatchStep(earlier))
	} else {
		a.say("notice.no_earlier_match")
	}
}

func (a *app) pursue() {
	if a.goal == nil {
		return
	}
	if step, known := a.goal(); known {
		a.moveTo(step)
	}
}

func (a *app) togglePlay() {
	if !a.clock.playing && a.atEnd() {
		a.moveTo(a.firstStep())
	}
	a.resume(a.step())
	a.clock.restart(!a.clock.playing)
}

// play takes the steps that are due, as far as the index and the scene reach.
func (a *app) play(steps int64) {
	if steps == 0 {
		return
	}
	last, _ := a.timeline().Last()
	stop := a.lastStep()
	if stop <= a.step() {
		stop = theEnd
	}
	from := a.step()
	a.moveTo(min(from+steps, last, stop))
	a.animate(from, a.clock.interval())
	if a.atEnd() || a.step() == stop {
		a.clock.pause()
	}
}

func (a *app) switchView(view render.View) {
	a.clock.pause()
	a.goal, a.scene.View = nil, view
	a.predictor.hush()
}

func (a *app) cycleView(by int) {
	views := render.Views()
	a.switchView(views[(int(a.scene.View)+by+len(views))%len(views)])
}
