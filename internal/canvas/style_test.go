package canvas

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

var tileRoles = []Role{Strong, Accent, Matched, Mismatched, Border}

// luminance and contrast are as the web's accessibility guidelines define them.
func luminance(hex string) (sum float64) {
	for k, weight := range []float64{0.2126, 0.7152, 0.0722} {
		channel, _ := strconv.ParseUint(hex[1+2*k:3+2*k], 16, 8)
		sum += weight * math.Pow((float64(channel)/255+0.055)/1.055, 2.4)
	}
	return sum
}

func contrast(a, b string) float64 {
	return (max(luminance(a), luminance(b)) + 0.05) / (min(luminance(a), luminance(b)) + 0.05)
}

// grey converts a colour as picture editors do, without regard to gamma.
func grey(hex string) string {
	rgb, _ := strconv.ParseUint(hex[1:], 16, 32)
	level := 0.2126*float64(rgb>>16) + 0.7152*float64(rgb>>8&255) + 0.0722*float64(rgb&255)
	return "#" + strings.Repeat(strconv.FormatInt(int64(level)+256, 16)[1:], 3)
}

func TestColoursReadOnDarkAndLight(t *testing.T) {
	for _, role := range []Role{Quiet, Accent, Matched, Mismatched, Border} {
		for _, screen := range []string{"#000000", "#1e1e1e", "#ffffff"} {
			if ink := Hex((Span{Role: role}).Look(Colours256).Ink.RGBA()); contrast(ink, screen) < 3 {
				t.Errorf("role %d is %s, too faint on %s", role, ink, screen)
			}
		}
		if ink := Hex((Span{Role: role}).Look(Colours256).Ink.RGBA()); contrast(grey(ink), "#1e1e1e") < 2.5 {
			t.Errorf("role %d is %s, which a greyscale copy loses", role, ink)
		}
	}
	for _, role := range tileRoles {
		if look := (Span{Ground: role}).Look(Colours256); contrast(Hex(look.Ink.RGBA()), Hex(look.Ground.RGBA())) < 4.5 {
			t.Errorf("a tile of role %d is %s on %s", role, Hex(look.Ink.RGBA()), Hex(look.Ground.RGBA()))
		}
	}
	ground := func(role Role) string { return Hex(Span{Ground: role}.Look(Colours256).Ground.RGBA()) }
	if contrast(ground(Matched), ground(Mismatched)) < 3 {
		t.Error("equal and different look alike in greyscale")
	}
}

func TestEachColourHasOneMeaning(t *testing.T) {
	for _, p := range []Palette{Colours16, Colours256} {
		meanings := map[Colour]Role{}
		for _, role := range tileRoles {
			tile := Span{Ground: role}.Look(p)
			if _, taken := meanings[tile.Ground]; taken || tile.Ink == Own || tile.Ground == Own || (Span{Role: Rim, Ground: role}).Look(p).Ink != tile.Ground {
				t.Errorf("in palette %d, a tile of role %d is %+v", p, role, tile)
			}
			meanings[tile.Ground] = role
		}
	}
}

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

func TestTheEnvironmentChoosesThePalette(t *testing.T) {
	for environment, want := range map[string]Palette{
		"TERM=xterm": Colours16, "TERM=linux": Colours16, "TERM=xterm-256color": Colours256, "TERM=xterm COLORTERM=truecolor": Colours256,
		"TERM=xterm-256color NO_COLOR=please": NoColours, "TERM=xterm-256color NO_COLOR=": Colours256,
	} {
		if got := PaletteOf(strings.Fields(environment)); got != want {
			t.Errorf("%s gives palette %d, want %d", environment, got, want)
		}
	}
}

func TestMarksSurviveWrapping(t *testing.T) {
	sentence := Inked(Strong, "It ends in "+Chip(Border, "ab")+".") + " So " + Inked(Accent, "j is 2") + "."
	block := Wrap(Plain, sentence, 21)
	const want = "\x1b[1mIt ends in \x1b[0m\x1b[1;97;45m ab \x1b[0m\x1b[1m.\x1b[0m So \x1b[1;94mj\x1b[0m\n\x1b[1;94mis 2\x1b[0m."
	if got := block.Styled(Colours16); got != want || block.String() != "It ends in \"ab\". So j\nis 2." || Unmarked(sentence) != `It ends in "ab". So j is 2.` {
		t.Errorf("got %q and %q", got, block)
	}
}
