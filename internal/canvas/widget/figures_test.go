package widget

import (
	"testing"

	"kmpviz/internal/canvas"
)

func TestFiguresMoveCloserAndThenAreDroppedWhole(t *testing.T) {
	figures := []Figure{{Name: "steps", Value: "12"}, {Name: "read", Value: "50", Unit: "%"}}

	for width, want := range map[int]string{
		19: "steps 12   read 50%",
		18: "steps 12  read 50%",
		17: "steps 12",
		8:  "steps 12",
		7:  "",
	} {
		checkPicture(t, Figures(width, figures...), want)
	}

	if got := textIn(Figures(19, figures...), canvas.Strong); got != "1250" {
		t.Errorf("what stands out is %q", got)
	}
}
