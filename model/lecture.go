package model

import (
	"cmp"
	"strconv"

	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/screen"
)

// What a lesson's note must leave to the view under it: enough for the aligned
// rows, the table and the narration, or on a slide for the rows alone.
const leastRowsForView, leastRowsForSlide = 15, 8

// A lecture is a lesson being played.
type lecture struct {
	examples.Lesson
	at int
	// noteIsKnown is set once a note that doesn't fit has had its card, until it
	// fits again. card is that card, for as long as it may be open.
	noteIsKnown bool
	card        dialog.Dialog
	stage

	wrapped    canvas.Block // the note, which each key asks for several times
	wrappedFor wrapping
}

// A wrapping is all that the lines of a note depend on.
type wrapping struct {
	text   string
	screen screen.Display
}

func (l *lecture) hasNext() bool { return l.at+1 < len(l.Scenes) }

func (l *lecture) title(s screen.Display) canvas.Line {
	var line canvas.Line
	line.PutLine(1, canvas.Tile(canvas.Accent, strconv.Itoa(l.at+1)+"/"+strconv.Itoa(len(l.Scenes)), "  "))
	title := s.Glyphs.Safe(cmp.Or(l.Scenes[l.at].Title.In(s.Language), l.Title.In(s.Language)))
	line.Put(line.Width()+1, canvas.Strong, canvas.Shorten(title, s.Width-line.Width()-2, s.Glyphs.Cut))
	lesson := s.Glyphs.Safe(l.Title.In(s.Language))
	if column := s.Width - 1 - canvas.Width(lesson); lesson != title && column > line.Width()+2 {
		line.Put(column, canvas.Quiet, lesson)
	}
	return line
}

func (l *lecture) words(s screen.Display) string {
	if l.isExplained() {
		return l.Explanation.In(s.Language)
	}
	note := l.Scenes[l.at].Note.In(s.Language)
	if intro := l.Note.In(s.Language); l.at == 0 && intro != "" {
		return intro + "\n" + note
	}
	return note
}

func (l *lecture) note(s screen.Display) canvas.Block {
	if wanted := (wrapping{l.words(s), s}); wanted != l.wrappedFor {
		l.wrapped, l.wrappedFor = s.Aside(wanted.text), wanted
	}
	return l.wrapped
}

// page is the note for a card.
func (l *lecture) page(s screen.Display) (title canvas.Line, text canvas.Block) {
	return l.title(s), l.note(s)
}

func (l *lecture) noteFits(s screen.Display) bool {
	const chrome = 4 // tabs, title, bar and hints; or a title, a question and hints
	rows, least := len(l.note(s)), leastRowsForView
	if l.isSlide {
		least = leastRowsForSlide
	}
	return rows == 0 || s.Height-chrome-rows >= least
}

// head is what goes above the view: the title, and the note if it fits.
func (l *lecture) head(s screen.Display) canvas.Block {
	const roomy = 20
	head := canvas.Block{l.title(s)}
	if !l.noteFits(s) {
		return head
	}
	if l.isSlide && s.Height >= roomy {
		head = append(head, nil)
	}
	return append(head, l.note(s)...)
}
