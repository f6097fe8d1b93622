package keys

import (
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
)

// labelled are the keys that a hint calls by a name.
var labelled = map[string]tea.KeyType{
	"Enter":  tea.KeyEnter,
	"Esc":    tea.KeyEsc,
	"Space":  tea.KeySpace,
	"Tab":    tea.KeyTab,
	"PgDn":   tea.KeyPgDown,
	"PgUp":   tea.KeyPgUp,
	"Ctrl+N": tea.KeyCtrlN,
	"Ctrl+U": tea.KeyCtrlU,
	"→":      tea.KeyRight,
	"Right":  tea.KeyRight,
	"Down":   tea.KeyDown,
	"↓":      tea.KeyDown,
}

// A Code stands for a key in one number, which a click's target can hold. It is a
// letter's own code, or else a [tea.KeyType] past firstNamed.
type Code int64

// firstNamed is far above every letter, since some key types are negative.
const firstNamed Code = 1 << 16

// CodeOf returns the key that a hint's label names. It reports false if that names several, as "+ -" does.
func CodeOf(label string) (Code, bool) {
	if named, isNamed := labelled[label]; isNamed {
		return firstNamed + Code(named), true
	}
	if len(label) == 1 {
		return Code(label[0]), true
	}
	return 0, false
}

// Key returns the press of the key.
func (c Code) Key() tea.KeyMsg {
	if c < utf8.RuneSelf {
		return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{rune(c)}}
	}
	return tea.KeyMsg{Type: tea.KeyType(c - firstNamed)}
}
