package export

import (
	"bytes"
	"image"
	"image/color"
	"image/gif"
	"slices"
	"time"
)

// The parts of a GIF file other than its frames.
const (
	gifHeaderLength = 13 + 3*256 // the signature and size, and then a full palette
	gifLoopForever  = "!\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00"
	gifTrailer      = ";"
)

const (
	// transparent is the last entry of the palette. A frame has it wherever the picture has not changed.
	transparent = 255
	// tick is the unit of a frame's delay.
	tick = 10 * time.Millisecond
	// fewestTicks is the shortest delay that viewers keep to. They make a shorter one much longer.
	fewestTicks = 2
)

// A gifWriter writes an animation a frame at a time. Package gif wants all the
// frames in memory at once, so each is encoded as a file of its own, and what
// lies between that file's header and trailer is kept.
type gifWriter struct {
	out     bytes.Buffer
	shown   *image.Paletted // what the frames so far add up to
	changes *image.Paletted // room for the next frame
	elapsed time.Duration
}

// newGIFWriter returns a writer for pictures of a size, with a palette of fewer than 256 colours.
func newGIFWriter(bounds image.Rectangle, colours color.Palette) *gifWriter {
	unused := slices.Repeat(color.Palette{color.Black}, transparent-len(colours))
	palette := slices.Concat(colours, unused, color.Palette{color.Transparent})

	w := &gifWriter{
		shown:   image.NewPaletted(bounds, palette),
		changes: image.NewPaletted(bounds, palette),
	}
	// No picture has this entry, so every pixel of the first one counts as a change.
	for k := range w.shown.Pix {
		w.shown.Pix[k] = transparent
	}
	return w
}

// add writes a frame that shows a picture for a duration.
func (w *gifWriter) add(picture *image.Paletted, duration time.Duration) error {
	frame := w.takeChanges(picture)
	delay := w.advanceClock(duration)

	var file bytes.Buffer
	err := gif.EncodeAll(&file, &gif.GIF{
		Image:    []*image.Paletted{frame},
		Delay:    []int{delay},
		Disposal: []byte{gif.DisposalNone},
		Config:   image.Config{ColorModel: w.shown.Palette, Width: picture.Rect.Dx(), Height: picture.Rect.Dy()},
	})
	if err != nil {
		return err
	}

	if w.out.Len() == 0 {
		w.out.Write(file.Bytes()[:gifHeaderLength])
		w.out.WriteString(gifLoopForever)
	}
	w.out.Write(file.Bytes()[gifHeaderLength : file.Len()-len(gifTrailer)])
	return nil
}

// advanceClock returns a frame's delay in ticks. It rounds the frame's start and
// end, and not its duration, so that errors don't add up over the frames.
func (w *gifWriter) advanceClock(duration time.Duration) int {
	start := w.elapsed.Round(tick)
	w.elapsed += duration
	end := w.elapsed.Round(tick)
	return max(int((end-start)/tick), fewestTicks)
}

// takeChanges returns the frame that turns what is shown into a picture, and notes
// that the picture is shown. The frame reaches from the first changed row to the last.
func (w *gifWriter) takeChanges(picture *image.Paletted) *image.Paletted {
	var bounds image.Rectangle
	for y := range picture.Rect.Dy() {
		wanted := pixelRow(picture, y)
		shown := pixelRow(w.shown, y)
		if !bytes.Equal(wanted, shown) {
			bounds = bounds.Union(image.Rect(0, y, len(wanted), y+1))
		}

		changes := pixelRow(w.changes, y)
		for x, entry := range wanted {
			if entry == shown[x] {
				entry = transparent
			}
			changes[x] = entry
		}
		copy(shown, wanted)
	}

	if bounds.Empty() { // a frame must have a pixel
		bounds = image.Rect(0, 0, 1, 1)
	}
	return w.changes.SubImage(bounds).(*image.Paletted)
}

func pixelRow(picture *image.Paletted, y int) []uint8 {
	return picture.Pix[y*picture.Stride:][:picture.Rect.Dx()]
}

// finish returns the whole file.
func (w *gifWriter) finish() []byte { return append(w.out.Bytes(), gifTrailer...) }
