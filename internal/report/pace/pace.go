// Package pace lets a long loop look up now and then, to report progress and to
// see whether it should stop.
package pace

import "context"

const interval = 256

// Watcher returns a function for the loop to call with how far it has got. It
// reports whether to go on. report may be nil.
func Watcher(ctx context.Context, report func(share float64)) func(done, total int) bool {
	calls := 0
	return func(done, total int) bool {
		if calls++; calls%interval != 0 {
			return true
		}
		if report != nil {
			report(float64(done) / float64(max(total, 1)))
		}
		return ctx.Err() == nil
	}
}
