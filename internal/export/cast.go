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

// Cast returns the frames as an asciinema recording, version 2.
func (f Frames) Cast(ctx context.Context) ([]byte, error) {
	var out bytes.Buffer
	err := document.WriteJSON(&out, struct {
		Version int    `json:"version"`
		Width   int    `json:"width"`
		Height  int    `json:"height"`
		Title   string `json:"title"`
	}{2, f.Screen.Width, f.Screen.Height, f.title()})
	event := func(step int64, frame int, output string) {
		seconds := float64(step)/f.Speed + math.Round(1000*float64(frame)*widget.FrameTime.Seconds())/1000
		err = errors.Join(err, document.WriteJSON(&out, [3]any{seconds, "o", output}))
	}
	var shown []string
	for k, s := range f.all(ctx) {
		for frame, block := range s.moving {
			rows, output := styledRows(block), ""
			for y, row := range changes(shown, rows) {
				output += ansi.CursorPosition(1, y+1) + ansi.EraseEntireLine + row
			}
			if shown = rows; output != "" {
				event(k, frame, output)
			}
		}
		shown = styledRows(s.still)
		event(k, len(s.moving), ansi.HideCursor+ansi.CursorHomePosition+ansi.EraseEntireScreen+strings.Join(shown, "\r\n"))
	}
	event(f.To-f.From+1, 0, ansi.ShowCursor) // and so the last frame stays for a while
	return out.Bytes(), errors.Join(err, ctx.Err())
}

func styledRows(frame canvas.Block) []string {
	return strings.Split(frame.Styled(canvas.Colours256), "\n")
}
