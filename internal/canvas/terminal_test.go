package canvas

import (
	"regexp"
	"testing"
)

func TestStyles(t *testing.T) {
	line := Tile(Border, "ab", "()")
	line.Put(5, Quiet, "c")

	for p, want := range map[Palette]string{
		NoColours:  "(ab) c",
		Colours16:  "\x1b[1;97;45m ab \x1b[0m \x1b[90mc\x1b[0m",
		Colours256: "\x1b[1;38;5;16;48;5;220m ab \x1b[0m \x1b[38;5;244mc\x1b[0m",
		OnLight:    "\x1b[1;38;5;16;48;5;214m ab \x1b[0m \x1b[38;5;242mc\x1b[0m",
	} {
		if got := (Block{line}).Styled(p); got != want {
			t.Errorf("palette %d gives %q, want %q", p, got, want)
		}
	}
}

func TestTheSmallPaletteUsesOnlyTheSixteenColours(t *testing.T) {
	sixteen := regexp.MustCompile(`^(\x1b\[(1|(1;)?(3|9)[0-7](;(4|10)[0-7])?)m)?x`)

	for role := range Rim {
		for _, background := range append(tileRoles, Plain) {
			line := Text(role, "x")
			line[0].Background = background
			if got := (Block{line}).Styled(Colours16); !sixteen.MatchString(got) {
				t.Errorf("%q is not of the 16 colours", got)
			}
		}
	}
}

func TestTheCursorIsPutRightAfterACompoundEmoji(t *testing.T) {
	for emoji, want := range map[string]string{
		"👍":           "a👍b",
		"👍\U0001f3fb": "a👍\U0001f3fb\x1b[4G\x1b[Kb",
		"❤\ufe0f":     "a❤\ufe0f\x1b[4G\x1b[Kb",
		"👩\u200d👧":    "a👩\u200d👧\x1b[4G\x1b[Kb",
	} {
		line := Text(Plain, "a"+emoji)
		line.Add(Plain, "b")
		if got := (Block{line}).Styled(Colours256); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
