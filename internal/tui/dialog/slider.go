package dialog

import (
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views/slide"
)

// A slider takes an answer of one number, which is typed or, where the
// prediction allows, given by sliding the pattern.
type slider struct {
	quiz.Prediction
	prompt
	by int // 0 unless the pattern has been slid
}

var (
	slideOn   = keys.Named("right", "l")
	slideBack = keys.Named("left", "h")
)

func (sl *slider) press(msg tea.KeyMsg) {
	switch {
	case sl.Slides() && key.Matches(msg, slideOn):
		sl.by, sl.prompt = min(sl.by+1, sl.Fork.Furthest()), prompt{}
	case sl.Slides() && key.Matches(msg, slideBack):
		sl.by, sl.prompt = max(sl.by-1, 0), prompt{}
	case key.Matches(msg, keys.Named("l", "h")): // a held stepping key is no answer
	default:
		if sl.edit(msg); sl.String() != "" || msg.Type == tea.KeyBackspace {
			sl.by = 0 // a typed number is not tried out
		}
	}
}

// answer returns what has been given so far.
func (sl *slider) answer(s screen.Display) string {
	if sl.by > 0 {
		return strconv.Itoa(sl.Swap(s.Notation, sl.by))
	}
	return strings.TrimSpace(sl.String())
}

// Attempt returns the picture to show in place of the view, if there is one.
func (sl *slider) Attempt() *slide.Attempt {
	switch {
	case sl.Fork == nil:
		return nil
	case sl.Slides():
		return &slide.Attempt{Fork: *sl.Fork, By: sl.by}
	default:
		return &slide.Attempt{Fork: *sl.Fork, Status: slide.Landed}
	}
}

// ask draws a question with the answer after it, or under it if room is short.
func (sl *slider) ask(s screen.Display, question string) canvas.Block {
	const roomToType = 9
	shown := sl.prompt
	if sl.by > 0 {
		shown.field = newField(sl.answer(s))
	}
	words := s.Prose(canvas.Strong, question)
	if last := words[len(words)-1]; last.Width()+roomToType <= s.Width {
		return append(words[:len(words)-1], shown.following(s, last)...)
	}
	return append(words, shown.lines(s, "quiz.your_answer")...)
}

func (sl *slider) hints(s screen.Display) (hints []screen.Hint) {
	if sl.Slides() {
		hints = append(hints, hint(s.Glyphs.KeysAcross, "slide"))
	}
	return append(hints, hint("Enter", "answer"))
}
