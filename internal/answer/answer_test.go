package answer

import (
	"strings"
	"testing"

	"kmpviz/internal/notation"
)

func TestAnswersAsPeopleTypeThem(t *testing.T) {
	for _, c := range []struct {
		answer string
		m      int
		want   string
	}{
		{"011223", 6, "0 1 1 2 2 3"}, {"0,1,1,2,2,3", 6, "0 1 1 2 2 3"}, {"[-1, 0, 0, 1, 1, 2]", 6, "-1 0 0 1 1 2"},
		{"next[] = {0, 1};", 2, "0 1"}, {"０，１，１、２", 4, "0 1 1 2"}, {"−1 0 －1", 3, "-1 0 -1"}, {"-10-1102", 6, "-1 0 -1 1 0 2"},
		{"-1 00112", 6, "-1 0 0 1 1 2"}, {"-10", 1, "-1 0"}, {"011 223", 6, "0 1 1 2 2 3"}, {"0 1 1 2 2 30", 6, "0 1 1 2 2 30"},
		{"0 1 2 3 4 5 6 7 8 9 10", 11, "0 1 2 3 4 5 6 7 8 9 10"}, {"011234223456", 12, "0 1 1 2 3 4 2 2 3 4 5 6"},
		{"012345678910", 11, "ambiguous"}, {"0 1 x", 3, `"x" is not`}, {"0 1.5", 2, `"1.5" is not`}, {"[]", 1, "Type the answer"},
	} {
		values, err := ParseTable(c.answer, c.m)
		if err == nil && notation.Numbers(values) != c.want || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q gives %v, %v; want %s", c.answer, values, err, c.want)
		}
	}
}
