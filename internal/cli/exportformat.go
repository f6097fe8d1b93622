package cli

import (
	"context"
	"strconv"

	"github.com/adrg/xdg"
	"golang.org/x/text/language"

	"kmpviz/internal/export"
	"kmpviz/internal/export/fonts"
	"kmpviz/internal/export/raster"
	"kmpviz/internal/locale"
)

// A medium is what export writes.
type medium uint8

const (
	svg medium = iota
	html
	cast
	png
	gif
)

func (m medium) String() string { return [...]string{"svg", "html", "cast", "png", "gif"}[m] }

func (m medium) isPixels() bool { return m == png || m == gif }

func (m medium) isStill() bool { return m.mostSteps() == 1 }

// mostSteps keeps a page small enough for a browser, a recording to about half an
// hour, and a GIF to some megabytes.
func (m medium) mostSteps() int64 {
	return [...]int64{svg: 1, html: 2000, cast: 2000, png: 1, gif: 300}[m]
}

// idleFlags returns those of export's flags that mean nothing for the medium.
func (m medium) idleFlags() []string {
	switch {
	case m.isPixels():
		return nil
	case m == cast:
		return []string{"width", "font", "theme"}
	default:
		return []string{"width", "font"}
	}
}

// The sizes of a picture, in pixels.
const (
	usualWidth, widest, tallest = 1280, 3840, 4320
	narrowestCell               = 6 // that can be read
)

// pictureSize widens the usual picture for a screen of many columns.
func pictureSize(columns, rows, width int, isGiven bool) (raster.Size, error) {
	size := raster.Size{Columns: columns, Rows: rows, Width: width}
	least := narrowestCell * (columns + 2)
	if !isGiven {
		size.Width = max(width, least)
	}
	switch {
	case size.Width < least:
		return size, about("--width", locale.Fail("export.too_narrow", locale.Args{"columns": strconv.Itoa(columns), "least": strconv.Itoa(least)}))
	case size.Height() > tallest:
		return size, locale.Fail("export.too_tall", locale.Args{"height": strconv.Itoa(size.Height()), "most": strconv.Itoa(tallest)})
	default:
		return size, nil
	}
}

func openFonts(path string, tag language.Tag) (*fonts.Set, error) {
	if path == "" {
		return fonts.System(xdg.FontDirs, tag), nil
	}
	set, err := fonts.Named(path, tag)
	return set, about("--font "+path, err)
}

// encode needs a painter only for pixels.
func (m medium) encode(ctx context.Context, frames export.Frames, painter *raster.Painter) ([]byte, error) {
	switch m {
	case html:
		return frames.HTML(ctx)
	case cast:
		return frames.Cast(ctx)
	case png:
		return frames.PNG(painter)
	case gif:
		return frames.GIF(ctx, painter)
	default:
		return frames.SVG(), nil
	}
}
