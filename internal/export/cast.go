package export

import (
	"bytes"
	"context"
	"errors"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"kmpviz/internal/canvas"
	"kmpviz/internal/document"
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
	event := func(frame int64, output string) {
		err = errors.Join(err, document.WriteJSON(&out, [3]any{float64(frame) / f.Speed, "o", output}))
	}
	for k, frame := range f.all(ctx) {
		event(k, ansi.HideCursor+ansi.CursorHomePosition+ansi.EraseEntireScreen+strings.ReplaceAll(frame.Styled(canvas.Colours256), "\n", "\r\n"))
	}
	event(f.To-f.From+1, ansi.ShowCursor) // and so the last frame stays for a while
	return out.Bytes(), errors.Join(err, ctx.Err())
}
