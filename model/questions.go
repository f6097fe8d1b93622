package model

import (
	"cmp"

	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views/slide"
)

// stopAtQuestion returns how far a move towards a step may go. Predict mode
// asks at every decision, and so takes the place of a lesson's own question.
func (a *app) stopAtQuestion(step int64) int64 {
	switch l := a.lecture; {
	case a.predictor != nil:
		a.predictor.hush()
		var question *dialog.Question
		if step, question = a.predictor.limit(a.player, step); question != nil {
			a.show(question)
		}
	case a.awaitsAnswer() && a.step() <= l.question.At:
		step = min(step, l.question.At)
	}
	return step
}

// awaitsAnswer reports whether the lesson's question is still to come.
func (a *app) awaitsAnswer() bool {
	return a.lecture != nil && a.predictor == nil && a.lecture.isPending(a.player)
}

// askIfDue opens the lesson's question at its step, once nothing else is open.
func (a *app) askIfDue() {
	if l := a.lecture; a.awaitsAnswer() && a.dialog == nil && a.step() == l.question.At {
		l.asking = cmp.Or(l.asking, dialog.Ask(l.prediction(a.player), nil))
		a.show(l.asking)
	}
}

// mark acts on an answer. One that was slid to has a picture of its own, which
// stays until the next move; any other goes to the step that shows it.
func (a *app) mark(answer dialog.Predicted) {
	if l := a.lecture; a.predictor != nil {
		a.predictor.record(a.scene.View, answer)
	} else {
		l.answer, l.asking = &answer, nil
		l.noteIsKnown = l.noteIsKnown && !l.isExplained()
	}
	if from := a.step(); !answer.Slides() {
		a.resume(answer.Reveal)
		a.animate(from, unhurried)
	}
}

// forgetWhatWasGiven drops the feedback on a number, which another convention would misread.
func (a *app) forgetWhatWasGiven() {
	a.predictor.hush()
	if l := a.lecture; l != nil && l.answer != nil {
		l.answer = &dialog.Predicted{Prediction: l.answer.Prediction}
	}
}

// shownAnswer returns the answer that the screen is about, if any.
func (a *app) shownAnswer() *dialog.Predicted {
	switch {
	case a.predictor != nil:
		return a.predictor.latest
	case a.lecture != nil:
		return a.lecture.shownAnswer(a.player)
	default:
		return nil
	}
}

// attempt returns the learner's own shift, while that is on the screen.
func (a *app) attempt(s screen.Display) *slide.Attempt {
	if question, isOpen := a.dialog.(*dialog.Question); isOpen {
		return question.Attempt()
	}
	if answer := a.shownAnswer(); answer != nil {
		return answer.Attempt(s)
	}
	return nil
}

func (a *app) beginExam(exam dialog.Dialog) {
	a.exam = exam
	a.show(exam)
}
