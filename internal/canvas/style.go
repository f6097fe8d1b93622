package canvas

// A Colour is an entry of the 256-colour palette. The first 16 are whatever the
// terminal makes them.
type Colour int16

// Own is the terminal's own foreground or background.
const Own Colour = -1

// A Look is how a span is drawn, in any medium.
type Look struct {
	Ink, Ground Colour
	Bold        bool
}

// A swatch is a role's look as text, and as a tile. Text has to read on dark
// and light screens alike; a tile sets both its colours, and so reads on any.
type swatch struct{ text, tile Look }

var swatches = [...][roleCount]swatch{
	// Bold would turn black grey, and green pale, on many terminals. Yellow text
	// is lost on white, so borders are magenta.
	Colours16: {
		Plain:      {text: Look{Own, Own, false}},
		Quiet:      {text: Look{8, Own, false}},
		Strong:     {Look{Own, Own, true}, Look{15, 8, true}},
		Accent:     {Look{12, Own, true}, Look{15, 4, true}},
		Matched:    {Look{2, Own, false}, Look{0, 2, false}},
		Mismatched: {Look{1, Own, true}, Look{15, 1, true}},
		Border:     {Look{5, Own, true}, Look{15, 5, true}},
	},
	// tmux claims 256 colours on any terminal, and reduces them to 8 if it must.
	// Then gold would turn red, a neutral grey black or white, and bold ink pale.
	Colours256: {
		Plain:      {text: Look{Own, Own, false}},
		Quiet:      {text: Look{66, Own, false}},
		Strong:     {Look{Own, Own, true}, Look{231, 240, true}},
		Accent:     {Look{33, Own, true}, Look{231, 26, true}},
		Matched:    {Look{29, Own, false}, Look{16, 79, false}},
		Mismatched: {Look{167, Own, true}, Look{231, 160, true}},
		Border:     {Look{100, Own, false}, Look{16, 226, false}},
	},
}

// Look returns how the span is drawn in a palette that has colours. Text on a
// tile gives up its own colour, which might not read there.
func (s Span) Look(p Palette) Look {
	switch {
	case s.Role == Rim:
		return Look{Ink: swatches[p][s.Ground].tile.Ground, Ground: Own}
	case s.Ground != Plain:
		return swatches[p][s.Ground].tile
	default:
		return swatches[p][s.Role].text
	}
}
