package cli

import (
	"context"

	"github.com/adrg/xdg"
	"golang.org/x/text/language"

	"kmpviz/internal/export"
	"kmpviz/internal/export/fonts"
	"kmpviz/internal/export/raster"
)

// An exportFormat is a kind of file that export writes.
type exportFormat uint8

const (
	exportSVG exportFormat = iota
	exportHTML
	exportCast // an asciinema recording
	exportPNG
	exportGIF
)

var exportFormats = []exportFormat{exportSVG, exportHTML, exportCast, exportPNG, exportGIF}

// String returns the format's name, which is also its file ending.
func (f exportFormat) String() string {
	return [...]string{"svg", "html", "cast", "png", "gif"}[f]
}

// isRaster reports whether the format is made of pixels, and so needs fonts and a width.
func (f exportFormat) isRaster() bool { return f == exportPNG || f == exportGIF }

// isStill reports whether the format holds a single picture.
func (f exportFormat) isStill() bool { return f == exportSVG || f == exportPNG }

// maxSteps returns how many steps one file may hold.
func (f exportFormat) maxSteps() int64 {
	switch f {
	case exportHTML, exportCast:
		return 2000 // a page that a browser can open, or a recording of about half an hour
	case exportGIF:
		return 300 // some megabytes
	default:
		return 1
	}
}

// inapplicableFlags returns those of export's flags that mean nothing for the format.
func (f exportFormat) inapplicableFlags(isSlide bool) []string {
	switch {
	case f == exportSVG && isSlide:
		return []string{"font"}
	case f == exportSVG:
		return []string{"width", "font"}
	case f == exportHTML:
		return []string{"slide", "width", "font"}
	case f == exportCast:
		return []string{"slide", "width", "font", "theme"}
	default:
		return nil
	}
}

// encode returns the file's contents. The painter may be nil unless the format is raster.
func (f exportFormat) encode(ctx context.Context, frames export.Frames, painter *raster.Painter) ([]byte, error) {
	switch f {
	case exportHTML:
		return frames.HTML(ctx)
	case exportCast:
		return frames.Cast(ctx)
	case exportPNG:
		return frames.PNG(painter)
	case exportGIF:
		return frames.GIF(ctx, painter)
	default:
		return frames.SVG(), nil
	}
}

// openFonts opens the font that --font names, or else the system's fonts for a language.
func openFonts(path string, tag language.Tag) (*fonts.Set, error) {
	if path == "" {
		return fonts.System(xdg.FontDirs, tag), nil
	}

	set, err := fonts.Named(path, tag)
	return set, errorAbout("--font "+path, err)
}
