package canvas

import (
	"math"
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
