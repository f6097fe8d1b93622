package widget

import "testing"

func TestABudgetIsNeverOverspent(t *testing.T) {
	tests := []struct {
		budget Budget
		wanted int
		upTo   int
		takes  bool
	}{
		{budget: 3, wanted: 2, upTo: 2, takes: true},
		{budget: 3, wanted: 3, upTo: 3, takes: true},
		{budget: 3, wanted: 4, upTo: 3},
		{budget: 3, wanted: -1, upTo: 0},
		{budget: -1, wanted: 1, upTo: 0},
	}
	for _, test := range tests {
		left := test.budget
		if got := left.UpTo(test.wanted); got != test.upTo || left != test.budget-Budget(test.upTo) {
			t.Errorf("for %+v, UpTo gives %d and leaves %d", test, got, left)
		}

		left = test.budget
		wantLeft := test.budget
		if test.takes {
			wantLeft -= Budget(test.wanted)
		}
		if got := left.Take(test.wanted); got != test.takes || left != wantLeft {
			t.Errorf("for %+v, Take gives %t and leaves %d", test, got, left)
		}
	}
}
