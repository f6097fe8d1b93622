package canvas

// Glyphs is the set of marks that everything is drawn with. Wording stays free
// of them, so that choosing a set is all that --ascii has to do.
type Glyphs struct {
	Tick, Cross, Known                    string
	Left, Right, Up, Down, DownRight      string
	Across, Upright                       string
	TopRight, BottomLeft, BottomRight     string
	Fork                                  string // an upright with an arm to the left
	Cut, Dot, Bar, Played, Knob, Cursor   string
	NotEqual, LeadsTo, KeysAcross, KeysUp string
	ArrowsUp                              string // for where k and j would be typed

	space, tab, lineBreak, invisible, oversized string
	ascii                                       bool
}

var (
	unicodeGlyphs = Glyphs{
		Tick: "✓", Cross: "✗", Known: "·",
		Left: "◂", Right: "▸", Up: "▴", Down: "▾", DownRight: "╲",
		Across: "─", Upright: "│", TopRight: "┐", BottomLeft: "└", BottomRight: "┘", Fork: "┤",
		Cut: "…", Dot: "·", Bar: "█", Played: "━", Knob: "●", Cursor: "▏",
		NotEqual: "≠", LeadsTo: "→", KeysAcross: "←→", KeysUp: "↑↓", ArrowsUp: "↑↓",
		space: "␣", tab: "⇥", lineBreak: "↵", invisible: "▯", oversized: "▒",
	}
	asciiGlyphs = Glyphs{
		Tick: "=", Cross: "!", Known: ".",
		Left: "<", Right: ">", Up: "^", Down: "v", DownRight: `\`,
		Across: "-", Upright: "|", TopRight: "+", BottomLeft: "+", BottomRight: "+", Fork: "+",
		Cut: "~", Dot: "|", Bar: "#", Played: "=", Knob: "O", Cursor: "|",
		NotEqual: "!=", LeadsTo: "->", KeysAcross: "h/l", KeysUp: "k/j", ArrowsUp: "Up/Down",
		space: "_", tab: ">", lineBreak: "$", invisible: "?", oversized: "#",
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
