package replay

import (
	"context"
	"errors"
	"strings"
	"testing"

	"kmpviz/algo"
)

func TestIndexToGoesNoFurtherThanItMust(t *testing.T) {
	timeline := Search{traceOf(strings.Repeat("a", 10_000), "ab", algo.KMP)}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()

	if last, _, err := IndexTo(cancelled, timeline, 1000); last != 0 || !errors.Is(err, context.Canceled) {
		t.Errorf("once cancelled, it reached %d (%v)", last, err)
	}
	if last, final, err := IndexTo(t.Context(), timeline, 1000); last < 1000 || final || err != nil {
		t.Errorf("asked for 1000, it reached %d (final %t, %v)", last, final, err)
	}
	if last, final, err := IndexTo(t.Context(), timeline, 1<<40); last != 39_998 || !final || err != nil {
		t.Errorf("asked for too much, it reached %d (final %t, %v)", last, final, err)
	}
}
