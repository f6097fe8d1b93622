package widget

import (
	"strings"
	"testing"

	"kmpviz/internal/canvas"
)

func TestAMeterShowsItsShare(t *testing.T) {
	for length := 2; length <= 12; length++ {
		for total := 1; total <= 30; total++ {
			for value := 0; value <= total; value++ {
				// A cell is filled when the value reaches its far end, or for any value if it is the first.
				want := 0
				for cell := 1; cell <= length; cell++ {
					if cell*total <= value*length || cell == 1 && value > 0 {
						want++
					}
				}

				line := Meter(glyphs, canvas.Accent, int64(value), int64(total), length)
				filled := textIn(line, canvas.Accent)
				track := textIn(line, canvas.Quiet)
				if filled != strings.Repeat("▆", want) || track != strings.Repeat("·", length-want) {
					t.Fatalf("%d of %d in %d cells is %q", value, total, length, line)
				}
			}
		}
	}
}

func TestAMeterOfNothing(t *testing.T) {
	checkPicture(t, Meter(glyphs, canvas.Accent, 0, 0, 3), "···")
	checkPicture(t, Meter(glyphs, canvas.Accent, 1, 2, 0), "")
}

func TestBarsRiseByEighths(t *testing.T) {
	heights := []int{99, 0, 1, 7, 8, 9, 16, 99}
	barAt := func(position int) (int, canvas.Role) {
		if heights[position] == 9 {
			return 9, canvas.Mismatched
		}
		return heights[position], canvas.Matched
	}

	chart := gridOf(2, 3).ScrollTo(1).BarChart(2, len(heights), barAt)
	checkPicture(t, chart,
		"                ▁▁ ██ ██",
		"       ▁▁ ▇▇ ██ ██ ██ ██")
	if got := textIn(chart[0], canvas.Mismatched); got != "▁▁" {
		t.Errorf("the part in the bar's own role is %q", got)
	}
}
