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

// wrappedNotes keeps the lines of a scene's note and explanation, since each key asks for them several times.
type wrappedNotes struct {
	noteText, explanationText string
	display                   screen.Display
	note, explanation         canvas.Block
}

// noteText returns the scene's note. The lesson's own note comes before its first scene's.
func (s *Screen) noteText(d screen.Display) string {
	note := s.lesson.Scenes[s.at].Note.In(d.Language)
	if intro := s.lesson.Note.In(d.Language); s.at == 0 && intro != "" {
		return intro + "\n" + note
	}
	return note
}

func (s *Screen) wrap(d screen.Display) wrappedNotes {
	note := s.noteText(d)
	explanation := s.script.explanation.In(d.Language)

	if note != s.wrapped.noteText || explanation != s.wrapped.explanationText || d != s.wrapped.display {
		s.wrapped = wrappedNotes{note, explanation, d, d.Note(note), d.Note(explanation)}
	}
	return s.wrapped
}

// note returns the scene's note, or its explanation once the question is answered.
func (s *Screen) note(d screen.Display) canvas.Block {
	if s.script.isExplained() {
		return s.wrap(d).explanation
	}
	return s.wrap(d).note
}

// noteRows returns the rows that are kept for the note. If it can, it keeps enough for both
// the note and the explanation, so that the picture doesn't move when one replaces the other.
func (s *Screen) noteRows(d screen.Display) int {
	wrapped := s.wrap(d)
	if both := max(len(wrapped.note), len(wrapped.explanation)); both <= s.roomForNote(d) {
		return both
	}
	return len(s.note(d))
}

// roomForNote returns how many rows a note may take above the view.
func (s *Screen) roomForNote(d screen.Display) int {
	needed := rowsForView
	if s.isSlide() {
		needed = rowsForSlide
	}
	return max(d.Height-rowsForBars-needed, 0)
}

// noteFits reports whether the note has room above the view.
func (s *Screen) noteFits(d screen.Display) bool { return len(s.note(d)) <= s.roomForNote(d) }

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
