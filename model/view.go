package model

import (
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/screen"
	"kmpviz/render"
)

func (a *app) View() string {
	if a.width == 0 {
		return "" // the size is on its way
	}
	return a.draw().Styled(a.palette)
}

func (a *app) draw() canvas.Block { return a.screen().Draw(a.content()) }

func (a *app) content() screen.Content {
	s := a.screen()
	c := screen.Content{Scene: a.scene, View: a.view(), Step: a.step(), Why: a.why, Conceal: a.predictor != nil, Motion: a.animation.motion(), Attempt: a.attempt(s)}
	if a.lecture != nil {
		c.Head = a.lecture.head(s)
	}
	if a.caption != nil && a.step() == a.scene.Step && a.scene.View == a.opening && a.predictor == nil {
		c.Caption = a.caption(s)
	}
	if a.dialog != nil {
		c.Cover, c.Foot = a.dialog.Draw(s)
	} else {
		c.Progress, c.Foot = a.foot(s)
	}
	return c
}

func (a *app) progress() *screen.Progress {
	last, final := a.timeline().Last()
	state := "screen.paused"
	if a.waiting() {
		state = "screen.seeking"
	} else if a.clock.playing {
		state = "screen.playing"
	}
	return &screen.Progress{State: a.screen().Word(state), Step: a.step(), Last: last, Final: final, Speed: a.clock.label()}
}

func (a *app) foot(s screen.Screen) (*screen.Progress, canvas.Block) {
	var notice canvas.Block
	if a.notice != nil {
		notice = s.Prose(canvas.Accent, a.notice(s))
	}
	switch {
	case a.predictor != nil:
		return nil, a.predictor.foot(s, a.player, notice)
	case len(notice) > 1 || !s.HasChrome():
		return nil, notice
	case notice != nil:
		return a.progress(), notice
	default:
		return a.progress(), canvas.Block{s.Hints(a.hints()...)}
	}
}

var hint = screen.HintFor

func (a *app) hints() []screen.Hint {
	g := a.screen().Glyphs
	hints := []screen.Hint{hint("Space", "play"), hint(g.KeysAcross, "step"), hint("w", "why"), hint("p", "predict")}
	if a.clock.playing {
		hints[0] = hint("Space", "pause")
	}
	switch {
	case a.exam != nil:
		hints = slices.Insert(hints, 0, hint("Enter", "quiz"))
	case a.lecture != nil:
		hints = []screen.Hint{hint("PgDn", "next"), hint("PgUp", "back"), hint("] [", "scene"), hints[0], hints[3], hints[2]}
		if !a.lecture.noteFits(a.screen()) {
			hints = slices.Insert(hints, 2, hint("t", "note"))
		}
	case a.scene.View == render.Compare:
		hints[2] = hint("a", "runners")
	case a.scene.View == render.Table:
		hints = append(hints, hint("a", "nextval"))
	}
	return append(hints, hint("e", "edit"), hint("o", "examples"), hint("c", "convention"), hint(g.KeysUp, "pass"),
		hint("+ -", "speed"), hint("L", "language"), hint("?", "help"), hint("q", "quit"))
}
