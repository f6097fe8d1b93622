package output

import (
	"math"
	"slices"
	"testing"

	"kmpviz/internal/judge/cases"
)

func TestNumbersAreReadFromAnythingAroundThem(t *testing.T) {
	tests := []struct {
		printed string
		want    []int
	}{
		{printed: ""},
		{printed: "Not Found\n"},
		{printed: "[]"},
		{printed: "-"},
		{printed: "-1", want: []int{-1}},
		{printed: "0 2\r\n4\r\n", want: []int{0, 2, 4}},
		{printed: "[-1, 0,-1]", want: []int{-1, 0, -1}},
		{printed: "{0;1}", want: []int{0, 1}},
		{printed: "lps[0]", want: []int{0}},
		{printed: "Enter a pattern-1", want: []int{-1}},
		{printed: "3-5 ---7 -->8", want: []int{3, 5, 7, 8}},
		{printed: "位置：-1，第3个", want: []int{-1, 3}},
		{printed: "\xce\xbb\xd6\xc34", want: []int{4}},
		{printed: "next[0] = -1\nnext[10]=2", want: []int{-1, 2}},
		{printed: "π[1..m]: 0 1", want: []int{0, 1}},
		{printed: "next[0..m-1] 0", want: []int{0}},
		{printed: "at 4 (1-indexed)", want: []int{4}},
		{printed: "j P next\n0 a -1\n| 1 | b | 0 |", want: []int{-1, 0}},
		{printed: "\x1b[1;31m3\x1b[0m \x1b]0;7\a4", want: []int{3, 4}},
		{printed: "18446744073709551615", want: []int{math.MaxInt}},
	}

	for _, test := range tests {
		if got := (Format{}).Read(test.printed); !slices.Equal(got, test.want) {
			t.Errorf("%q is read as %v, want %v", test.printed, got, test.want)
		}
	}
}

func TestALabelLastsUntilALineBreakOrAColon(t *testing.T) {
	got := slices.Collect(numbers("found at 3, 5\n7 Case 1: 9"))
	want := []number{{3, "at"}, {5, "at"}, {7, ""}, {1, "Case"}, {9, ""}}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func FuzzRead(f *testing.F) {
	f.Add("next[0] = -1, 位置：3 \x1b[31m4")
	formats := Auto.Formats()
	c := cases.Plain()[0]

	f.Fuzz(func(t *testing.T, printed string) {
		format := formats[len(printed)*31%len(formats)]
		got := format.Read(printed)
		parts := format.Split(got, format.RightAnswer(c))

		count := len(parts.Search) + len(parts.tableNumbers())
		if count != len(got) || len(format.Claimed(parts.Search, c)) > count {
			t.Errorf("%v is split into %v", got, parts)
		}
	})
}
