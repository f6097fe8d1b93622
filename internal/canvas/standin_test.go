package canvas

import (
	"strings"
	"testing"
)

func TestStandIns(t *testing.T) {
	const (
		family   = "👩\u200d👩\u200d👧"
		scotland = "🏴\U000e0067\U000e0062\U000e0073\U000e0063\U000e0074\U000e007f"
	)
	withMarks := func(count int) string { return "a" + strings.Repeat("\u0301", count) }
	tenRunes := "👩\U0001f3fb\u200d❤\ufe0f\u200d💋\u200d👨\U0001f3ff"

	tests := []struct{ char, unicode, ascii string }{
		{char: "a", unicode: "a", ascii: "a"},
		{char: "~", unicode: "~", ascii: "~"},
		{char: "串", unicode: "串", ascii: "串"},
		{char: "é", unicode: "é", ascii: "é"},
		{char: "e\u0301", unicode: "e\u0301", ascii: "e\u0301"},
		{char: family, unicode: family, ascii: family},
		{char: scotland, unicode: scotland, ascii: scotland},
		{char: "❤\ufe0f", unicode: "❤\ufe0f", ascii: "❤\ufe0f"},
		{char: "‼\ufe0f", unicode: "‼\ufe0f", ascii: "‼\ufe0f"},

		{char: " ", unicode: "␣", ascii: "_"},
		{char: "\t", unicode: "⇥", ascii: ">"},
		{char: "\n", unicode: "↵", ascii: "$"},
		{char: "\r\n", unicode: "↵", ascii: "$"},
		{char: "\x1b", unicode: "␛", ascii: "?"},

		{char: "\x7f", unicode: "▯", ascii: "?"},
		{char: "\xff", unicode: "▯", ascii: "?"},
		{char: "\u009b", unicode: "▯", ascii: "?"},
		{char: "\u202e", unicode: "▯", ascii: "?"},
		{char: "\u200b", unicode: "▯", ascii: "?"},
		{char: "\u3000", unicode: "▯", ascii: "?"},
		{char: "\u3164", unicode: "▯", ascii: "?"},
		{char: "\u0301", unicode: "▯", ascii: "?"},
		{char: "葛\U000e0100", unicode: "▯", ascii: "?"},
		{char: " \u200c", unicode: "▯", ascii: "?"},
		{char: "👩\u200d", unicode: "▯", ascii: "?"},

		{char: "a\u200d", unicode: "a▯", ascii: "a?"},
		{char: "a\u200c", unicode: "a▯", ascii: "a?"},
		{char: "a\U000e0067", unicode: "a▯", ascii: "a?"},
		{char: "é\u034f", unicode: "é▯", ascii: "é?"},
		{char: "b\ufe0f", unicode: "b▯", ascii: "b?"},

		{char: withMarks(4), unicode: withMarks(4), ascii: withMarks(4)},
		{char: withMarks(5), unicode: "▒", ascii: "#"},
		{char: withMarks(500), unicode: "▒", ascii: "#"},
		{char: tenRunes, unicode: tenRunes, ascii: tenRunes},
		{char: tenRunes + "\U0001f3ff", unicode: "▒", ascii: "#"},
	}
	for _, test := range tests {
		if got := GlyphsFor(false).Char(test.char); got != test.unicode {
			t.Errorf("%+.12q is drawn as %q, want %q", test.char, got, test.unicode)
		}
		if got := GlyphsFor(true).Char(test.char); got != test.ascii {
			t.Errorf("%+.12q is drawn in ASCII as %q, want %q", test.char, got, test.ascii)
		}
	}
}

func TestSafeKeepsProseAndDisarmsEscapes(t *testing.T) {
	for prose, want := range map[string]string{
		"a b\x1b[2J\n串":   "a b␛[2J↵串",
		"a\u00a0b\u3000c": "a b  c",
		Chip(Border, "x"): `␎p6"␏␎t6x␏␎p6"␏`,
	} {
		if got := GlyphsFor(false).Safe(prose); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
