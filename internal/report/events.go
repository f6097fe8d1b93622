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
	search, goesOn := t.Search, pace.Watcher(ctx, t.Progress)
	out, step := bufio.NewWriterSize(w, 32<<10), int64(0)
	for e := range search.Events() {
		step++
		if _, err := fmt.Fprintf(out, `{"step":%d,"kind":"%s"%s}`+"\n", step, e.Kind, eventFields(e)); err != nil {
			return err
		}
		if !goesOn(e.I, search.Text().Len()) {
			break
		}
	}
	return cmp.Or(out.Flush(), ctx.Err())
}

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
