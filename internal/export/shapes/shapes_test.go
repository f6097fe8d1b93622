package shapes

import (
	"slices"
	"strings"
	"testing"
)

func TestTheBandsOfBlocks(t *testing.T) {
	for char, want := range map[string]Band{
		"▁": {Top: 7, Bottom: 8},
		"▂": {Top: 6, Bottom: 8},
		"▄": {Top: 4, Bottom: 8},
		"▇": {Top: 1, Bottom: 8},
		"█": {Top: 0, Bottom: 8},
		"▀": {Top: 0, Bottom: 4},
	} {
		if got, isBlock := BandOf(char); !isBlock || got != want {
			t.Errorf("%s is %+v, %t", char, got, isBlock)
		}
	}

	if top, bottom := (Band{Top: 2, Bottom: 8}).Scaled(18); top != 4 || bottom != 18 {
		t.Errorf("three quarters of 18 pixels are those from %d to %d", top, bottom)
	}
}

// edgesReached returns the initials of the edges in whose middles a shape's lines end.
func edgesReached(shape Shape) string {
	var ends []Point
	for _, line := range shape.Lines {
		ends = append(ends, line[0], line[len(line)-1])
	}

	var initials strings.Builder
	for k, middle := range []Point{{4.5, 0}, {4.5, 18}, {0, 9}, {9, 9}} {
		if slices.Contains(ends, middle) {
			initials.WriteByte("TBLR"[k])
		}
	}
	return initials.String()
}

func TestLinesMeetTheirNeighbours(t *testing.T) {
	for char, want := range map[string]string{
		"─": "LR", "━": "LR", "│": "TB", "┼": "TBLR",
		"├": "TBR", "┤": "TBL", "┬": "BLR", "┴": "TLR",
		"╭": "BR", "╮": "BL", "╰": "TR", "╯": "TL",
		"╲": "",
	} {
		shape, isLine := BoxDrawing(char)
		if got := edgesReached(shape); !isLine || got != want {
			t.Errorf("%s reaches the edges %q, want %q", char, got, want)
		}
		if isHeavy := shape.Thickness > 1; isHeavy != (char == "━") {
			t.Errorf("%s is %g thick", char, shape.Thickness)
		}
	}
}

func TestOnlyWhatIsTheSameFromLeftToRightStretches(t *testing.T) {
	for char, want := range map[string]bool{"─": true, "━": true, "▄": true, "│": false, "┬": false, "a": false} {
		if Stretches(char) != want {
			t.Errorf("%s stretches: %t", char, !want)
		}
	}
}

func TestEveryMarkLiesInsideItsCell(t *testing.T) {
	for _, char := range strings.Split("✓✗●·▸◂▴▾␣⇥↵▯▒", "") {
		shape, isMark := Mark(char)
		points := slices.Concat(slices.Concat(shape.Lines...), shape.Solid)
		if !isMark || len(points) < 2 {
			t.Errorf("%s has no shape", char)
		}

		reach := shape.Thickness / 2
		for _, p := range points {
			if p.X < reach || p.X > Width-reach || p.Y < reach || p.Y > Height-reach {
				t.Errorf("%s sticks out at %v", char, p)
			}
		}
	}
}

func TestArrowheadsPointTheirWay(t *testing.T) {
	for char, direction := range map[string]Point{"▸": {X: 1}, "◂": {X: -1}, "▾": {Y: 1}, "▴": {Y: -1}} {
		shape, _ := Mark(char)

		var distances []float64
		for _, corner := range shape.Solid {
			distances = append(distances, corner.X*direction.X+corner.Y*direction.Y)
		}
		slices.Sort(distances)

		// Two corners are level, and the third is ahead of them.
		if len(distances) != 3 || distances[0] != distances[1] || distances[2] <= distances[1] {
			t.Errorf("%s has the corners %v", char, shape.Solid)
		}
	}
}

func TestLettersAreLeftToFonts(t *testing.T) {
	for _, char := range []string{"a", "#", " ", "串"} {
		_, isBlock := BandOf(char)
		_, isLine := BoxDrawing(char)
		_, isMark := Mark(char)
		if isBlock || isLine || isMark {
			t.Errorf("%q has a shape", char)
		}
	}
}
