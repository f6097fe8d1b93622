package replay

import "context"

// Slice is how many steps to index between looks at anything else: a few
// hundredths of a second's work.
const Slice = 1 << 22

// IndexTo indexes a timeline until it has a step or ends, and returns what
// [Timeline.Last] then does. The error is the context's.
func IndexTo(ctx context.Context, t Timeline, step int64) (last int64, final bool, err error) {
	for last, final = t.Last(); last < step && !final && ctx.Err() == nil; last, final = t.Last() {
		t.Index(min(step, Slice))
	}
	return last, final, ctx.Err()
}
