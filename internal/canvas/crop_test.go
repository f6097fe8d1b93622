package canvas

import "testing"

func TestCropNeverSplitsAWideCharacter(t *testing.T) {
	line := Text(Plain, "a")
	line.Put(2, Plain, "主串")
	for width, want := range []string{"", "a", "a", "a", "a 主", "a 主", "a 主串"} {
		if got := line.Crop(0, width).String(); got != want {
			t.Errorf("clipped to %d: %q, want %q", width, got, want)
		}
	}
}

func TestCroppingEitherSide(t *testing.T) {
	for columns, want := range map[[2]int]string{{1, 5}: "主串", {2, 6}: " 串b", {2, 4}: "", {-1, 1}: " a", {4, 2}: ""} {
		if got := (Block{Text(Plain, "a主串b")}).Crop(columns[0], columns[1]).String(); got != want {
			t.Errorf("columns %v are %q, want %q", columns, got, want)
		}
	}
	if got := Tile(Accent, "主串", "[]").Crop(2, 4).String(); got != "  " {
		t.Errorf("a cut tile lost its background: %q", got)
	}
}
