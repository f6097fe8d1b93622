package model

import (
	"cmp"
	"strconv"

	"kmpviz/examples"
	"kmpviz/internal/canvas"
)

// leastRowsForView is what a lesson's note must leave to the view under it:
// enough for the aligned rows, the table and the narration.
const leastRowsForView = 15

// A lecture is a lesson being played.
type lecture struct {
	examples.Lesson
	at int
}

func (l *lecture) hasNext() bool { return l.at+1 < len(l.Scenes) }

func (a *app) enterScene(k int) {
	a.lecture.at = k
	a.load(a.lecture.Scenes[k])
	a.introduceScene()
}

// introduceScene opens the note on a card if it doesn't fit above the view.
func (a *app) introduceScene() {
	if a.width > 0 && a.lecture != nil && !a.noteFits() {
		a.showNote()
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

func (a *app) sceneTitle() canvas.Line {
	l, s := a.lecture, a.screen()
	var line canvas.Line
	line.Put(1, canvas.Quiet, strconv.Itoa(l.at+1)+"/"+strconv.Itoa(len(l.Scenes)))
	title := s.Glyphs.Safe(cmp.Or(a.scene.Title.In(a.language), l.Title.In(a.language)))
	line.Put(line.Width()+2, canvas.Strong, canvas.Shorten(title, a.width-line.Width()-3, s.Glyphs.Cut))
	lesson := s.Glyphs.Safe(l.Title.In(a.language))
	if column := a.width - 1 - canvas.Width(lesson); lesson != title && column > line.Width()+2 {
		line.Put(column, canvas.Quiet, lesson)
	}
	return line
}

func (a *app) sceneNote() canvas.Block {
	note := a.scene.Note.In(a.language)
	if intro := a.lecture.Note.In(a.language); a.lecture.at == 0 && intro != "" {
		note = intro + "\n" + note
	}
	return a.screen().Prose(canvas.Plain, note)
}

func (a *app) noteFits() bool {
	const chrome = 4 // tabs, title, bar and hints
	rows := len(a.sceneNote())
	return rows == 0 || a.height-chrome-rows >= leastRowsForView
}

func (a *app) lectureHead() canvas.Block {
	if a.lecture == nil {
		return nil
	}
	if !a.noteFits() {
		return canvas.Block{a.sceneTitle()}
	}
	return append(canvas.Block{a.sceneTitle()}, a.sceneNote()...)
}

func (a *app) showNote() {
	if a.lecture == nil {
		a.say("notice.no_lesson")
		return
	}
	a.show(&card{title: a.sceneTitle, lines: a.sceneNote, before: a.stepBack})
}
