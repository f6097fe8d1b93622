package player

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views/slide"
	"kmpviz/render"
)

// Display returns the size and the notation to draw with. A scene's own convention outranks the user's.
func (p *Player) Display() screen.Display {
	if p.scene.Convention != nil {
		return p.settings.DisplayIn(*p.scene.Convention)
	}
	return p.settings.Display()
}

// LayOut implements [tui.Screen].
func (p *Player) LayOut() widget.Layout {
	return p.Display().LayOut(p.Content(Footer{Hints: p.hints()}))
}

// A Footer is what stands under the view when no dialog, notice or answer needs the room.
type Footer struct {
	Hints []screen.Hint
	NoBar bool // whether to leave out the progress bar
}

// Content returns all that the player shows, for a screen to add to.
func (p *Player) Content(footer Footer) screen.Content {
	d := p.Display()
	content := screen.Content{
		Scene:   p.scene,
		View:    p.view(),
		Step:    p.Step(),
		Why:     p.Why,
		Conceal: p.IsPredicting(),
		Motion:  p.animation.motion(),
		Attempt: p.attempt(d),
	}

	isAtOpening := p.InOpeningView() && p.Step() == p.scene.Step
	if p.caption != nil && isAtOpening && !p.IsPredicting() {
		content.Caption = p.caption(d)
	}

	if p.dialog != nil {
		content.Cover, content.Foot = p.dialog.Draw(d)
		_, content.FootFollowsPicture = p.dialog.(*dialog.Prediction)
	} else {
		content.Progress, content.Foot = p.foot(d, footer)
		content.FootFollowsPicture = p.notice == nil && p.questioner().ShownAnswer() != nil
	}
	return content
}

// attempt returns the picture of the learner's own shift, while that is on the screen.
func (p *Player) attempt(d screen.Display) *slide.Attempt {
	if prediction, isAsking := p.dialog.(*dialog.Prediction); isAsking {
		return prediction.Attempt()
	}
	if answer := p.questioner().ShownAnswer(); answer != nil {
		return answer.Attempt(d)
	}
	return nil
}

// foot returns the progress bar, if it has room, and the lines under it.
func (p *Player) foot(d screen.Display, footer Footer) (*screen.Progress, canvas.Block) {
	notice := p.drawNotice(d)
	if p.IsPredicting() {
		return nil, p.predictor.foot(d, notice)
	}

	hints := d.Hints(footer.Hints...)
	answer := p.guide.ShownAnswer()

	switch {
	case notice == nil && answer != nil:
		return nil, append(answer.Feedback(d), hints)
	case footer.NoBar:
		return nil, append(notice, hints)
	case len(notice) > 1 || !d.HasRoomForBars():
		return nil, notice
	case notice != nil:
		return p.progress(d), notice
	default:
		return p.progress(d), canvas.Block{hints}
	}
}

// drawNotice returns nil if there is nothing to tell.
func (p *Player) drawNotice(d screen.Display) canvas.Block {
	switch {
	case p.notice != nil:
		return d.Prose(canvas.Accent, p.notice(d))
	case p.nearMiss.notice != nil && p.endsASearch():
		return d.Prose(canvas.Accent, d.Explain(p.nearMiss.notice))
	default:
		return nil
	}
}

var hint = screen.HintFor

// hints lists the player's keys, the most useful first, since those that don't fit are dropped.
func (p *Player) hints() []screen.Hint {
	hints := []screen.Hint{p.PlayHint(), hint(p.Display().Glyphs.KeysAcross, "step")}

	switch p.scene.View {
	case render.Compare:
		hints = append(hints, hint("a", "runners"), hint("p", "predict"))
	case render.Table:
		hints = append(hints, hint("w", "why"), hint("p", "predict"), hint("a", "nextval"))
	default:
		hints = append(hints, hint("w", "why"), hint("p", "predict"))
	}
	return append(hints, p.LesserHints()...)
}

// PlayHint returns the hint for the space bar.
func (p *Player) PlayHint() screen.Hint {
	if p.clock.playing {
		return hint("Space", "pause")
	}
	return hint("Space", "play")
}

// LesserHints returns the hints that follow a screen's own.
func (p *Player) LesserHints() []screen.Hint {
	hints := []screen.Hint{hint("e", "edit"), hint("o", "examples"), hint("c", "convention")}
	if p.scene.View == render.Search {
		hints = append(hints, hint("a", "algorithm"))
	}

	return append(hints,
		hint(p.Display().Glyphs.KeysUp, "pass"),
		hint("+ -", "speed"),
		hint("L", "language"),
		hint("?", "help"),
		hint("q", "quit"),
	)
}
