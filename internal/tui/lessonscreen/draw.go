package lessonscreen

import (
	"cmp"
	"fmt"

	"kmpviz/algo/exercise"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/tui/player"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views"
)

// LayOut implements [tui.Screen].
func (s *Screen) LayOut() widget.Layout {
	d := s.player.Display()

	content := s.player.Content(player.Footer{Hints: s.hints(d), NoBar: s.isSlide()})
	content.Head = s.head(d)
	content.NoTabs = s.isSlide()
	if s.isSlide() {
		content.Asked |= views.Parts(*s.script.show)
		content.Hidden = views.AllParts &^ content.Asked
	}
	if content.Attempt != nil {
		content.Attempt.IsSilent = s.script.isExplained() && s.noteFits(d)
	}

	if s.awaitsAnswer() {
		content.Conceal = true
		if s.script.stop.Kind == exercise.Comparisons {
			content.Hidden |= views.Counts
		}
	}
	return d.LayOut(content)
}

// isSlide reports whether the scene is shown as a slide. It is only while the
// player keeps to the scene's own view and steps.
func (s *Screen) isSlide() bool {
	if s.script.show == nil || !s.player.InOpeningView() {
		return false
	}

	first, last := s.Bounds()
	if s.script.answer != nil {
		last = max(last, s.script.answerStep())
	}
	return first <= s.player.Step() && s.player.Step() <= last
}

// head is what goes above the view: the title, and the note if it fits.
func (s *Screen) head(d screen.Display) canvas.Block {
	const heightForGap = 20

	head := canvas.Block{s.title(d)}
	if !s.noteFits(d) {
		return head
	}

	if s.isSlide() && d.Height >= heightForGap {
		head = append(head, nil)
	}
	return append(head, s.note(d).Rows(s.noteRows(d))...)
}

// title draws the scene's number and title, and at the right the lesson's title if that fits.
func (s *Screen) title(d screen.Display) canvas.Line {
	lessonTitle := d.Glyphs.Safe(s.lesson.Title.In(d.Language))
	sceneTitle := cmp.Or(d.Glyphs.Safe(s.lesson.Scenes[s.at].Title.In(d.Language)), lessonTitle)
	number := fmt.Sprintf("%d/%d", s.at+1, len(s.lesson.Scenes))

	var line canvas.Line
	line.PutLine(1, canvas.Tile(canvas.Accent, number, "  "))
	line.Put(line.Width()+1, canvas.Strong, canvas.Shorten(sceneTitle, d.Width-line.Width()-2, d.Glyphs.Ellipsis))

	column := d.Width - 1 - canvas.Width(lessonTitle)
	if lessonTitle != sceneTitle && column > line.Width()+2 {
		line.Put(column, canvas.Quiet, lessonTitle)
	}
	return line
}

var hint = screen.HintFor

func (s *Screen) hints(d screen.Display) []screen.Hint {
	var hints []screen.Hint
	if s.hasNextScene() || !s.player.AtEnd() {
		hints = append(hints, hint("PgDn", "next"))
	}
	hints = append(hints, hint("PgUp", "back"))
	if !s.noteFits(d) {
		hints = append(hints, hint("t", "note"))
	}
	hints = append(hints, hint("] [", "scene"))

	// A slide keeps quiet about the player's other keys until the last scene.
	switch {
	case s.isSlide() && s.hasNextScene():
		return append(hints, hint("L", "language"), hint("q", "quit"), hint("?", "help"), s.player.EscHint())
	case !s.isSlide():
		hints = append(hints, s.player.PlayHint(), hint("p", "predict"), hint("w", "why"))
	}
	return append(hints, s.player.LesserHints()...)
}
