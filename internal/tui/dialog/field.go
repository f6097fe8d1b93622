package dialog

import (
	"slices"
	"strings"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/clipperhouse/uax29/v2/graphemes"

	"kmpviz/internal/canvas"
	"kmpviz/internal/tui/screen"
)

// nearby is how many bytes on each side of the cursor are split into characters:
// more than a screen shows, however long the text is.
const nearby = 2048

// A field is a line of text being edited. It is not Bubbles' textinput, which
// turns pasted tabs and line breaks into spaces and overflows on wide text.
type field struct {
	before, after []byte // the text on each side of the cursor
}

func newField(text string) field { return field{before: []byte(text)} }

func (f *field) String() string { return string(f.before) + string(f.after) }

func characters(text []byte) []string {
	var chars []string
	for clusters := graphemes.FromString(string(text)); clusters.Next(); {
		chars = append(chars, clusters.Value())
	}
	return chars
}

// left returns the nearby characters before the cursor, the nearest first.
func (f *field) left() []string {
	start := max(len(f.before)-nearby, 0)
	for start < len(f.before) && !utf8.RuneStart(f.before[start]) {
		start++
	}

	chars := characters(f.before[start:])
	slices.Reverse(chars)
	return chars
}

// right returns the nearby characters after the cursor, the nearest first.
func (f *field) right() []string { return characters(f.after[:min(len(f.after), nearby)]) }

// takeLeft removes and returns the character before the cursor, if there is one.
func (f *field) takeLeft() string {
	if len(f.before) == 0 {
		return ""
	}

	char := f.left()[0]
	f.before = f.before[:len(f.before)-len(char)]
	return char
}

// takeRight removes and returns the character after the cursor, if there is one.
func (f *field) takeRight() string {
	if len(f.after) == 0 {
		return ""
	}

	char := f.right()[0]
	f.after = f.after[len(char):]
	return char
}

func (f *field) press(msg tea.KeyMsg) {
	switch msg.Type {
	case tea.KeyRunes, tea.KeySpace:
		f.before = append(f.before, string(msg.Runes)...)
	case tea.KeyBackspace, tea.KeyCtrlH:
		f.takeLeft()
	case tea.KeyDelete, tea.KeyCtrlD:
		f.takeRight()
	case tea.KeyLeft, tea.KeyCtrlB:
		f.after = append([]byte(f.takeLeft()), f.after...)
	case tea.KeyRight, tea.KeyCtrlF:
		f.before = append(f.before, f.takeRight()...)
	case tea.KeyHome, tea.KeyCtrlA:
		*f = field{after: slices.Concat(f.before, f.after)}
	case tea.KeyEnd, tea.KeyCtrlE:
		*f = field{before: slices.Concat(f.before, f.after)}
	case tea.KeyCtrlU:
		*f = field{}
	default:
	}
}

// draw adds as much of the field to a line as the display has room for. show makes
// one character safe to draw. The cursor is a mark of its own, since NO_COLOR leaves
// no reverse video.
func (f *field) draw(line *canvas.Line, d screen.Display, show func(char string) string, hasFocus bool) {
	// Kept free: a space before the text, the cursor, and a mark at each cut end.
	room := d.Width - line.Width() - 4

	// What follows the cursor is sure of a third of the room, and gets any that is left over.
	reserved := canvas.Width(strings.Join(fitting(f.right(), room/3, show, d.Glyphs.Ellipsis), ""))
	left := fitting(f.left(), room-reserved, show, d.Glyphs.Ellipsis)
	slices.Reverse(left)
	before := strings.Join(left, "")
	after := strings.Join(fitting(f.right(), room-canvas.Width(before), show, d.Glyphs.Ellipsis), "")

	line.Add(canvas.Plain, " "+before)
	if hasFocus {
		line.Add(canvas.Accent, d.Glyphs.Cursor)
	}
	line.Add(canvas.Plain, after)
}

// fitting returns as many characters as fit in a width, as they are shown, and then a mark if any were cut.
func fitting(chars []string, width int, show func(char string) string, cutMark string) []string {
	var shown []string
	for _, char := range chars {
		width -= canvas.Width(show(char))
		if width < 0 {
			return append(shown, cutMark)
		}
		shown = append(shown, show(char))
	}
	return shown
}
