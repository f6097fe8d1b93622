package model

import (
	"cmp"

	"kmpviz/algo/exercise"
	"kmpviz/examples"
	"kmpviz/internal/lesson"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/views"
)

// A stage is a scene's directions being carried out.
type stage struct {
	Why, IsSlide bool
	Hidden       views.Parts
	Question     exercise.Kind
	Explanation  examples.Prose

	question *lesson.Stop      // nil until the index has reached the scene
	asking   *dialog.Question  // kept while another dialog is open, with what was typed
	answer   *dialog.Predicted // nil until it is given
	isSlide  bool              // for as long as the player keeps to the scene's view and steps
}

// follow keeps up with the player.
func (st *stage) follow(p *player) {
	isOnScene := p.scene.View == p.opening
	if st.Question != exercise.None && st.question == nil && isOnScene && !p.waiting() {
		// It can be missing only if a program has changed the scene since it was loaded.
		if question, found := lesson.FindStop(st.Question, p.timeline(), p.scene.Step, p.scene.LastStep); found {
			st.question = &question
		}
	}
	end := cmp.Or(p.scene.LastStep, theEnd)
	if st.answer != nil {
		end = max(end, st.answerStep())
	}
	st.isSlide = st.IsSlide && isOnScene && p.scene.Step <= p.step() && p.step() <= end
}

// isPending reports whether the question has still to be answered in the player's view.
func (st *stage) isPending(p *player) bool {
	return st.question != nil && st.answer == nil && p.scene.View == p.opening
}

func (st *stage) isExplained() bool { return st.answer != nil && st.Explanation != nil }

func (st *stage) prediction(p *player) quiz.Prediction {
	return quiz.Prediction{Decision: st.question.Decision, Pattern: p.scene.Pattern}
}

// answerStep returns the step at which the answer is shown.
func (st *stage) answerStep() int64 {
	if st.question.Slides() {
		return st.question.At
	}
	return st.question.Reveal
}

// shownAnswer returns the answer while the player is at that step.
func (st *stage) shownAnswer(p *player) *dialog.Predicted {
	if st.answer == nil || p.scene.View != p.opening || p.step() != st.answerStep() {
		return nil
	}
	return st.answer
}
