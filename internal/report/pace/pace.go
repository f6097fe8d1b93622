// Package pace lets a long loop report its progress now and then, and see
// whether it has been cancelled.
package pace

import "context"

// interval is how many calls go by between checks, so that a check costs the loop little.
const interval = 256

// Watcher returns a function for the loop to call with how far it has got. That
// function reports whether to go on. Now and then it also tells progress, unless
// that is nil, what share of the work is done.
func Watcher(ctx context.Context, progress func(share float64)) func(done, total int) bool {
	calls := 0

	return func(done, total int) bool {
		calls++
		if calls%interval != 0 {
			return true
		}

		if progress != nil {
			progress(float64(done) / float64(max(total, 1)))
		}
		return ctx.Err() == nil
	}
}
