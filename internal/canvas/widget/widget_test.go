package widget

import (
	"fmt"
	"strings"
	"testing"

	"kmpviz/internal/canvas"
)

var glyphs = canvas.GlyphsFor(false)

// gridOf returns a grid 40 columns wide with a gutter of 4, which shows 8 positions.
func gridOf(tile, pitch int) Grid {
	return Grid{
		Glyphs: glyphs,
		Width:  40,
		Gutter: 4,
		Tile:   tile,
		Pitch:  pitch,
		To:     8,
	}
}

// letters is ASCII text as Chars.
type letters string

func (l letters) Len() int               { return len(l) }
func (l letters) At(position int) string { return string(l[position : position+1]) }

// checkPicture fails unless a line or a block, without colour, is the given rows.
func checkPicture(t *testing.T, got fmt.Stringer, rows ...string) {
	t.Helper()

	if want := strings.Join(rows, "\n"); got.String() != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

// textIn returns the parts of a line that have a role.
func textIn(line canvas.Line, role canvas.Role) string {
	var text strings.Builder
	for _, span := range line {
		if span.Role == role {
			text.WriteString(span.Text)
		}
	}
	return text.String()
}
