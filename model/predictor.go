package model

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

// A predictor knows which decisions the learner has still to be asked for.
type predictor struct {
	score    quiz.Score
	answered map[decisionKey]bool
	latest   *dialog.Predicted // until the next move
}

type decisionKey struct {
	view   render.View
	kind   exercise.Kind
	reveal int64
}

func newPredictor() *predictor { return &predictor{answered: map[decisionKey]bool{}} }

// forget and hush may be called outside predict mode, and then do nothing.
func (p *predictor) forget() {
	if p != nil {
		clear(p.answered)
	}
	p.hush()
}

func (p *predictor) hush() {
	if p != nil {
		p.latest = nil
	}
}

func (p *predictor) record(view render.View, answer dialog.Predicted) {
	p.score.Add(answer.IsRight)
	p.answered[decisionKey{view, answer.Kind, answer.Reveal}], p.latest = true, &answer
}

// limit returns how far a player may go towards a step, and the question that
// stops it there, if one does.
func (p *predictor) limit(from *player, target int64) (int64, *dialog.Question) {
	timeline, scene := from.timeline(), from.scene
	last, _ := timeline.Last()
	isNew := func(d replay.Decision) bool { return !p.answered[decisionKey{scene.View, d.Kind, d.Reveal}] }
	if decision, at, found := replay.FirstDecision(timeline, from.step(), min(target, last), isNew); found {
		return at, dialog.Ask(quiz.Prediction{Decision: decision, Pattern: scene.Pattern}, &p.score)
	}
	return min(target, last), nil
}

// foot draws what stands between questions: a notice, or else feedback.
func (p *predictor) foot(s screen.Display, at *player, notice canvas.Block) canvas.Block {
	switch {
	case notice != nil:
	case p.latest != nil:
		notice = p.latest.Feedback(s)
	case !roster.Of(at.scene.View).Predicts:
		notice = s.Prose(canvas.Quiet, s.Word("predict.nothing"))
	case at.atEnd():
		notice = s.Prose(canvas.Strong, s.Word("predict.over"))
	default:
		notice = s.Prose(canvas.Quiet, s.Word("predict.ready"))
	}
	return s.Scored(notice, s.Hints(hint(s.Glyphs.KeysAcross, "step"), hint("p", "leave")), p.score.Say(s.Printer))
}
