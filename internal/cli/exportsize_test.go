package cli

import (
	"fmt"
	"strings"
	"testing"
)

func TestScreenSizesAreReadUpToTheirLimits(t *testing.T) {
	for typed, want := range map[string][2]int{
		"40x12":   {40, 12},
		"300x100": {300, 100},
		"94X26":   {94, 26},
		"94×26":   {94, 26},
	} {
		if columns, rows, err := parseScreenSize(typed); [2]int{columns, rows} != want || err != nil {
			t.Errorf("%s is %d by %d (%v)", typed, columns, rows, err)
		}
	}

	for _, typed := range []string{"39x12", "40x11", "301x100", "300x101", "80", "80x", "x24", "80x24x2", ""} {
		if _, _, err := parseScreenSize(typed); err == nil || !strings.Contains(err.Error(), "40x12 to 300x100") {
			t.Errorf("%q: %v", typed, err)
		}
	}
}

func TestAPicturesCellsAreAtLeastSixPixelsWide(t *testing.T) {
	for columns, least := range map[int]int{40: 252, 80: 492, 211: 1278, 300: 1812} {
		line := fmt.Sprintf("export a a --size %dx12 --width ", columns)

		if got := pictureOf(t, fmt.Sprint(line, least)).Rect.Dx(); got != least {
			t.Errorf("%d columns in %d pixels are %d wide", columns, least, got)
		}

		want := fmt.Sprintf("--width: %d columns need at least %d pixels", columns, least)
		if got := errorOf(t, fmt.Sprint(line, least-1, " --format png")); !strings.HasPrefix(got, want) {
			t.Errorf("%q, want %q", got, want)
		}
	}
}

func TestAPictureIsAtMost4320PixelsHigh(t *testing.T) {
	// In 1008 pixels, 40 columns and their margins have cells of 24 by 48 pixels.
	const line = "export a a --width 1008 --size 40x"

	if got := pictureOf(t, line+"89").Rect.Dy(); got != 4320 {
		t.Errorf("89 rows are %d high", got)
	}

	const want = "the picture would be 4368 pixels high, and the limit is 4320"
	if got := errorOf(t, line+"90 --format png"); !strings.HasPrefix(got, want) {
		t.Error(got)
	}
}

func TestAScreenHasTheSizeAsked(t *testing.T) {
	if got := outputOf(t, "export a a --format cast --size 94x26"); !strings.Contains(got, `"width":94,"height":26`) {
		t.Errorf("it begins %.60q", got)
	}
}
