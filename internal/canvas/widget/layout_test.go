package widget

import (
	"testing"

	"kmpviz/internal/canvas"
)

func TestALayoutCropsEachBoxAndDrawsLaterOnesOnTop(t *testing.T) {
	layout := Layout{
		{Width: 3, Height: 2, Block: canvas.Wrap(canvas.Plain, "aaaa\naaaa\naaaa", 10)},
		{Column: 2, Row: 1, Width: 9, Height: 1, Block: canvas.Wrap(canvas.Plain, "bbbbbb", 10)},
	}
	moved := layout.Moved(2, 1)

	checkPicture(t, layout.Block(6, 3), "aaa", "aabbbb", "")
	checkPicture(t, moved.Block(6, 3), "", "  aaa", "  aabb")
	if layout.Bottom() != 2 || moved.Bottom() != 3 {
		t.Errorf("the bottom is %d, and %d after the move", layout.Bottom(), moved.Bottom())
	}
}
