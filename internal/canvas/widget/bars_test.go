package widget

import (
	"testing"

	"kmpviz/internal/canvas"
)

func TestABarGrowsByCellsAndThenScales(t *testing.T) {
	for _, c := range []struct {
		value, greatest int64
		room, want      int
	}{
		{value: 0, greatest: 0, room: 10, want: 0},
		{value: 3, greatest: 5, room: 10, want: 3},
		{value: 10, greatest: 10, room: 10, want: 10},
		{value: 11, greatest: 11, room: 10, want: 10},
		{value: 50, greatest: 100, room: 10, want: 5},
		{value: 51, greatest: 100, room: 10, want: 6},
		{value: 1, greatest: 1_000_000, room: 10, want: 1},
		{value: 0, greatest: 1_000_000, room: 10, want: 0},
		{value: 7, greatest: 7, room: 0, want: 0},
	} {
		if got := BarLength(c.value, c.greatest, c.room); got != c.want {
			t.Errorf("%+v: got %d", c, got)
		}
	}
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
