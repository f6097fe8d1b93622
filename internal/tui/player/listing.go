package player

import (
	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views"
	"kmpviz/internal/words/code"
	"kmpviz/render"
)

func hasCode(scene examples.Scene) bool { return scene.View != render.Compare }

// hasRealCode reports whether a scene's listing is in every language, and not only pseudocode.
func hasRealCode(scene examples.Scene) bool {
	if scene.View == render.Search {
		return !profile.For(scene.Options.Algorithm).IgnoresNext()
	}
	return scene.View == render.Table || scene.View == render.DFA
}

// hasTwoLoops reports whether a scene's listing comes in both shapes.
func hasTwoLoops(scene examples.Scene) bool {
	isAutomaton := scene.View == render.DFA || scene.View == render.Search && scene.Options.Algorithm == algo.DFA
	return hasRealCode(scene) && !isAutomaton
}

// style returns how the code is written. A scene's own way outranks the user's.
func (p *Player) style() code.Style { return screen.SceneStyle(p.scene, p.settings.Style) }

func (p *Player) showsCode() bool {
	return hasCode(p.scene) && p.extras.shows(views.Code, p.Display().Offered())
}

func (p *Player) toggleCode() {
	if !hasCode(p.scene) {
		p.say("notice.no_code")
		return
	}
	p.extras.codeFirst = false
	p.toggleExtra(views.Code)
}

func (p *Player) nextCodeLanguage() {
	if !hasRealCode(p.scene) {
		p.say("notice.no_real_code")
		return
	}

	p.settings.ChooseCode(tui.After(p.style().Language, code.Languages()))
	p.scene.Code = nil
	p.askForCode()
}

func (p *Player) toggleLoop() {
	if !hasTwoLoops(p.scene) {
		p.say("notice.one_loop")
		return
	}

	p.settings.Style.Loop = tui.After(p.style().Loop, code.Loops())
	p.scene.Loop = nil
	p.askForCode()
}

// toggleCodeRoom shows the whole listing, whatever has to give way to it.
func (p *Player) toggleCodeRoom() {
	if !hasCode(p.scene) {
		p.say("notice.no_code")
		return
	}

	p.extras.codeFirst = !p.extras.codeFirst || !p.showsCode()
	p.askForCode()
}

// askForCode shows the code, and gives it its room before the other cards.
func (p *Player) askForCode() {
	if !p.showsCode() {
		p.toggleExtra(views.Code)
	}
	p.extras.asked |= views.Code
}

// codeHints returns the keys that change the code.
func (p *Player) codeHints() []screen.Hint {
	var hints []screen.Hint
	if hasRealCode(p.scene) {
		hints = append(hints, hint("D", "code_language"))
	}
	hints = append(hints, hint("z", "code_room"))
	if hasTwoLoops(p.scene) {
		hints = append(hints, hint("f", "loop"))
	}
	return hints
}
