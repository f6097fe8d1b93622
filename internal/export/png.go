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

// PNG returns a picture of the first step.
func (f Frames) PNG(painter *raster.Painter) ([]byte, error) {
	return encodePNG(painter, f.frame(f.From, 0))
}

func encodePNG(painter *raster.Painter, frame canvas.Block) ([]byte, error) {
	picture := painter.NewPicture()
	if err := paint(painter, picture, frame); err != nil {
		return nil, err
	}

	var out bytes.Buffer
	err := png.Encode(&out, picture)
	return out.Bytes(), err
}

// paint paints a frame. If no font has some character, it fails rather than leave that out.
func paint(painter *raster.Painter, picture *image.Paletted, frame canvas.Block) error {
	missing := painter.Paint(picture, frame)
	if len(missing) == 0 {
		return nil
	}

	names := make([]string, len(missing))
	for k, char := range missing {
		names[k] = fmt.Sprintf("%s (%U)", char, []rune(char)[0])
	}
	return locale.Fail("export.no_glyph", locale.Args{"chars": strings.Join(names, ", ")})
}
