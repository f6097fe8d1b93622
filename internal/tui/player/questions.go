package player

import (
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/views/roster"
	"kmpviz/render"
)

// questioner returns who asks the questions. Predict mode asks at every decision,
// and so takes the place of a lesson's own question.
func (p *Player) questioner() Questioner {
	if p.predictor != nil {
		return p.predictor
	}
	return p.guide
}

// IsPredicting reports whether predict mode is on.
func (p *Player) IsPredicting() bool { return p.predictor != nil }

// StopPredicting leaves predict mode.
func (p *Player) StopPredicting() { p.predictor = nil }

func (p *Player) togglePredict() {
	if p.IsPredicting() {
		p.StopPredicting()
		return
	}

	if !roster.Of(p.scene.View).Predicts {
		p.switchView(render.Search)
	}

	step := p.Step()
	if p.AtEnd() {
		step = 0
	}

	// The other views start again, since they may stand where they show the answers.
	clear(p.steps)
	p.clock.pause()
	p.SetStep(step)
	p.predictor = newPredictor(p)
}

// takeAnswer records an answer and shows the right one. An answer that was given by
// sliding has a picture of its own, which stays until the next move.
func (p *Player) takeAnswer(answer dialog.Answer) {
	p.questioner().Record(answer)

	if !answer.Slides() {
		from := p.Step()
		p.SetStep(answer.Reveal)
		p.AnimateFrom(from)
	}
}

// forgetQuestions drops what was asked of a search that has since been changed.
func (p *Player) forgetQuestions() {
	p.guide.SearchChanged()
	if p.IsPredicting() {
		p.predictor.SearchChanged()
	}
}

// clearFeedback takes predict mode's latest answer off the screen.
func (p *Player) clearFeedback() {
	if p.IsPredicting() {
		p.predictor.clearFeedback()
	}
}
