package model

import (
	"cmp"
	"strconv"

	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/dialog"
	"kmpviz/internal/screen"
)

// leastRowsForView is what a lesson's note must leave to the view under it:
// enough for the aligned rows, the table and the narration.
const leastRowsForView = 15

// A lecture is a lesson being played.
type lecture struct {
	examples.Lesson
	at int
	// noteIsKnown is set once a note that doesn't fit has had its card, until it
	// fits again. card is that card, for as long as it may be open.
	noteIsKnown bool
	card        dialog.Dialog

	wrapped    canvas.Block // the note, which each key asks for several times
	wrappedFor wrapping
}

// A wrapping is all that the lines of a note depend on.
type wrapping struct {
	at     int
	screen screen.Screen
}

func (l *lecture) hasNext() bool { return l.at+1 < len(l.Scenes) }

func (l *lecture) title(s screen.Screen) canvas.Line {
	var line canvas.Line
	line.Put(1, canvas.Quiet, strconv.Itoa(l.at+1)+"/"+strconv.Itoa(len(l.Scenes)))
	title := s.Glyphs.Safe(cmp.Or(l.Scenes[l.at].Title.In(s.Language), l.Title.In(s.Language)))
	line.Put(line.Width()+2, canvas.Strong, canvas.Shorten(title, s.Width-line.Width()-3, s.Glyphs.Cut))
	lesson := s.Glyphs.Safe(l.Title.In(s.Language))
	if column := s.Width - 1 - canvas.Width(lesson); lesson != title && column > line.Width()+2 {
		line.Put(column, canvas.Quiet, lesson)
	}
	return line
}

func (l *lecture) note(s screen.Screen) canvas.Block {
	if l.wrappedFor == (wrapping{l.at, s}) {
		return l.wrapped
	}
	note := l.Scenes[l.at].Note.In(s.Language)
	if intro := l.Note.In(s.Language); l.at == 0 && intro != "" {
		note = intro + "\n" + note
	}
	l.wrapped, l.wrappedFor = s.Prose(canvas.Plain, note), wrapping{l.at, s}
	return l.wrapped
}

// page is the note for a card.
func (l *lecture) page(s screen.Screen) (title canvas.Line, text canvas.Block) {
	return l.title(s), l.note(s)
}

func (l *lecture) noteFits(s screen.Screen) bool {
	const chrome = 4 // tabs, title, bar and hints
	rows := len(l.note(s))
	return rows == 0 || s.Height-chrome-rows >= leastRowsForView
}

// head is what goes above the view: the title, and the note if it fits.
func (l *lecture) head(s screen.Screen) canvas.Block {
	if !l.noteFits(s) {
		return canvas.Block{l.title(s)}
	}
	return append(canvas.Block{l.title(s)}, l.note(s)...)
}
