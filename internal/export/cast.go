package export

import (
	"bytes"
	"context"
	"errors"
	"math"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/report/document"
)

// A castHeader is the first line of a recording.
type castHeader struct {
	Version int    `json:"version"`
	Width   int    `json:"width"`
	Height  int    `json:"height"`
	Title   string `json:"title"`
}

// Cast returns the frames as an asciinema recording, version 2.
func (f Frames) Cast(ctx context.Context) ([]byte, error) {
	var out bytes.Buffer
	err := document.WriteJSON(&out, castHeader{
		Version: 2,
		Width:   f.Display.Width,
		Height:  f.Display.Height,
		Title:   f.title(),
	})
	record := func(seconds float64, output string) {
		event := [3]any{seconds, "o", output} // "o" is for output
		err = errors.Join(err, document.WriteJSON(&out, event))
	}

	var shown []string
	for k, step := range f.steps(ctx) {
		for number, frame := range step.moving {
			rows := styledRows(frame)
			if output := redrawChanges(shown, rows); output != "" {
				record(f.castTime(k, number), output)
			}
			shown = rows
		}

		shown = styledRows(step.atRest)
		record(f.castTime(k, len(step.moving)), redrawAll(shown))
	}

	// A player stops at the last event, so this one gives the last step its time.
	record(f.castTime(f.stepCount(), 0), ansi.ShowCursor)
	return out.Bytes(), errors.Join(err, ctx.Err())
}

// castTime returns the second at which a frame of the kth step is shown. Its time
// within the step is rounded to milliseconds.
func (f Frames) castTime(k int64, frame int) float64 {
	milliseconds := math.Round(1000 * float64(frame) * widget.FrameTime.Seconds())
	return float64(k)/f.Speed + milliseconds/1000
}

func styledRows(frame canvas.Block) []string {
	return strings.Split(frame.Styled(canvas.Colours256), "\n")
}

// redrawAll returns the output that clears a terminal and shows some rows.
func redrawAll(rows []string) string {
	return ansi.HideCursor + ansi.CursorHomePosition + ansi.EraseEntireScreen + strings.Join(rows, "\r\n")
}

// redrawChanges returns the output that turns the rows on a terminal into others.
func redrawChanges(shown, rows []string) string {
	var output strings.Builder
	for y, row := range changedRows(shown, rows) {
		output.WriteString(ansi.CursorPosition(1, y+1) + ansi.EraseEntireLine + row)
	}
	return output.String()
}
