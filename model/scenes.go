package model

import (
	"cmp"

	"kmpviz/examples"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views"
)

func (a *app) open(lesson examples.Lesson, asLecture bool) {
	a.lecture, a.exam = nil, nil
	if asLecture {
		a.lecture = &lecture{Lesson: lesson}
		a.enterScene(0)
	} else {
		a.load(lesson.Scenes[0])
		a.caption = func(s screen.Display) string {
			return cmp.Or(lesson.Scenes[0].Note.In(s.Language), lesson.Note.In(s.Language))
		}
	}
	if len(lesson.Notices) > 0 {
		a.notice = func(s screen.Display) string {
			var told []string
			for _, notice := range lesson.Notices {
				told = append(told, s.Explain(notice))
			}
			return s.Sentences(told...)
		}
	}
}

func (a *app) load(scene examples.Scene) {
	a.player, a.caption = newPlayer(scene), nil
	a.clock.pause()
	a.dropQuestions()
}

// dropQuestions forgets what was asked of a search that has since been changed.
func (a *app) dropQuestions() {
	a.predictor.forget()
	if a.lecture != nil {
		a.lecture.stage = stage{}
	}
}

func (a *app) enterScene(k int) {
	l := a.lecture
	scene := l.Scenes[k]
	directions := stage{Why: scene.Why, Question: scene.Question, Explanation: scene.Explanation}
	if scene.Show != nil {
		directions.IsSlide = true
		directions.Hidden = views.AllParts &^ views.Parts(*scene.Show)
	}
	a.why = directions.Why || a.why && !l.Why && !directions.IsSlide // the reader's own choice stays
	a.load(l.Scenes[k])
	l.at, l.noteIsKnown, l.stage = k, false, directions
	l.follow(a.player)
}

// enterSceneAtItsEnd is the way back through a lesson.
func (a *app) enterSceneAtItsEnd(k int) {
	l := a.lecture
	a.enterScene(k)
	l.noteIsKnown = true
	if a.predictor != nil { // its end would give its answers away
		return
	}
	end := a.lastStep()
	if l.question != nil {
		l.answer = &dialog.Predicted{Prediction: l.prediction(a.player)}
		end = max(end, l.answerStep())
	}
	a.resume(end)
}

// keepLessonInStep brings up whatever a lesson has to show or ask by now.
func (a *app) keepLessonInStep() {
	if a.lecture != nil && a.width > 0 {
		a.lecture.follow(a.player)
		a.keepNoteInSight()
		a.askIfDue()
	}
}

// keepNoteInSight opens the note on a card whenever it has no room above the
// view: as a scene begins, or because the screen or the language has changed.
func (a *app) keepNoteInSight() {
	switch l := a.lecture; {
	case l.noteFits(a.screen()):
		if a.dialog == l.card {
			a.dialog = nil
		}
		l.noteIsKnown = false
	case !l.noteIsKnown && (a.dialog == nil || a.dialog == l.asking):
		a.showNote()
		l.noteIsKnown, l.card = true, a.dialog
	}
}

func (a *app) turnScene(by int) {
	if a.lecture == nil {
		a.say("notice.no_lesson")
	} else if k := a.lecture.at + by; 0 <= k && k < len(a.lecture.Scenes) {
		a.enterScene(k)
	}
}

// firstStep and lastStep bound a lesson's scene in the view that it came with.
func (a *app) firstStep() int64 {
	if a.lecture != nil && a.scene.View == a.opening {
		return a.scene.Step
	}
	return 0
}

func (a *app) lastStep() int64 {
	last, final := a.timeline().Last()
	if !final {
		last = theEnd
	}
	if a.lecture != nil && a.scene.View == a.opening && a.scene.LastStep > 0 {
		return min(a.scene.LastStep, last)
	}
	return last
}

func (a *app) showNote() {
	if a.lecture == nil {
		a.say("notice.no_lesson")
		return
	}
	a.show(dialog.Note(a.lecture.page))
}
