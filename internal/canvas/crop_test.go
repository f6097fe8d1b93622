package canvas

import "testing"

func TestCropNeverSplitsAWideCharacter(t *testing.T) {
	line := Text(Plain, "a")
	line.Put(2, Plain, "主串")

	for width, want := range []string{"", "a", "a", "a", "a 主", "a 主", "a 主串"} {
		if got := line.Crop(0, width).String(); got != want {
			t.Errorf("cropped to %d: %q, want %q", width, got, want)
		}
	}
}

func TestCroppingEitherSide(t *testing.T) {
	block := Block{Text(Plain, "a主串b")}

	tests := []struct {
		from, to int
		want     string
	}{
		{from: 1, to: 5, want: "主串"},
		{from: 2, to: 6, want: " 串b"},
		{from: 2, to: 4, want: ""},
		{from: -1, to: 1, want: " a"},
		{from: 4, to: 2, want: ""},
	}
	for _, test := range tests {
		if got := block.Crop(test.from, test.to).String(); got != test.want {
			t.Errorf("columns %d to %d are %q, want %q", test.from, test.to, got, test.want)
		}
	}
}

func TestACutTileKeepsItsBackground(t *testing.T) {
	if got := Tile(Accent, "主串", "[]").Crop(2, 4).String(); got != "  " {
		t.Errorf("got %q", got)
	}
}
