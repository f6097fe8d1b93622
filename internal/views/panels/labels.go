package panels

import (
	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/views"
)

// NoteGap is the number of blank columns between a row and its note.
const NoteGap = 2

// TextLabel names the row of the text.
func TextLabel(c views.Context) string { return c.Word("row.named_text") }

// PatternLabel names the row of the pattern.
func PatternLabel(c views.Context) string { return c.Word("row.named_pattern") }

// Unequal writes that two characters differ: a ≠ b.
func Unequal(c views.Context, a, b string) string {
	return c.Glyphs.Char(a) + " " + c.Glyphs.NotEqual + " " + c.Glyphs.Char(b)
}

// WithNote adds to a row the first of some notes that fits. The note begins at a
// screen column, or after the row if the row reaches further.
func WithNote(g widget.Grid, row canvas.Line, column int, role canvas.Role, notes ...string) canvas.Line {
	column = max(column, row.Width()+NoteGap)

	for _, note := range notes {
		if note != "" && column+canvas.Width(canvas.Unmarked(note)) <= g.Width {
			row.PutLine(column, canvas.Wrap(role, note, g.Width)[0])
			break
		}
	}
	return row
}

// BorderBraces draws, in so many rows, that the k characters from an offset start
// and end with a border:
//
//	 a   b   a   a   b
//	╰──┬──╯     ╰──┬──╯
//	 prefix   =  suffix
func BorderBraces(c views.Context, g widget.Grid, rows, offset, k, border int, labels ...widget.Label) canvas.Block {
	if rows == 0 {
		return nil
	}

	end := offset + k
	if border <= 0 {
		whole := widget.Brace{From: offset, To: end, Role: canvas.Quiet, Label: c.Word("label.no_border")}
		return canvas.Block{g.Braces([]widget.Brace{whole}, labels...)}
	}

	prefix := widget.Brace{From: offset, To: offset + border, Role: canvas.Border, Label: c.Word("row.prefix")}
	suffix := widget.Brace{From: end - border, To: end, Role: canvas.Border, Label: c.Word("row.suffix")}
	return g.EqualBraces(rows, prefix, suffix, labels...)
}

// KnownBrace returns the brace under the characters that a pass need not compare.
func KnownBrace(c views.Context, pass algo.Pass) []widget.Brace {
	return []widget.Brace{{
		From:  pass.Offset,
		To:    pass.Offset + pass.Known,
		Role:  canvas.Border,
		Label: c.Word("label.known"),
	}}
}

// FallbackLabel labels a position with j's fallback from one value to another: j=5→2.
func FallbackLabel(c views.Context, g widget.Grid, position, from, to int) widget.Label {
	text := "j=" + c.Position(from) + c.Glyphs.LeadsTo + c.Position(to)
	return g.Pointer(position, canvas.Accent, text, c.Glyphs.Up)
}
