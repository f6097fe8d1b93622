package input

import "testing"

func TestARangeIncludesBothEnds(t *testing.T) {
	for value, isAllowed := range map[int64]bool{1: false, 2: true, 5000: true, 5001: false} {
		err := CheckRange(value, 2, 5000)
		if isAllowed && err != nil || !isAllowed && !mentions(err, "must be from 2 to 5,000") {
			t.Errorf("%d: %v", value, err)
		}
	}
}
