package widget

import (
	"strconv"
	"testing"

	"kmpviz/internal/canvas"
)

func TestARulerNumbersAsManyPositionsAsHaveRoom(t *testing.T) {
	checkPicture(t, gridOf(3, 4).Ruler(nil, 3, 0), "     0   1   2")
	checkPicture(t, gridOf(3, 4).Ruler(nil, 3, 1), "     1   2   3")

	// At a pitch of 2, numbers of two digits would touch.
	checkPicture(t, gridOf(1, 2).ScrollTo(2).Ruler(nil, 100, 0), "    2 3 4 5 6 7 8 9")
	checkPicture(t, gridOf(1, 2).ScrollTo(2).Ruler(nil, 100, 1), "        5         10")
	checkPicture(t, gridOf(1, 2).ScrollTo(5).Ruler(nil, 10, 0), "    5 6 7 8 9")

	// At a pitch of 1, so would every fifth number of five digits.
	checkPicture(t, gridOf(1, 1).ScrollTo(9990).Ruler(nil, 20000, 0), "    9990 9995")
	checkPicture(t, gridOf(1, 1).ScrollTo(10000).Ruler(nil, 20000, 0), "    10000")
}

func TestEveryNumberOfARulerStandsOverItsOwnTile(t *testing.T) {
	const total = 100_020

	for width := 30; width <= 300; width += 9 {
		for _, from := range []int{0, 7, 95, 990, 9_995, 99_990} {
			for base := range 2 {
				spec := GridSpec{Gutter: 4, Positions: 30, Large: true}
				g := NewGrid(glyphs, width, spec).ScrollTo(from)
				ruler := g.Ruler(nil, total, base)
				if len(ruler) == 0 || ruler.Width() > width {
					t.Fatalf("in %d columns the ruler is %q", width, ruler)
				}

				previousEnd := -1
				for _, span := range ruler {
					want := from + (span.Column-spec.Gutter)/g.Pitch + base
					if span.Text != strconv.Itoa(want) || want-base >= total || span.Column <= previousEnd {
						t.Fatalf("from %d with base %d, %s is misplaced in %q", from, base, span.Text, ruler)
					}
					previousEnd = span.Column + span.Width
				}
			}
		}
	}
}

func TestARulerMakesWayForAPointer(t *testing.T) {
	var pointer canvas.Line
	pointer.Put(7, canvas.Accent, "i=1000")

	checkPicture(t, gridOf(3, 4).Ruler(pointer, 4, 0), "     0 i=1000    3")
}
