package lessonscreen

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/screen"
)

// The rows that a note must leave to the rest of the screen.
const (
	rowsForBars  = 4  // tabs, title, bar and hints; or a title, a question and hints
	rowsForView  = 15 // the aligned rows, the table and the narration
	rowsForSlide = 8  // the aligned rows alone
)

// A wrappedNote keeps a note's lines, since each key asks for them several times.
type wrappedNote struct {
	text    string
	display screen.Display
	lines   canvas.Block
}

// noteText returns the scene's note, or its explanation once the question is answered.
// The lesson's own note comes before its first scene's.
func (s *Screen) noteText(d screen.Display) string {
	if s.script.isExplained() {
		return s.script.explanation.In(d.Language)
	}

	note := s.lesson.Scenes[s.at].Note.In(d.Language)
	if intro := s.lesson.Note.In(d.Language); s.at == 0 && intro != "" {
		return intro + "\n" + note
	}
	return note
}

func (s *Screen) note(d screen.Display) canvas.Block {
	text := s.noteText(d)
	if text != s.wrappedNote.text || d != s.wrappedNote.display {
		s.wrappedNote = wrappedNote{text, d, d.Note(text)}
	}
	return s.wrappedNote.lines
}

// noteFits reports whether the note has room above the view.
func (s *Screen) noteFits(d screen.Display) bool {
	needed := rowsForView
	if s.isSlide() {
		needed = rowsForSlide
	}

	rows := len(s.note(d))
	return rows == 0 || rows+rowsForBars+needed <= d.Height
}

// showNote opens the note on a card.
func (s *Screen) showNote() {
	s.player.OpenDialog(dialog.Note(func(d screen.Display) (title canvas.Line, text canvas.Block) {
		return s.title(d), s.note(d)
	}))
}

// keepNoteInSight opens the note on a card whenever it has no room above the
// view: as a scene begins, or because the size or the language has changed.
func (s *Screen) keepNoteInSight() {
	open := s.player.Dialog()

	if s.noteFits(s.player.Display()) {
		if open == s.noteCard {
			s.player.CloseDialog()
		}
		s.noteWasShown = false
		return
	}

	// The note comes before the scene's question, but waits for any other dialog.
	if !s.noteWasShown && (open == nil || open == s.script.prompt) {
		s.showNote()
		s.noteWasShown = true
		s.noteCard = s.player.Dialog()
	}
}
