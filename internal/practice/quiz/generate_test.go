package quiz

import (
	"strings"
	"testing"

	"kmpviz/algo"
)

func TestGeneratedStringsMakeGoodQuestions(t *testing.T) {
	lengths := map[int]bool{}

	for set := range sampleSets(300) {
		s := sheetOf(set, 0)
		lengths[len(s.pattern)] = true

		matched, border := s.firstMismatch()
		if shift := matched - border; border < 2 || shift == 1 || shift == border || shift == border+1 {
			t.Errorf("%+v first shifts by %d, to a border of %d", s, shift, border)
		}

		for k, other := range s.table(algo.Next) {
			if other > border || (other == border && k < matched) {
				t.Errorf("%+v first mismatches at %d, and not at %d", s, matched, k)
			}
		}
		if !strings.HasSuffix(s.text, s.pattern) {
			t.Errorf("%+v has no match at its end", s)
		}
	}

	if len(lengths) != 4 || !lengths[6] || !lengths[9] {
		t.Errorf("the patterns have the lengths %v, want 6 to 9", lengths)
	}
}
