package growth

import "testing"

func TestAxesHaveRoundSteps(t *testing.T) {
	for value, want := range map[int64]axis{0: {1, 1}, 7: {1, 7}, 12: {1, 12}, 13: {2, 7}, 9991: {1000, 10}, 19_991: {2000, 10}, 24_001: {5000, 5}} {
		if got := axisUpTo(value, mostRows); got != want {
			t.Errorf("up to %d: %+v, want %+v", value, got, want)
		}
	}
}
