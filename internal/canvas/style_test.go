package canvas

import (
	"image/color"
	"math"
	"slices"
	"testing"
)

var tileRoles = []Role{Strong, Accent, Matched, Mismatched, Border, Inner}

var palettes = []Palette{Colours16, Colours256, OnDark, OnLight}

// weighted adds up a colour's channels by how bright each looks.
func weighted(c color.RGBA, value func(channel float64) float64) float64 {
	return 0.2126*value(float64(c.R)) + 0.7152*value(float64(c.G)) + 0.0722*value(float64(c.B))
}

// luminance and contrast are as the web's accessibility guidelines define them.
func luminance(c color.RGBA) float64 {
	return weighted(c, func(channel float64) float64 { return math.Pow((channel/255+0.055)/1.055, 2.4) })
}

func contrast(a, b color.RGBA) float64 {
	lighter := max(luminance(a), luminance(b))
	darker := min(luminance(a), luminance(b))
	return (lighter + 0.05) / (darker + 0.05)
}

func grey(level uint8) color.RGBA { return opaque(level, level, level) }

// greyscale converts a colour as picture editors do, without regard to gamma.
func greyscale(c color.RGBA) color.RGBA {
	return grey(uint8(weighted(c, func(channel float64) float64 { return channel })))
}

func tileStyle(role Role, p Palette) Style { return Span{Background: role}.Style(p) }

func TestTextIsLegibleWhileTheBackgroundIsUnknown(t *testing.T) {
	darkScreen := grey(0x1e)

	for _, role := range []Role{Quiet, Accent, Matched, Mismatched, Border, Inner} {
		colour := Span{Role: role}.Style(Colours256).Foreground.RGBA()
		for _, screen := range []color.RGBA{grey(0), darkScreen, grey(0xff)} {
			if contrast(colour, screen) < 3 {
				t.Errorf("role %d is %s, too faint on %s", role, Hex(colour), Hex(screen))
			}
		}
		if contrast(greyscale(colour), darkScreen) < 2.5 {
			t.Errorf("role %d is %s, which a greyscale copy loses", role, Hex(colour))
		}
	}
}

func TestEachThemeHasLegibleTextAndVisibleTiles(t *testing.T) {
	for theme, screens := range map[Theme][]color.RGBA{
		Dark:  {Dark.Background(), grey(0), grey(0x1e)},
		Light: {Light.Background()},
	} {
		for _, screen := range screens {
			for role := range Rim {
				text, _ := theme.Colours(Span{Role: role}.Style(theme.Palette()))
				if ratio := contrast(text, screen); ratio < 4.5 {
					t.Errorf("%s: text of role %d has a contrast of %.2f on %s", theme, role, ratio, Hex(screen))
				}
			}

			for _, role := range tileRoles {
				tile := tileStyle(role, theme.Palette()).Background.RGBA()
				if ratio := contrast(tile, screen); ratio < 1.5 {
					t.Errorf("%s: a tile of role %d has a contrast of %.2f on %s", theme, role, ratio, Hex(screen))
				}
			}
		}
	}
}

func TestTilesAreLegible(t *testing.T) {
	for _, p := range []Palette{Colours256, OnDark, OnLight} {
		for _, role := range tileRoles {
			style := tileStyle(role, p)
			if contrast(style.Foreground.RGBA(), style.Background.RGBA()) < 4.5 {
				t.Errorf("in palette %d, a tile of role %d is %+v", p, role, style)
			}
		}

		equal := tileStyle(Matched, p).Background.RGBA()
		different := tileStyle(Mismatched, p).Background.RGBA()
		if contrast(equal, different) < 3 {
			t.Errorf("in palette %d, equal and different look alike in greyscale", p)
		}
	}
}

func TestEachColourHasOneMeaning(t *testing.T) {
	for _, p := range palettes {
		isTaken := map[Colour]bool{}
		for _, role := range tileRoles {
			tile := tileStyle(role, p)
			if isTaken[tile.Background] || tile.Foreground == DefaultColour || tile.Background == DefaultColour {
				t.Errorf("in palette %d, a tile of role %d is %+v", p, role, tile)
			}
			isTaken[tile.Background] = true

			rim := Span{Role: Rim, Background: role}.Style(p)
			if rim.Foreground != tile.Background {
				t.Errorf("in palette %d, a tile of role %d is %+v, but its rim is %+v", p, role, tile, rim)
			}
		}
	}
}

func TestEqualIsGreenAndDifferentIsRed(t *testing.T) {
	for _, p := range palettes {
		coloursOf := func(role Role) []color.RGBA {
			return []color.RGBA{Span{Role: role}.Style(p).Foreground.RGBA(), tileStyle(role, p).Background.RGBA()}
		}

		for _, c := range coloursOf(Matched) {
			if c.G <= max(c.R, c.B) {
				t.Errorf("in palette %d, equal is %s", p, Hex(c))
			}
		}
		for _, c := range coloursOf(Mismatched) {
			if c.R <= max(c.G, c.B) {
				t.Errorf("in palette %d, different is %s", p, Hex(c))
			}
		}
	}
}

func TestTheListOfStylesIsComplete(t *testing.T) {
	all := OnDark.Styles()

	for role := range Rim + 1 {
		for _, background := range append(tileRoles, Plain) {
			if role == Rim && background == Plain { // a rim always belongs to a tile
				continue
			}
			if role == Gauge && background != Plain && background != Border {
				continue
			}
			span := Span{Role: role, Background: background}
			if !slices.Contains(all, span.Style(OnDark)) {
				t.Errorf("role %d on background %d is not listed", role, background)
			}
		}
	}
}
