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
		Colours256: "\x1b[38;5;16;48;5;226m ab \x1b[0m \x1b[38;5;66mc\x1b[0m",
	} {
		if got := (Block{line}).Styled(p); got != want {
			t.Errorf("palette %d gives %q, want %q", p, got, want)
		}
	}
	sixteen := regexp.MustCompile(`^(\x1b\[(1|(1;)?(3|9)[0-7](;(4|10)[0-7])?)m)?x`)
	for role := range Rim {
		for _, ground := range append(tileRoles, Plain) {
			if got := (Block{{{Text: "x", Role: role, Ground: ground, Width: 1}}}).Styled(Colours16); !sixteen.MatchString(got) {
				t.Errorf("%q is not of the 16 colours", got)
			}
		}
	}
}
