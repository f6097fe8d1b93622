package dialog

import (
	"slices"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/clipperhouse/uax29/v2/graphemes"

	"kmpviz/internal/canvas"
)

// nearby is how many bytes around the cursor are split into characters: more
// than a screen shows, however long the text is.
const nearby = 2048

// A field is a line of text being edited. It is not Bubbles' textinput, which
// turns pasted tabs and line breaks into spaces and overflows on wide text.
type field struct{ before, after []byte }

func newField(text string) field { return field{before: []byte(text)} }

func (f *field) String() string { return string(f.before) + string(f.after) }

func characters(text []byte) (chars []string) {
	for clusters := graphemes.FromString(string(text)); clusters.Next(); {
		chars = append(chars, clusters.Value())
	}
	return chars
}

func (f *field) left() []string {
	start := max(len(f.before)-nearby, 0)
	for start < len(f.before) && !utf8.RuneStart(f.before[start]) {
		start++
	}
	return characters(f.before[start:])
}

func (f *field) right() []string { return characters(f.after[:min(len(f.after), nearby)]) }

func (f *field) takeLeft() (char string) {
	if left := f.left(); left != nil {
		char = left[len(left)-1]
	}
	f.before = f.before[:len(f.before)-len(char)]
	return char
}

func (f *field) takeRight() (char string) {
	if right := f.right(); right != nil {
		char = right[0]
	}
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
		f.before, f.after = nil, slices.Concat(f.before, f.after)
	case tea.KeyEnd, tea.KeyCtrlE:
		f.before, f.after = slices.Concat(f.before, f.after), nil
	case tea.KeyCtrlU:
		*f = field{}
	default:
	}
}

// draw adds the field to a line, up to a width. show draws one character. The
// cursor is a mark of its own, since NO_COLOR leaves no reverse video.
func (f *field) draw(line *canvas.Line, g *canvas.Glyphs, show func(string) string, width int, focused bool) {
	room := width - line.Width() - 4
	take := func(chars []string, room int, join func(text, char string) string) (text string) {
		for _, char := range chars {
			if room -= canvas.Width(show(char)); room < 0 {
				return join(text, g.Cut)
			}
			text = join(text, show(char))
		}
		return text
	}
	appendChar := func(text, char string) string { return text + char }
	left := f.left()
	slices.Reverse(left)
	before := take(left, room-canvas.Width(take(f.right(), room/3, appendChar)), func(text, char string) string { return char + text })
	line.Add(canvas.Plain, " "+before)
	if focused {
		line.Add(canvas.Accent, g.Cursor)
	}
	line.Add(canvas.Plain, take(f.right(), room-canvas.Width(before), appendChar))
}
