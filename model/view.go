package model

import (
	"slices"

	"kmpviz/algo/exercise"
	"kmpviz/internal/canvas"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views"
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
		a.direct(&c, s)
	}
	if a.caption != nil && a.step() == a.scene.Step && a.scene.View == a.opening && a.predictor == nil {
		c.Caption = a.caption(s)
	}
	if a.dialog != nil {
		c.Cover, c.Foot = a.dialog.Draw(s)
	} else {
		c.Progress, c.Foot = a.foot(s)
	}
	_, isAsking := a.dialog.(*dialog.Question)
	c.Asks = isAsking || a.dialog == nil && a.notice == nil && a.shownAnswer() != nil
	return c
}

// direct adds a lesson's note, and takes out what its scene doesn't show.
func (a *app) direct(c *screen.Content, s screen.Display) {
	l := a.lecture
	if c.Head, c.NoTabs = l.head(s), l.isSlide; l.isSlide {
		c.Hidden = l.Hidden
	}
	if c.Attempt != nil { // its sentence is the feedback, until the lesson has its own
		if c.Hidden = views.AllParts &^ views.Narration; l.isExplained() && l.noteFits(s) {
			c.Hidden = views.AllParts
		}
	}
	if a.awaitsAnswer() {
		c.Conceal = true
		if l.question.Kind == exercise.Comparisons {
			c.Hidden |= views.Counts
		}
	}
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

func (a *app) foot(s screen.Display) (*screen.Progress, canvas.Block) {
	var notice canvas.Block
	if a.notice != nil {
		notice = s.Prose(canvas.Accent, a.notice(s))
	} else if a.nearMiss.notice != nil && a.endsASearch() {
		notice = s.Prose(canvas.Accent, s.Explain(a.nearMiss.notice))
	}
	switch {
	case a.predictor != nil:
		return nil, a.predictor.foot(s, a.player, notice)
	case notice == nil && a.shownAnswer() != nil:
		return nil, append(a.shownAnswer().Feedback(s), s.Hints(a.hints()...))
	case a.lecture != nil && a.lecture.isSlide:
		return nil, append(notice, s.Hints(a.hints()...))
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
	case a.lecture != nil && a.lecture.isSlide && a.lecture.hasNext():
		return append(a.lessonHints(), hint("L", "language"), hint("?", "help"), hint("q", "quit"))
	case a.lecture != nil && a.lecture.isSlide:
		hints = a.lessonHints()
	case a.lecture != nil:
		hints = append(a.lessonHints(), hints[0], hints[3], hints[2])
	case a.scene.View == render.Compare:
		hints[2] = hint("a", "runners")
	case a.scene.View == render.Table:
		hints = append(hints, hint("a", "nextval"))
	}
	hints = append(hints, hint("e", "edit"), hint("o", "examples"), hint("c", "convention"))
	if a.scene.View == render.Search {
		hints = append(hints, hint("a", "algorithm"))
	}
	return append(hints, hint(g.KeysUp, "pass"),
		hint("+ -", "speed"), hint("L", "language"), hint("?", "help"), hint("q", "quit"))
}

func (a *app) lessonHints() []screen.Hint {
	hints := []screen.Hint{hint("PgDn", "next"), hint("PgUp", "back")}
	if !a.lecture.hasNext() && a.atEnd() {
		hints = hints[1:]
	}
	if !a.lecture.noteFits(a.screen()) {
		hints = append(hints, hint("t", "note"))
	}
	return append(hints, hint("] [", "scene"))
}
