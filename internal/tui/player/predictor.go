package player

import (
	"kmpviz/algo/exercise"
	"kmpviz/internal/canvas"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/replay"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views/roster"
	"kmpviz/render"
)

// A predictor is predict mode: a [Questioner] that asks for every decision once, and keeps the score.
type predictor struct {
	player   *Player
	score    quiz.Score
	answered map[decisionKey]bool
	latest   *dialog.Answer // shown until the next move
}

// A decisionKey tells one decision from all others in a scene.
type decisionKey struct {
	view   render.View
	kind   exercise.Kind
	reveal int64
}

func newPredictor(player *Player) *predictor {
	return &predictor{player: player, answered: map[decisionKey]bool{}}
}

func (p *predictor) keyOf(decision replay.Decision) decisionKey {
	return decisionKey{p.player.scene.View, decision.Kind, decision.Reveal}
}

// StopAtQuestion opens the question too, if one stops the move.
func (p *predictor) StopAtQuestion(step int64) int64 {
	p.clearFeedback()

	timeline := p.player.Timeline()
	last, _ := timeline.Last()
	step = min(step, last)

	isNew := func(decision replay.Decision) bool { return !p.answered[p.keyOf(decision)] }
	decision, at, found := replay.FirstDecision(timeline, p.player.Step(), step, isNew)
	if !found {
		return step
	}

	prediction := quiz.Prediction{Decision: decision, Pattern: p.player.scene.Pattern}
	p.player.OpenDialog(dialog.Ask(prediction, &p.score))
	return at
}

func (p *predictor) Record(answer dialog.Answer) {
	p.score.Add(answer.Stage == quiz.Right)
	p.answered[p.keyOf(answer.Decision)] = true
	p.latest = &answer
}

func (p *predictor) ShownAnswer() *dialog.Answer { return p.latest }

func (p *predictor) SearchChanged() {
	clear(p.answered)
	p.clearFeedback()
}

func (p *predictor) ConventionChanged() { p.clearFeedback() }

func (p *predictor) clearFeedback() { p.latest = nil }

// foot draws what stands between questions: a notice if there is one, with the hints and the score.
func (p *predictor) foot(d screen.Display, notice canvas.Block) canvas.Block {
	text := notice
	if text == nil {
		text = p.status(d)
	}

	hints := d.Hints(hint(d.Glyphs.KeysAcross, "step"), hint("p", "leave"))
	return d.FootWithScore(text, hints, p.score.Say(d.Printer))
}

// status says how the latest answer went, or else what to do next.
func (p *predictor) status(d screen.Display) canvas.Block {
	switch {
	case p.latest != nil:
		return p.latest.Feedback(d)
	case !roster.Of(p.player.scene.View).Predicts:
		return d.Prose(canvas.Quiet, d.Word("predict.nothing"))
	case p.player.AtEnd():
		return d.Prose(canvas.Strong, d.Word("predict.over"))
	default:
		return d.Prose(canvas.Quiet, d.Word("predict.ready"))
	}
}
