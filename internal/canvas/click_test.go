package canvas

import "testing"

func TestWhatLiesUnderAClick(t *testing.T) {
	label := Text(Plain, "a")
	label.Put(2, Plain, "串")
	block := make(Block, 3)
	block.Draw(4, 1, Block{label.Button(Choose, 7)})
	for at, want := range map[[2]int]Target{
		{3, 1}: {}, {4, 1}: {Choose, 7}, {5, 1}: {Choose, 7}, {7, 1}: {Choose, 7}, {8, 1}: {}, {4, 0}: {}, {4, -1}: {}, {4, 3}: {},
	} {
		if got := block.At(at[0], at[1]); got != want {
			t.Errorf("at %v lies %v, want %v", at, got, want)
		}
	}
}
