package pace

import (
	"context"
	"slices"
	"testing"
)

func TestProgressIsReportedOnceAnInterval(t *testing.T) {
	var shares []float64
	shouldGoOn := Watcher(t.Context(), func(share float64) { shares = append(shares, share) })

	for done := 1; done <= 1000; done++ {
		if !shouldGoOn(done, 1024) {
			t.Fatalf("stopped at %d", done)
		}
	}

	if want := []float64{0.25, 0.5, 0.75}; !slices.Equal(shares, want) {
		t.Errorf("got %v, want %v", shares, want)
	}
}

func TestATotalOfNothingIsNotDividedBy(t *testing.T) {
	share := -1.0
	shouldGoOn := Watcher(t.Context(), func(reported float64) { share = reported })

	for range interval {
		shouldGoOn(0, 0)
	}

	if share != 0 {
		t.Errorf("the share is %v, want 0", share)
	}
}

func TestCancellingStopsTheLoopAtTheNextCheck(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	shouldGoOn := Watcher(ctx, nil)

	for call := 1; call <= interval; call++ {
		if got, want := shouldGoOn(call, interval), call < interval; got != want {
			t.Fatalf("call %d gives %t", call, got)
		}
	}
}
