package model

import (
	"math"

	"kmpviz/examples"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/views/roster"
	"kmpviz/render"
)

const (
	firstIndex = 1 << 16 // steps indexed before the first frame: under a millisecond
	theEnd     = math.MaxInt64
)

// A player holds a scene, and the step that each of its views has reached.
type player struct {
	scene   examples.Scene
	opening render.View // the view that the scene came with
	views   map[render.View]views.View
	steps   map[render.View]int64
	// goal is a seek that waits for the index. It returns the step to go to, and
	// whether that is known yet.
	goal func() (step int64, known bool)

	nearMiss nearMiss
}

func newPlayer(scene examples.Scene) *player {
	p := &player{scene: scene, opening: scene.View, views: map[render.View]views.View{}, steps: map[render.View]int64{}}
	p.resume(scene.Step)
	return p
}

func (p *player) view() views.View {
	view, ok := p.views[p.scene.View]
	if !ok {
		view = roster.Of(p.scene.View).Open(p.scene.Searches()...)
		view.Timeline().Index(firstIndex)
		p.views[p.scene.View] = view
	}
	return view
}

func (p *player) timeline() replay.Timeline { return p.view().Timeline() }

func (p *player) step() int64 {
	last, _ := p.timeline().Last()
	return min(p.steps[p.scene.View], last)
}

func (p *player) atEnd() bool {
	last, final := p.timeline().Last()
	return final && p.step() == last
}

// resume puts the view at a step, now or as soon as the index gets there.
func (p *player) resume(step int64) { p.steps[p.scene.View], p.goal = step, nil }

// waiting reports whether the step wanted is still beyond the index.
func (p *player) waiting() bool {
	last, final := p.timeline().Last()
	return p.goal != nil || !final && p.steps[p.scene.View] > last
}

// rebuild applies a change in the scene. The given views go back to the start.
func (p *player) rebuild(rewound ...render.View) {
	p.resume(p.step())
	clear(p.views)
	for _, view := range rewound {
		delete(p.steps, view)
	}
}
