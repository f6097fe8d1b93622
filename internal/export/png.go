package export

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"strings"

	"kmpviz/internal/canvas"
	"kmpviz/internal/export/raster"
	"kmpviz/internal/locale"
)

// PNG returns a picture of the first frame.
func (f Frames) PNG(painter *raster.Painter) ([]byte, error) {
	picture := painter.NewPicture()
	if err := paint(painter, picture, f.frame(f.From, 0)); err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err := png.Encode(&out, picture)
	return out.Bytes(), err
}

// paint fails rather than leave a character out.
func paint(painter *raster.Painter, picture *image.Paletted, frame canvas.Block) error {
	var named []string
	for _, char := range painter.Paint(picture, frame) {
		named = append(named, fmt.Sprintf("%s (%U)", char, []rune(char)[0]))
	}
	if named != nil {
		return locale.Fail("export.no_glyph", locale.Args{"chars": strings.Join(named, ", ")})
	}
	return nil
}
