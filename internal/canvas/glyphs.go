package canvas

import (
	"strings"

	"github.com/charmbracelet/lipgloss"
)

// Glyphs is the set of marks that everything is drawn with. Wording stays free
// of them, so that choosing a set is all that --ascii has to do.
type Glyphs struct {
	Tick, Cross, Known, Differs           string
	Left, Right, Up, Down, DownRight      string
	Box                                   lipgloss.Border
	Across, Upright, Margin               string
	Cut, Dot, Bar, Played, Knob, Cursor   string
	Track, Pin                            string // of a meter or a strip, and a match on it
	NotEqual, LeadsTo, KeysAcross, KeysUp string
	Times, Congruent                      string
	ArrowsUp                              string // for where k and j would be typed
	// RimAbove and RimBelow make a tile taller. ASCII has none.
	RimAbove, RimBelow string
	// Levels fill a cell from the bottom, by eighths.
	Levels []string

	space, tab, lineBreak, invisible, oversized string
	ascii                                       bool
}

var (
	unicodeGlyphs = Glyphs{
		Tick: "✓", Cross: "✗", Known: "·", Differs: "≠",
		Left: "◂", Right: "▸", Up: "▴", Down: "▾", DownRight: "╲",
		Box: lipgloss.RoundedBorder(), Across: "─", Upright: "│", Margin: "▌",
		Cut: "…", Dot: "·", Bar: "▆", Played: "━", Knob: "●", Cursor: "▏", Track: "·", Pin: "✓",
		Times: "×", Congruent: "≡", NotEqual: "≠", LeadsTo: "→", KeysAcross: "←→", KeysUp: "↑↓", ArrowsUp: "↑↓",
		RimAbove: "▄", RimBelow: "▀", Levels: strings.Split("▁▂▃▄▅▆▇█", ""),
		space: "␣", tab: "⇥", lineBreak: "↵", invisible: "▯", oversized: "▒",
	}
	asciiGlyphs = Glyphs{
		Tick: "=", Cross: "!", Known: ".", Differs: "!",
		Left: "<", Right: ">", Up: "^", Down: "v", DownRight: `\`,
		Box: lipgloss.ASCIIBorder(), Across: "-", Upright: "|", Margin: "|",
		Cut: "~", Dot: "|", Bar: "#", Played: "=", Knob: "O", Cursor: "|", Track: ".", Pin: "*",
		Times: "*", Congruent: "->", NotEqual: "!=", LeadsTo: "->", KeysAcross: "h/l", KeysUp: "k/j", ArrowsUp: "Up/Down",
		Levels: strings.Split("__ooo###", ""),
		space:  "_", tab: ">", lineBreak: "$", invisible: "?", oversized: "#",
		ascii: true,
	}
)

// IsASCII reports whether this is the set for --ascii.
func (g *Glyphs) IsASCII() bool { return g.ascii }

// GlyphsFor returns the ASCII set or the usual one.
func GlyphsFor(ascii bool) *Glyphs {
	if ascii {
		return &asciiGlyphs
	}
	return &unicodeGlyphs
}
