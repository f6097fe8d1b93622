package canvas

import (
	"strings"
	"testing"
)

func TestStandIns(t *testing.T) {
	for char, want := range map[string][2]string{
		"a": {"a", "a"}, "串": {"串", "串"}, "👩‍👩‍👧": {"👩‍👩‍👧", "👩‍👩‍👧"}, "é": {"é", "é"},
		" ": {"␣", "_"}, "\t": {"⇥", ">"}, "\n": {"↵", "$"}, "\x1b": {"␛", "?"},
		"\x7f": {"▯", "?"}, "\u009b": {"▯", "?"}, "\u202e": {"▯", "?"}, "\u200b": {"▯", "?"},
		"\u3000": {"▯", "?"}, "\u3164": {"▯", "?"}, "\u0301": {"▯", "?"}, "a\u200d": {"a▯", "a?"},
		"a\u200c": {"a▯", "a?"}, "é\u034f": {"é▯", "é?"}, "b\ufe0f": {"b▯", "b?"}, "葛\U000e0100": {"▯", "?"}, " \u200c": {"▯", "?"},
		"❤\ufe0f": {"❤\ufe0f", "❤\ufe0f"}, "‼\ufe0f": {"‼\ufe0f", "‼\ufe0f"}, "\xff": {"▯", "?"},
		"a" + strings.Repeat("\u0301", 500): {"▒", "#"},
	} {
		if got := [2]string{GlyphsFor(false).Char(char), GlyphsFor(true).Char(char)}; got != want {
			t.Errorf("%+.8q is drawn as %q, want %q", char, got, want)
		}
	}
}

func TestSafeKeepsProseAndDisarmsEscapes(t *testing.T) {
	if got, want := GlyphsFor(false).Safe("a b\x1b[2J\n串"), "a b␛[2J↵串"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
