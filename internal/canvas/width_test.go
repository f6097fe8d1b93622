package canvas

import "testing"

func TestWidth(t *testing.T) {
	widths := map[string]int{"": 0, "abc": 3, "串": 2, "a串─": 4, "e\u0301": 1, "\u0301": 0, "👍": 2}

	for range 2 { // the second time, single runes come from the cache
		for text, want := range widths {
			if got := Width(text); got != want {
				t.Errorf("%q is %d wide, want %d", text, got, want)
			}
		}
	}
}

func TestShortenCountsItsEllipsis(t *testing.T) {
	for width, want := range map[int]string{-1: "", 1: "…", 3: "a…", 4: "a串…", 5: "a串bc"} {
		if got := Shorten("a串bc", width, "…"); got != want {
			t.Errorf("shortened to %d: %q, want %q", width, got, want)
		}
	}
}
