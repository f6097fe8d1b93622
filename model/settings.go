package model

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views/roster"
	"kmpviz/render"
)

func after[T comparable](current T, all []T) T { return all[(slices.Index(all, current)+1)%len(all)] }

func (a *app) changeAlgorithm() {
	algorithm := a.scene.Options.Algorithm
	switch a.scene.View {
	case render.Compare:
		a.show(dialog.Runners(a.screen(), a.scene.Race()))
	case render.Table:
		// Every algorithm but nextval builds next here, and so turns to nextval.
		a.useAlgorithm(after(algorithm, []algo.Algorithm{algo.KMPNextval, algo.KMP}))
	case render.Search:
		a.show(dialog.Algorithms(a.screen(), algorithm))
	default:
		a.say("notice.no_algorithm")
	}
}

// toggleNaive shows naive search, or from there KMP.
func (a *app) toggleNaive() {
	a.switchView(render.Search)
	a.useAlgorithm(after(a.scene.Options.Algorithm, []algo.Algorithm{algo.Naive, algo.KMP}))
}

func (a *app) useAlgorithm(algorithm algo.Algorithm) {
	if algorithm != a.scene.Options.Algorithm {
		a.scene.Options.Algorithm = algorithm
		a.reconfigure(render.Search, render.Compare)
	}
}

func (a *app) toggleAll() {
	a.scene.Options.All = !a.scene.Options.All
	a.reconfigure()
	if a.scene.Options.All {
		a.say("notice.all")
	} else {
		a.say("notice.first")
	}
}

// reconfigure applies a change to what is searched, or how.
func (a *app) reconfigure(rewound ...render.View) {
	a.clock.pause()
	if a.predictor != nil { // the same step may now come after an answer
		rewound = render.Views()
	}
	a.rebuild(rewound...)
	a.caption = nil
	a.dropQuestions()
}

func (a *app) changeConvention() {
	if next := after(a.screen().Convention, algo.Conventions()); a.scene.Convention != nil {
		a.scene.Convention = &next // the user's own comes back with the next scene
	} else {
		a.convention = next
	}
	a.forgetWhatWasGiven()
	a.notice = func(s screen.Display) string {
		return s.Say("tables.heading", locale.Args{"convention": s.ConventionName(), "definition": s.Definition()})
	}
}

func (a *app) changeLanguage() { a.language = after(a.language, locale.Languages()) }

func (a *app) toggleWhy() {
	if a.predictor != nil {
		a.say("notice.no_why")
		return
	}
	a.why = !a.why
}

func (a *app) togglePredict() {
	if a.predictor != nil {
		a.predictor = nil
		return
	}
	if !roster.Of(a.scene.View).Predicts {
		a.switchView(render.Search)
	}
	// Another view may stand where it shows the answers.
	step := a.step()
	if a.atEnd() {
		step = 0
	}
	clear(a.steps)
	a.clock.pause()
	a.resume(step)
	a.predictor = newPredictor()
}

func (a *app) closePanels() {
	a.why, a.predictor = false, nil
	a.resume(a.step())
}
