package model

import (
	"cmp"

	"kmpviz/examples"
	"kmpviz/internal/dialog"
	"kmpviz/internal/screen"
)

func (a *app) open(lesson examples.Lesson, asLecture bool) {
	a.lecture, a.exam = nil, nil
	if asLecture {
		a.lecture = &lecture{Lesson: lesson}
		a.enterScene(0)
	} else {
		a.load(lesson.Scenes[0])
		a.caption = func(s screen.Screen) string {
			return cmp.Or(lesson.Scenes[0].Note.In(s.Language), lesson.Note.In(s.Language))
		}
	}
	if len(lesson.Notices) > 0 {
		a.notice = func(s screen.Screen) string {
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
	a.predictor.forget()
}

func (a *app) enterScene(k int) {
	a.lecture.at, a.lecture.noteIsKnown = k, false
	a.load(a.lecture.Scenes[k])
}

// keepNoteInSight opens the note on a card whenever it has no room above the
// view: as a scene begins, or because the screen or the language has changed.
func (a *app) keepNoteInSight() {
	switch l := a.lecture; {
	case l == nil || a.width == 0:
	case l.noteFits(a.screen()):
		if a.dialog == l.card {
			a.dialog = nil
		}
		l.noteIsKnown = false
	case !l.noteIsKnown && a.dialog == nil:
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
