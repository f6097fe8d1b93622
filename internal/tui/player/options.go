package player

import (
	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/lesson"
	"kmpviz/internal/locale"
	"kmpviz/internal/store"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views"
	"kmpviz/render"
)

func (p *Player) switchView(view render.View) {
	p.clock.pause()
	p.leaveStep()
	p.scene.View = view
	p.clearFeedback()
}

func (p *Player) cycleView(by int) { p.switchView(tui.Along(p.scene.View, render.Views(), by)) }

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
	kept := p.extras
	p.LoadGuided(p.withStrings(text, pattern), p.guide)
	p.extras = kept
}

// useTyped is useStrings for what the user has typed, which is remembered.
func (p *Player) useTyped(typed dialog.Edited) {
	p.settings.Memory.AddRecent(store.Strings(typed))
	p.useStrings(typed.Text, typed.Pattern)
}

// open plays something built in. An example takes the place of whatever the player was showing.
func (p *Player) open(builtIn examples.Lesson) tui.Request {
	if builtIn.Name == lesson.Course {
		p.Halt()
		return tui.OpenCourse{}
	}

	p.LoadExample(builtIn)
	return tui.Show{Screen: p}
}

// lacksText reports whether a scene's view needs a text and has none. A lesson may mean to show that.
func (p *Player) lacksText(scene examples.Scene) bool {
	_, isAlone := p.guide.(noGuide)
	return isAlone && scene.NeedsText() && (scene.Text == nil || scene.Text.Len() == 0)
}

// confirm takes the text on offer. In predict mode, it lets the key that answers a question lead to the next.
func (p *Player) confirm() {
	switch {
	case p.lacksText(p.scene):
		p.useStrings(offeredText(p.scene.Pattern), p.scene.Pattern)
	case p.IsPredicting():
		p.StepOn()
	}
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

// chooseConvention opens the list of conventions. A question that was open comes back after it.
func (p *Player) chooseConvention() {
	question, _ := p.dialog.(*dialog.Prediction)

	// While the learner is being asked, the list must not show the table that they need.
	var secret *algo.Pattern
	if question != nil || p.IsPredicting() {
		secret = p.scene.Pattern
	}

	p.OpenDialog(dialog.Books(p.Display(), dialog.SampleUnlike(secret), new(p.Display().Convention)))
	p.setAside = question
}

// useBook takes the convention of the user's book, or nil if they are not sure of it.
func (p *Player) useBook(convention *algo.Convention) {
	p.settings.ChooseBook(convention)
	if p.scene.Convention != nil {
		p.scene.Convention = new(p.settings.Convention)
	}

	if question, isAsking := p.dialog.(*dialog.Prediction); isAsking {
		question.ConventionChanged()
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
	if p.Why && p.Display().Offered() == 0 {
		p.extras.asked = 0
	}
}

func (p *Player) toggleCost() {
	if !hasCost(p.scene) {
		p.say("notice.no_cost")
		return
	}
	p.toggleExtra(views.Cost)
}

func (p *Player) toggleExtra(part views.Parts) {
	offered := p.Display().Offered()
	if p.scene.View == render.Compare { // there the cost takes the footprints' place, so it is never offered
		offered &^= views.Cost
	}

	p.extras.toggle(part, offered)
	if offered == 0 { // on a small screen the reasons would hide it
		p.Why = false
	}
}

// changeSpeed says what the speed has become, unless play is showing it already.
func (p *Player) changeSpeed(by int) {
	p.clock.changeSpeed(by)
	if !p.clock.playing {
		p.notice = func(d screen.Display) string { return d.Say("notice.speed", locale.Args{"speed": p.clock.label()}) }
	}
}

// isPlain reports whether there is nothing for Esc to close.
func (p *Player) isPlain() bool {
	hasExtra := p.extras.asked&^p.Display().Offered() != 0 || p.extras.codeFirst
	return !p.Why && !hasExtra && !p.IsPredicting() && p.closeUp == nil && !p.IsSeeking()
}

// cancel goes back to the plain player: nothing asked for, no predict mode and no seek
// under way. From the plain player it goes home.
func (p *Player) cancel() tui.Request {
	if p.isPlain() {
		p.Halt()
		return tui.GoHome{}
	}

	p.Why = false
	p.extras.asked = 0
	p.extras.codeFirst = false
	p.StopPredicting()
	p.leaveCloseUp()
	p.stopSeeking()
	return nil
}
