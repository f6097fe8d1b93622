package canvas

import "testing"

func TestWhatLiesUnderAClick(t *testing.T) {
	label := Text(Plain, "a")
	label.Put(2, Plain, "串")
	block := make(Block, 3)
	block.Draw(4, 1, Block{label.Button(Choose, 7)})

	button := Target{Choose, 7}
	tests := []struct {
		column, row int
		want        Target
	}{
		{column: 4, row: 1, want: button},
		{column: 5, row: 1, want: button}, // the gap
		{column: 7, row: 1, want: button},
		{column: 3, row: 1},
		{column: 8, row: 1},
		{column: 4, row: 0},
		{column: 4, row: -1},
		{column: 4, row: 3},
	}
	for _, test := range tests {
		if got := block.TargetAt(test.column, test.row); got != test.want {
			t.Errorf("at column %d of row %d lies %v, want %v", test.column, test.row, got, test.want)
		}
	}
}
