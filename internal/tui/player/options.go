package player

import (
	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/screen"
	"kmpviz/render"
)

func (p *Player) switchView(view render.View) {
	p.clock.pause()
	p.goal = nil
	p.scene.View = view
	p.clearFeedback()
}

func (p *Player) cycleView(by int) {
	views := render.Views()
	p.switchView(views[(int(p.scene.View)+by+len(views))%len(views)])
}

// changeAlgorithm offers whatever choice of algorithm the view in front has.
func (p *Player) changeAlgorithm() {
	algorithm := p.scene.Options.Algorithm

	switch p.scene.View {
	case render.Search:
		p.OpenDialog(dialog.Algorithms(p.Display(), algorithm))
	case render.Compare:
		p.OpenDialog(dialog.Runners(p.Display(), p.scene.Race()))
	case render.Table:
		// Every algorithm but nextval builds next here, and so turns to nextval.
		p.toggleAlgorithm(algo.KMPNextval)
	default:
		p.say("notice.no_algorithm")
	}
}

// toggleNaive shows naive search, or from there KMP.
func (p *Player) toggleNaive() {
	p.switchView(render.Search)
	p.toggleAlgorithm(algo.Naive)
}

// toggleAlgorithm changes to an algorithm, or from that one back to KMP.
func (p *Player) toggleAlgorithm(algorithm algo.Algorithm) {
	if p.scene.Options.Algorithm == algorithm {
		algorithm = algo.KMP
	}
	p.useAlgorithm(algorithm)
}

func (p *Player) useAlgorithm(algorithm algo.Algorithm) {
	if algorithm != p.scene.Options.Algorithm {
		p.scene.Options.Algorithm = algorithm
		p.searchChanged(render.Search, render.Compare)
	}
}

// useStrings starts the scene again on another text and pattern.
func (p *Player) useStrings(text *algo.Text, pattern *algo.Pattern) {
	scene := p.scene
	scene.Text = text
	scene.Pattern = pattern
	scene.Step = 0
	scene.LastStep = 0
	p.LoadGuided(scene, p.guide)
}

func (p *Player) toggleAll() {
	p.scene.Options.All = !p.scene.Options.All
	p.searchChanged()

	if p.scene.Options.All {
		p.say("notice.all")
	} else {
		p.say("notice.first")
	}
}

// searchChanged applies a change in how the scene searches. The rewound views go back to their start.
func (p *Player) searchChanged(rewound ...render.View) {
	// In the changed search, the same step may come after an answer.
	if p.IsPredicting() {
		rewound = render.Views()
	}

	p.clock.pause()
	p.remakeViews(rewound...)
	p.caption = nil
	p.forgetQuestions()
}

func (p *Player) changeConvention() {
	next := tui.After(p.Display().Convention, algo.Conventions())
	if p.scene.Convention != nil {
		p.scene.Convention = &next // the user's own comes back with the next scene
	} else {
		p.settings.Convention = next
	}

	p.guide.ConventionChanged()
	if p.IsPredicting() {
		p.predictor.ConventionChanged()
	}

	p.notice = func(d screen.Display) string {
		return d.Say("tables.heading", locale.Args{"convention": d.ConventionName(), "definition": d.Definition()})
	}
}

func (p *Player) toggleWhy() {
	if p.IsPredicting() {
		p.say("notice.no_why")
		return
	}
	p.Why = !p.Why
}

// cancel goes back to the plain player: no reasons, no predict mode and no seek under way.
func (p *Player) cancel() {
	p.Why = false
	p.StopPredicting()
	p.stopSeeking()
}
