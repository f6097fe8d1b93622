package export

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"

	"github.com/adrg/xdg"
	"golang.org/x/text/language"

	"kmpviz/internal/canvas"
	"kmpviz/internal/export/fonts"
	"kmpviz/internal/export/raster"
	"kmpviz/internal/input"
	"kmpviz/internal/store/atomicfile"
)

// Screenshot returns a PNG of what is on a terminal of so many columns, in the system's fonts for a language.
func Screenshot(frame canvas.Block, columns int, theme canvas.Theme, tag language.Tag) ([]byte, error) {
	const cellPixels = 16

	set := fonts.System(xdg.FontDirs, tag)
	defer set.Close()

	size := raster.Size{Columns: columns, Rows: len(frame), Width: raster.WidthFor(columns, cellPixels)}
	return encodePNG(raster.NewPainter(size, theme, set), frame)
}

// SaveNumbered saves a PNG in a folder, as kmpviz-1.png or under the first number that is
// free. It never replaces a file. It returns the whole path.
func SaveNumbered(folder string, png []byte) (string, error) {
	folder, err := filepath.Abs(folder)
	if err != nil {
		return "", err
	}

	for number := 1; ; number++ {
		path := filepath.Join(folder, "kmpviz-"+strconv.Itoa(number)+".png")

		// An empty file takes the name, so that no other program can in the meantime.
		empty, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if errors.Is(err, fs.ErrExist) {
			continue
		}
		if err != nil {
			return "", input.ErrorAbout(path, err)
		}

		err = cmp.Or(empty.Close(), atomicfile.Write(path, png))
		if err != nil {
			_ = os.Remove(path) // the failure to write is the one to report
		}
		return path, err
	}
}
