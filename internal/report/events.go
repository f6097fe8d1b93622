package report

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"io"

	"kmpviz/algo"
	"kmpviz/internal/report/pace"
)

// WriteEvents writes every event as a line of JSON.
func (t Trace) WriteEvents(ctx context.Context, w io.Writer) error {
	out := bufio.NewWriterSize(w, streamBufferSize)
	shouldGoOn := pace.Watcher(ctx, t.Progress)

	var step int64
	for e := range t.Search.Events() {
		step++
		if _, err := fmt.Fprintf(out, `{"step":%d,"kind":"%s"%s}`+"\n", step, e.Kind, eventFields(e)); err != nil {
			return err
		}
		if !shouldGoOn(e.I, t.Search.Text().Len()) {
			break
		}
	}

	return cmp.Or(out.Flush(), ctx.Err())
}

// eventFields returns the JSON fields that an event has besides its step and kind.
func eventFields(e algo.Event) string {
	switch e.Kind {
	case algo.Compare:
		return fmt.Sprintf(`,"i":%d,"j":%d,"equal":%t`, e.I, e.J, e.Equal)
	case algo.Fallback:
		return fmt.Sprintf(`,"from":%d,"to":%d`, e.J, e.To)
	case algo.Shift:
		return fmt.Sprintf(`,"by":%d,"offset":%d`, e.By, e.Offset())
	case algo.Transition:
		return fmt.Sprintf(`,"i":%d,"from":%d,"to":%d`, e.I, e.J, e.To)
	case algo.Match, algo.FalseHit:
		return fmt.Sprintf(`,"at":%d`, e.Offset())
	case algo.Hash:
		return fmt.Sprintf(`,"at":%d,"hash":%d,"equal":%t`, e.Offset(), e.To, e.Equal)
	default:
		return ""
	}
}
