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

// A numberInput takes an answer of one number. The learner types it or, where the
// prediction allows, gives it by sliding the pattern.
type numberInput struct {
	quiz.Prediction
	prompt
	shift int // how far the pattern has been slid
}

func (in *numberInput) press(msg tea.KeyMsg) {
	switch {
	case in.Slides() && key.Matches(msg, keys.Right):
		in.slideTo(min(in.shift+1, in.Choice.Furthest()))
	case in.Slides() && key.Matches(msg, keys.Left):
		in.slideTo(max(in.shift-1, 0))
	case key.Matches(msg, keys.Named("l", "h")):
		// A stepping key that is still held down is no answer.
	default:
		in.edit(msg)

		// A typed number is not tried out, so the pattern goes back.
		if in.String() != "" || msg.Type == tea.KeyBackspace {
			in.shift = 0
		}
	}
}

// slideTo moves the pattern, and drops whatever was typed.
func (in *numberInput) slideTo(shift int) {
	in.shift = shift
	in.prompt = prompt{}
}

// given returns the answer so far.
func (in *numberInput) given(d screen.Display) string {
	if in.shift > 0 {
		return strconv.Itoa(in.ConvertShift(d.Notation, in.shift))
	}
	return strings.TrimSpace(in.String())
}

// Attempt returns the picture to show in place of the view, if there is one.
func (in *numberInput) Attempt() *slide.Attempt {
	switch {
	case in.Choice == nil:
		return nil
	case in.Slides():
		return &slide.Attempt{ShiftChoice: *in.Choice, By: in.shift}
	default:
		return &slide.Attempt{ShiftChoice: *in.Choice, Status: slide.Landed}
	}
}

// drawQuestion draws a question with the answer after it, or under it if room is short.
func (in *numberInput) drawQuestion(d screen.Display, question string) canvas.Block {
	const roomToType = 9

	shown := in.prompt
	if in.shift > 0 {
		shown.field = newField(in.given(d))
	}

	lines := d.Prose(canvas.Strong, question)
	last := len(lines) - 1
	if lines[last].Width()+roomToType <= d.Width {
		return append(lines[:last], shown.drawAfter(d, lines[last])...)
	}
	return append(lines, shown.drawLabelled(d, "quiz.your_answer")...)
}

// hints returns those for giving the answer.
func (in *numberInput) hints(d screen.Display) []screen.Hint {
	if in.Slides() {
		return []screen.Hint{hint(d.Glyphs.KeysAcross, "slide"), hint("Enter", "answer")}
	}
	return []screen.Hint{hint("Enter", "answer")}
}
