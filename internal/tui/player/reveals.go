package player

import (
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/views"
)

// reveals returns how many reveals the step on the screen has.
func (n *navigator) reveals() int {
	if revealer, hasAny := n.view().(views.Revealer); hasAny {
		return revealer.Reveals(n.Step())
	}
	return 0
}

// BeginReveals shows only the first reveal of the step on the screen, if it has any.
func (n *navigator) BeginReveals() {
	if n.reveals() > 0 {
		n.animation.stop()
		n.reveal = 1
	}
}

// ShowLastReveal is for coming to a step from a later one.
func (n *navigator) ShowLastReveal() { n.reveal = n.reveals() }

// IsRevealing reports whether a step is being shown a reveal at a time.
func (n *navigator) IsRevealing() bool { return n.reveal > 0 }

// RevealMore shows the next reveal, and reports whether there was one.
func (n *navigator) RevealMore() bool {
	if n.reveal == 0 || n.reveal == n.reveals() {
		return false
	}

	n.reveal++
	if n.reveal == n.reveals() && n.settings.Motion { // only the last one moves
		n.animation.start(widget.Frames(n.view().Movement(n.Step())/2, noHurry))
	}
	return true
}

// RevealLess goes back to the reveal before, and reports whether there was one.
func (n *navigator) RevealLess() bool {
	shown := n.reveal
	if shown == 0 {
		shown = n.reveals()
	}
	if shown <= 1 {
		return false
	}

	n.reveal = shown - 1
	return true
}
