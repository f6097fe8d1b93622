package cli

import (
	"strconv"
	"strings"

	"kmpviz/internal/export"
	"kmpviz/internal/export/raster"
	"kmpviz/internal/locale"
)

// The range of --size, in cells.
const (
	minExportColumns = 40
	maxExportColumns = 300
	minExportRows    = 12
	maxExportRows    = 100
)

// The sizes of a PNG or a GIF, in pixels.
const (
	defaultPictureWidth = 1280
	defaultSlideWidth   = 1920
	maxPictureWidth     = 3840
	maxPictureHeight    = 4320
	minCellWidth        = 6 // in a narrower cell a letter can't be read
)

// parseScreenSize reads --size, such as "80x24" or "80×24".
func parseScreenSize(typed string) (columns, rows int, err error) {
	plain := strings.ReplaceAll(strings.ToLower(typed), "×", "x")
	before, after, _ := strings.Cut(plain, "x")

	// What isn't a number is read as 0, which is out of range too.
	columns, _ = strconv.Atoi(before)
	rows, _ = strconv.Atoi(after)

	if columns < minExportColumns || columns > maxExportColumns || rows < minExportRows || rows > maxExportRows {
		return 0, 0, errorAbout("--size", locale.Fail("export.size", nil))
	}
	return columns, rows, nil
}

// readPictureSize returns the size of a PNG, a GIF or a slide. Without --width, the picture
// is widened as far as a screen of many columns needs. A slide's cells are settled later.
func (c *exportCommand) readPictureSize(format exportFormat, frames export.Frames) (raster.Size, error) {
	if !format.isRaster() && !c.slide {
		return raster.Size{}, nil
	}

	width, err := c.width.read()
	if err != nil {
		return raster.Size{}, err
	}
	if c.slide && !c.isGiven("width") {
		width = defaultSlideWidth
	}

	size := raster.Size{Columns: frames.Display.Width, Rows: frames.Display.Height, Width: int(width), IsSlide: c.slide}
	minWidth := raster.WidthFor(size.Columns, minCellWidth)
	if !c.isGiven("width") {
		size.Width = max(size.Width, minWidth)
	}

	if size.Width < minWidth {
		facts := locale.Args{"columns": strconv.Itoa(size.Columns), "least": strconv.Itoa(minWidth)}
		return raster.Size{}, errorAbout("--width", locale.Fail("export.too_narrow", facts))
	}
	if size.Height() > maxPictureHeight {
		facts := locale.Args{"height": strconv.Itoa(size.Height()), "most": strconv.Itoa(maxPictureHeight)}
		return raster.Size{}, locale.Fail("export.too_tall", facts)
	}
	return size, nil
}
