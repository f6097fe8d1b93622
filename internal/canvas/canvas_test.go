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

func TestWrap(t *testing.T) {
	for _, c := range []struct {
		text  string
		width int
		want  string
	}{
		{"one two three", 7, "one two\nthree"},
		{"主串不回退，模式串右移。", 10, "主串不回\n退，模式串\n右移。"},
		{"one two, three é four five", 14, "one two, three\né four five"},
		{"é one two", 5, "é one\ntwo"},
		{"abcdefgh ij", 3, "abc\ndef\ngh\nij"},
		{"first\n\nsecond", 20, "first\n\nsecond"},
		{"the pattern resumes at the index j = 2 + 1", 36, "the pattern resumes at the index\nj = 2 + 1"},
	} {
		if got := Wrap(Plain, c.text, c.width).String(); got != c.want {
			t.Errorf("%q at %d wraps as %q, want %q", c.text, c.width, got, c.want)
		}
	}
}

func TestCropNeverSplitsAWideCharacter(t *testing.T) {
	line := Text(Plain, "a")
	line.Put(2, Plain, "主串")
	for width, want := range []string{"", "a", "a", "a", "a 主", "a 主", "a 主串"} {
		if got := line.Crop(0, width).String(); got != want {
			t.Errorf("clipped to %d: %q, want %q", width, got, want)
		}
	}
}
