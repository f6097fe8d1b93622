package player

import (
	"math"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/views/roster"
	"kmpviz/render"
)

// End stands for the last step, however far off that is.
const End int64 = math.MaxInt64

// firstBatch is how many steps are indexed before the first frame. They take under a millisecond.
const firstBatch = 1 << 16

// A playback is a scene, and the step that each of its views has reached.
type playback struct {
	scene       examples.Scene
	openingView render.View // the one that the scene came with
	views       map[render.View]views.View
	steps       map[render.View]int64 // which may lie beyond what is indexed so far
	// goal is a seek that waits for the index, or nil. It reports whether it has got there.
	goal func() (isReached bool)

	// These last only until the step or the view changes.
	closeUp *int   // the offset that a race's footprints show, if one was asked for
	leftAt  *int64 // the step that was left for that close-up, if any
	reveal  int    // which of the step's reveals is shown, or 0 for the whole step

	nearMiss nearMiss
}

func newPlayback(scene examples.Scene) *playback {
	return &playback{
		scene:       scene,
		openingView: scene.View,
		views:       map[render.View]views.View{},
		steps:       map[render.View]int64{scene.View: scene.Step},
	}
}

// Scene returns the scene, with whatever the user has changed in it.
func (p *playback) Scene() examples.Scene { return p.scene }

// withStrings returns the scene at its start, with another text and pattern.
func (p *playback) withStrings(text *algo.Text, pattern *algo.Pattern) examples.Scene {
	scene := p.scene
	scene.Text = text
	scene.Pattern = pattern
	scene.Step = 0
	scene.LastStep = 0
	return scene
}

// InOpeningView reports whether the view in front is the one that the scene came with.
func (p *playback) InOpeningView() bool { return p.scene.View == p.openingView }

// view returns the view in front, which is made when it is first shown.
func (p *playback) view() views.View {
	view, isMade := p.views[p.scene.View]
	if !isMade {
		view = roster.Of(p.scene.View).Open(p.scene.Searches()...)
		view.Timeline().Index(firstBatch)
		p.views[p.scene.View] = view
	}
	return view
}

// Timeline returns the steps of the view in front.
func (p *playback) Timeline() replay.Timeline { return p.view().Timeline() }

// Step returns the step on the screen.
func (p *playback) Step() int64 {
	last, _ := p.Timeline().Last()
	return min(p.steps[p.scene.View], last)
}

// AtEnd reports whether that is the view's last.
func (p *playback) AtEnd() bool {
	last, isComplete := p.Timeline().Last()
	return isComplete && p.Step() == last
}

// SetStep puts the view at a step, now or as soon as the index gets there. No question stops it.
func (p *playback) SetStep(step int64) {
	p.steps[p.scene.View] = step
	p.leaveStep()
}

// leaveStep forgets whatever was asked for at the step on the screen.
func (p *playback) leaveStep() {
	p.goal = nil
	p.closeUp = nil
	p.leftAt = nil
	p.reveal = 0
}

// IsSeeking reports whether the step wanted is still beyond the index.
func (p *playback) IsSeeking() bool {
	last, isComplete := p.Timeline().Last()
	return p.goal != nil || !isComplete && p.steps[p.scene.View] > last
}

// stopSeeking stays at the step on the screen, although a later one was asked for.
func (p *playback) stopSeeking() { p.SetStep(p.Step()) }

// remakeViews applies a change in the scene. The rewound views go back to their start.
func (p *playback) remakeViews(rewound ...render.View) {
	p.stopSeeking()
	clear(p.views)

	for _, view := range rewound {
		delete(p.steps, view)
	}
}
