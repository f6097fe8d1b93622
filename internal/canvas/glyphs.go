package canvas

import (
	"strings"

	"github.com/charmbracelet/lipgloss"
)

// Glyphs is the set of marks that everything is drawn with. Messages contain
// none of them, so --ascii need only choose a set, and straighten curly quotes.
type Glyphs struct {
	// What is known of a pair of characters.
	Tick    string // they were compared, and are equal
	Cross   string // they were compared, and differ
	Known   string // they are equal, without being compared
	Differs string // they are known to differ

	// Arrowheads and lines.
	Left, Right, Up, Down string
	Horizontal, Vertical  string
	DownRight             string // a diagonal line
	Box                   lipgloss.Border
	Margin                string // the stripe beside a teacher's note

	// Marks among text.
	Ellipsis string // an ellipsis, where something is left out
	Dot      string // between the items of a list
	Cursor   string

	// Bars.
	Bar       string   // what a bar is made of
	Track     string   // a dotted line, such as the empty part of a strip
	MatchMark string   // a match, on a strip or beside a state
	Played    string   // the progress bar as far as its knob, and any other heavy line
	Knob      string   // the current step on the progress bar, or a dot that has been earned
	Ring      string   // a dot that is yet to be earned
	Levels    []string // a cell filled from the bottom by one eighth, two eighths, and so on

	// Signs in formulas.
	NotEqual, LeadsTo, Times, Congruent string

	// The names of keys, in hints.
	KeyRight, KeyDown string
	KeysAcross        string
	KeysUp            string
	ArrowsUp          string // KeysUp for a prompt, in which k and j would be typed as letters

	// The half blocks that make a tile taller. ASCII has none.
	RimAbove, RimBelow string

	// Stand-ins for a user's characters that can't be drawn as they are.
	space, tab, lineBreak, invisible, oversized string

	ascii bool
}

var unicodeGlyphs = Glyphs{
	Tick:    "✓",
	Cross:   "✗",
	Known:   "·",
	Differs: "≠",

	Left:       "◂",
	Right:      "▸",
	Up:         "▴",
	Down:       "▾",
	Horizontal: "─",
	Vertical:   "│",
	DownRight:  "╲",
	Box:        lipgloss.RoundedBorder(),
	Margin:     "▌",

	Ellipsis: "…",
	Dot:      "·",
	Cursor:   "▏",

	Bar:       "▆",
	Track:     "·",
	MatchMark: "✓",
	Played:    "━",
	Knob:      "●",
	Ring:      "○",
	Levels:    strings.Split("▁▂▃▄▅▆▇█", ""),

	NotEqual:  "≠",
	LeadsTo:   "→",
	Times:     "×",
	Congruent: "≡",

	KeyRight:   "→",
	KeyDown:    "↓",
	KeysAcross: "←→",
	KeysUp:     "↑↓",
	ArrowsUp:   "↑↓",

	RimAbove: "▄",
	RimBelow: "▀",

	space:     "␣",
	tab:       "⇥",
	lineBreak: "↵",
	invisible: "▯",
	oversized: "▒",
}

var asciiGlyphs = Glyphs{
	Tick:    "=",
	Cross:   "!",
	Known:   ".",
	Differs: "!",

	Left:       "<",
	Right:      ">",
	Up:         "^",
	Down:       "v",
	Horizontal: "-",
	Vertical:   "|",
	DownRight:  `\`,
	Box:        roundedASCIIBorder(),
	Margin:     "|",

	Ellipsis: "~",
	Dot:      "|",
	Cursor:   "|",

	Bar:       "#",
	Track:     ".",
	MatchMark: "*",
	Played:    "=",
	Knob:      "O",
	Ring:      ".",
	Levels:    strings.Split("__ooo###", ""),

	NotEqual:  "!=",
	LeadsTo:   "->",
	Times:     "*",
	Congruent: "->",

	KeyRight:   "Right",
	KeyDown:    "Down",
	KeysAcross: "<->",
	KeysUp:     "k/j",
	ArrowsUp:   "Up/Down",

	space:     "_",
	tab:       ">",
	lineBreak: "$",
	invisible: "?",
	oversized: "#",

	ascii: true,
}

// roundedASCIIBorder has corners that differ from its joints, so that a brace shows which way it opens.
func roundedASCIIBorder() lipgloss.Border {
	border := lipgloss.ASCIIBorder()
	border.TopLeft = "."
	border.TopRight = "."
	border.BottomLeft = "'"
	border.BottomRight = "'"
	return border
}

// IsASCII reports whether this is the set for --ascii.
func (g *Glyphs) IsASCII() bool { return g.ascii }

// GlyphsFor returns the ASCII set or the usual one.
func GlyphsFor(ascii bool) *Glyphs {
	if ascii {
		return &asciiGlyphs
	}
	return &unicodeGlyphs
}
