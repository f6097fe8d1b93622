package export

import (
	"bytes"
	"image"
	"image/color"
	"image/gif"
	"slices"
	"time"
)

// An animation is a GIF written a frame at a time. Package gif wants them all at
// once, so each is encoded as a file by itself, and its middle is kept.
type animation struct {
	out     bytes.Buffer
	shown   *image.Paletted // what the frames so far add up to
	change  *image.Paletted
	elapsed time.Duration
}

const (
	// A file begins with 13 bytes and the palette, and ends with one byte.
	gifHeader  = 13 + 3*256
	gifTrailer = ";"
	gifLoops   = "!\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00"
	// unchanged is the transparent entry of the palette.
	unchanged = 255
	tick      = 10 * time.Millisecond
)

func (a *animation) add(picture *image.Paletted, lasts time.Duration) error {
	isFirst := a.shown == nil
	if isFirst {
		colours := slices.Concat(picture.Palette, slices.Repeat(color.Palette{color.Black}, unchanged-len(picture.Palette)), color.Palette{color.Transparent})
		a.shown, a.change = image.NewPaletted(picture.Rect, colours), image.NewPaletted(picture.Rect, colours)
		for k := range a.shown.Pix {
			a.shown.Pix[k] = unchanged
		}
	}
	// Rounding doesn't add up over the frames. Viewers slow down any under two ticks.
	delay := max(int((a.elapsed+lasts).Round(tick)/tick-a.elapsed.Round(tick)/tick), 2)
	a.elapsed += lasts
	var file bytes.Buffer
	err := gif.EncodeAll(&file, &gif.GIF{
		Image: []*image.Paletted{a.difference(picture)}, Delay: []int{delay}, Disposal: []byte{gif.DisposalNone},
		Config: image.Config{ColorModel: a.shown.Palette, Width: picture.Rect.Dx(), Height: picture.Rect.Dy()},
	})
	if err != nil {
		return err
	}
	if isFirst {
		a.out.Write(file.Bytes()[:gifHeader])
		a.out.WriteString(gifLoops)
	}
	a.out.Write(file.Bytes()[gifHeader : file.Len()-len(gifTrailer)])
	return nil
}

// difference returns the rows of a picture that have changed, transparent where
// they have not.
func (a *animation) difference(picture *image.Paletted) *image.Paletted {
	var changed image.Rectangle
	width := picture.Rect.Dx()
	for y := range picture.Rect.Dy() {
		now, before, change := picture.Pix[y*width:][:width], a.shown.Pix[y*width:][:width], a.change.Pix[y*width:][:width]
		if !bytes.Equal(now, before) {
			changed = changed.Union(image.Rect(0, y, width, y+1))
		}
		for x, entry := range now {
			if change[x] = entry; entry == before[x] {
				change[x] = unchanged
			}
		}
		copy(before, now)
	}
	if changed.Empty() { // a frame needs a pixel
		changed = image.Rect(0, 0, 1, 1)
	}
	return a.change.SubImage(changed).(*image.Paletted)
}

func (a *animation) finish() []byte { return append(a.out.Bytes(), gifTrailer...) }
