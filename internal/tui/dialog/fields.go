package dialog

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
)

// TwoFields are two lines to fill in, one under the other. Enter goes from the first to the second.
type TwoFields struct {
	labelIDs [2]string
	fields   [2]field
	focus    int   // 0 or 1
	problem  error // with the field in focus
}

// NewTwoFields returns blank fields, given the messages that label them.
func NewTwoFields(firstID, secondID string) *TwoFields {
	return &TwoFields{labelIDs: [2]string{firstID, secondID}}
}

// Values returns what the fields hold.
func (f *TwoFields) Values() (first, second string) {
	return f.fields[0].String(), f.fields[1].String()
}

// Fill replaces what the fields hold, and puts the focus on the second.
func (f *TwoFields) Fill(first, second string) {
	f.fields = [2]field{newField(first), newField(second)}
	f.focus = 1
}

// IsOnSecond reports whether the second field has the focus.
func (f *TwoFields) IsOnSecond() bool { return f.focus == 1 }

// RefuseFirst puts the focus on the first field, and says what is wrong with it until the next key.
func (f *TwoFields) RefuseFirst(problem error) {
	f.focus = 0
	f.problem = problem
}

// RefuseSecond is [TwoFields.RefuseFirst] for the second field.
func (f *TwoFields) RefuseSecond(problem error) {
	f.focus = 1
	f.problem = problem
}

var switchField = keys.Named("tab", "shift+tab", "up", "down")

// Press implements [Dialog]. It gives [Entered] or [Closed].
func (f *TwoFields) Press(msg tea.KeyMsg, _ screen.Display) Result {
	f.problem = nil

	switch {
	case key.Matches(msg, keys.Cancel):
		return Closed{}
	case key.Matches(msg, keys.Confirm) && f.IsOnSecond():
		return Entered{}
	case key.Matches(msg, keys.Confirm, switchField):
		f.focus = 1 - f.focus
	default:
		f.fields[f.focus].press(msg)
	}
	return nil
}

// Draw implements [Dialog]. It gives the fields, and their hints as the foot.
func (f *TwoFields) Draw(d screen.Display) (cover, foot canvas.Block) {
	enter := hint("Enter", "next")
	if f.IsOnSecond() {
		enter = hint("Enter", "apply")
	}

	return slices.Concat(f.drawField(d, 0), f.drawField(d, 1)), canvas.Block{fieldHints(d, enter)}
}

func fieldHints(d screen.Display, enter screen.Hint) canvas.Line {
	return d.Hints(hint(d.Glyphs.ArrowsUp, "field"), hint("Ctrl+U", "clear"), enter, hint("Esc", "return"))
}

func (f *TwoFields) drawField(d screen.Display, k int) canvas.Block {
	hasFocus := k == f.focus
	line := fieldLabel(d, d.Word(f.labelIDs[k]), d.Word(f.labelIDs[1-k]), hasFocus)
	f.fields[k].draw(&line, d, d.Glyphs.Safe, hasFocus)

	var problem error
	if hasFocus {
		problem = f.problem
	}
	return withProblem(d, line.Button(canvas.Choose, int64(k)), problem)
}

// fieldLabel draws what stands before a field, so that it lines up with another.
func fieldLabel(d screen.Display, label, other string, hasFocus bool) canvas.Line {
	padding := canvas.Widest(label, other) - canvas.Width(label) + 1

	var line canvas.Line
	if hasFocus {
		line.Put(1, canvas.Accent, d.Glyphs.Right)
	}
	line.Put(3, canvas.Strong, label+strings.Repeat(" ", padding))
	return line
}
