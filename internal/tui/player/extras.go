package player

import (
	"kmpviz/examples"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/views"
	"kmpviz/render"
)

// extras are the code and the cost, as far as the user has said whether to show them.
type extras struct{ asked, hidden views.Parts }

// toggle shows one of the [views.Extras], or hides it if it is shown. Those that are offered
// are shown unasked. Where none is, there is room for only one at a time.
func (e *extras) toggle(part, offered views.Parts) {
	if isShown := (e.asked | offered&^e.hidden).Has(part); isShown {
		e.asked &^= part
		e.hidden |= part & offered
		return
	}

	if offered == 0 {
		e.asked = 0
	}
	e.asked |= part
	e.hidden &^= part
}

func hasCode(scene examples.Scene) bool { return scene.View != render.Compare }

func hasCost(scene examples.Scene) bool {
	if scene.View == render.Search {
		return profile.For(scene.Options.Algorithm).Shifting == profile.ByBorder
	}
	return scene.View == render.Table || scene.View == render.Compare
}
