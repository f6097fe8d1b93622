package replay

import "context"

// IndexBatch is how many steps to index at a time. That takes a few hundredths of a
// second, so a key press or a cancellation is never kept waiting for long.
const IndexBatch = 1 << 22

// IndexTo indexes a timeline until it has a step or ends, and returns what
// [Timeline.Last] then does. If the context is done, it stops with that error.
func IndexTo(ctx context.Context, t Timeline, step int64) (last int64, final bool, err error) {
	for {
		last, final := t.Last()
		if last >= step || final || ctx.Err() != nil {
			return last, final, ctx.Err()
		}
		t.Index(min(step, IndexBatch))
	}
}
