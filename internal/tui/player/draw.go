package player

import (
	"cmp"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views"
	"kmpviz/internal/views/roster"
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
	shown := cmp.Or(p.preview, p.playback)
	content := screen.Content{
		Scene:     shown.scene,
		View:      shown.view(),
		Step:      shown.Step(),
		CloseUp:   shown.closeUp,
		Reveal:    shown.reveal,
		Why:       p.Why,
		Asked:     p.extras.asked,
		Hidden:    p.extras.hidden,
		Style:     p.style(),
		CodeFirst: p.extras.codeFirst,
		Conceal:   p.IsPredicting(),
		Motion:    p.animation.motion(),
	}

	if p.preview == nil {
		content.Attempt = p.attempt(d)
		content.Caption = p.openingCaption(d)
	}
	if p.lacksText(shown.scene) {
		content.Instead = noTextPage(d, shown.scene, p.dialog == nil)
		content.Caption = ""
		footer = Footer{Hints: noTextHints, NoBar: true}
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

// openingCaption returns the example's note while its first step is on the screen.
func (p *Player) openingCaption(d screen.Display) string {
	isAtOpening := p.InOpeningView() && p.Step() == p.scene.Step
	if p.caption == nil || !isAtOpening || p.IsPredicting() || p.extras.asked.Has(views.Cost) {
		return ""
	}
	return p.caption(d)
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

	hints := p.hintLine(d, footer.Hints)
	answer := p.guide.ShownAnswer()

	switch {
	case notice == nil && answer != nil:
		return nil, append(answer.Feedback(d), hints)
	case footer.NoBar:
		return nil, append(notice, hints)
	case len(notice) > 1 || !d.HasRoomForBars():
		return nil, notice
	case notice != nil:
		return p.progress(), notice
	default:
		return p.progress(), canvas.Block{hints}
	}
}

// hintLine draws the hints that fit, beside what the player is doing.
func (p *Player) hintLine(d screen.Display, hints []screen.Hint) canvas.Line {
	activity := p.activity(d)
	if activity == "" {
		return d.Hints(hints...)
	}

	narrower := d
	narrower.Width -= canvas.Width(activity) + 3
	line := narrower.Hints(hints...)
	d.PutRight(&line, activity)
	return line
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

var noTextHints = []screen.Hint{
	hint("Enter", "take_text"),
	hint("e", "own_text"),
	hint("q", "quit"),
	hint("?", "help"),
	hint("Esc", "home"),
}

// hints lists the player's keys, the most useful first, since those that don't fit are dropped.
func (p *Player) hints() []screen.Hint {
	hints := []screen.Hint{p.PlayHint(), hint(p.Display().Glyphs.KeysAcross, "step")}
	if p.clock.playing {
		hints = append(hints, hint("+ -", "speed"))
	}

	if p.scene.View == render.Compare {
		hints = append(hints, hint("s", "largest"), hint("a", "runners"))
	}
	if hasCode(p.scene) {
		hints = append(hints, hint("d", "code"))
	}
	if p.showsCode() {
		hints = append(hints, p.codeHints()...)
	}
	if p.settings.Book == tui.BookUnasked {
		hints = append(hints, hint("c", "convention"))
	}
	if hasCost(p.scene) {
		hints = append(hints, hint("b", "cost"))
	}

	hints = append(hints, hint("w", "why"))
	if p.scene.View == render.Table {
		hints = append(hints, hint("a", "nextval"))
	}
	if roster.Of(p.scene.View).Predicts {
		hints = append(hints, hint("p", "predict"))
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
	hints := []screen.Hint{hint("e", "edit"), hint("o", "examples")}
	if p.settings.Book != tui.BookUnasked { // until then, it stands further forward
		hints = append(hints, hint("c", "convention"))
	}
	if p.scene.View == render.Search {
		hints = append(hints, hint("a", "algorithm"))
	}

	return append(hints,
		hint(p.Display().Glyphs.KeysUp, "pass"),
		hint("S", "picture"),
		hint("L", "language"),
		hint("q", "quit"),
		hint("?", "help"),
		p.EscHint(),
	)
}

// EscHint returns the hint for Esc.
func (p *Player) EscHint() screen.Hint {
	if p.isPlain() {
		return hint("Esc", "home")
	}
	return hint("Esc", "close")
}
