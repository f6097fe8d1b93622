package model

import (
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/screen"
	"kmpviz/render"
)

// Below this height the frame has the screen to itself.
const leastHeightForChrome = 12

func (a *app) View() string {
	if a.width == 0 {
		return "" // the size is on its way
	}
	frame := a.draw().Fit(a.width, a.height)
	if a.noColor {
		return frame.String()
	}
	return frame.Styled()
}

func (a *app) draw() canvas.Block {
	var head, body, foot canvas.Block
	if a.height >= leastHeightForChrome {
		tabs := a.screen().Header(a.scene)
		head, foot = append(canvas.Block{tabs}, a.lectureHead()...), a.foot()
	}
	if a.dialog != nil {
		if body, foot = a.dialog.draw(a, a.height); body != nil {
			head = nil
		}
	}
	rows := max(a.height-len(head)-len(foot), 0)
	if body == nil {
		body = a.frame(rows)
	}
	return slices.Concat(head, body.Fit(a.width, rows), foot)
}

func (a *app) frame(rows int) canvas.Block {
	o := a.options()
	o.Height, o.Why, o.Conceal = rows, a.why, a.predictor != nil
	if a.caption != nil && a.step() == a.scene.Step && a.scene.View == a.opening && a.predictor == nil {
		o.Caption = a.caption()
	}
	return canvas.Opaque(a.view().Frame(a.step(), o)).Block()
}

func (a *app) progress() screen.Progress {
	last, final := a.timeline().Last()
	state := "screen.paused"
	if a.waiting() {
		state = "screen.seeking"
	} else if a.clock.playing {
		state = "screen.playing"
	}
	return screen.Progress{State: a.screen().Word(state), Step: a.step(), Last: last, Final: final, Speed: a.clock.label()}
}

func (a *app) noticeLines() canvas.Block {
	if a.notice == nil {
		return nil
	}
	return a.screen().Prose(canvas.Accent, a.notice())
}

func (a *app) showsBar() bool {
	return a.height >= leastHeightForChrome && a.predictor == nil && len(a.noticeLines()) < 2
}

func (a *app) foot() canvas.Block {
	s, notice := a.screen(), a.noticeLines()
	switch {
	case a.predictor != nil:
		return a.predictor.foot(a, notice)
	case !a.showsBar():
		return notice
	}
	bar := s.Progress(a.progress())
	if notice != nil {
		return append(canvas.Block{bar}, notice...)
	}
	return canvas.Block{bar, s.Hints(a.hints()...)}
}

func hint(key, name string) screen.Hint { return screen.Hint{Key: key, ID: "hint." + name} }

func (a *app) hints() []screen.Hint {
	g := a.screen().Glyphs
	hints := []screen.Hint{hint("Space", "play"), hint(g.KeysAcross, "step"), hint("w", "why")}
	if a.clock.playing {
		hints[0] = hint("Space", "pause")
	}
	switch {
	case a.exam != nil:
		hints = slices.Insert(hints, 0, hint("Enter", "quiz"))
	case a.lecture != nil:
		hints = []screen.Hint{hint("PgDn", "next"), hint("PgUp", "back"), hint("] [", "scene"), hints[0], hints[2]}
	case a.scene.View == render.Compare:
		hints[2] = hint("a", "runners")
	case a.scene.View == render.Table:
		hints = append(hints, hint("a", "nextval"))
	}
	return append(hints, hint("e", "edit"), hint("o", "examples"), hint("c", "convention"), hint(g.KeysUp, "pass"),
		hint("p", "predict"), hint("+ -", "speed"), hint("L", "language"), hint("?", "help"), hint("q", "quit"))
}
