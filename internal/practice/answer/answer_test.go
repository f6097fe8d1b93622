package answer

import (
	"slices"
	"strings"
	"testing"

	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/notation"
)

// gives reports whether a parser's result is the wanted numbers, or an error with the wanted words.
func gives(values []int, err error, want string) bool {
	if err != nil {
		return strings.Contains(err.Error(), want)
	}
	return notation.Numbers(values) == want
}

type tableCase struct {
	typed string
	m     int
	want  string
}

func checkTables(t *testing.T, cases []tableCase) {
	t.Helper()

	for _, c := range cases {
		if values, err := ParseTable(c.typed, c.m); !gives(values, err, c.want) {
			t.Errorf("%q for m = %d gives %v, %v; want %s", c.typed, c.m, values, err, c.want)
		}
	}
}

func TestAnswersAsPeopleTypeThem(t *testing.T) {
	checkTables(t, []tableCase{
		{"011223", 6, "0 1 1 2 2 3"},
		{"0,1,1,2,2,3", 6, "0 1 1 2 2 3"},
		{"[-1, 0, 0, 1, 1, 2]", 6, "-1 0 0 1 1 2"},
		{"next[] = {0, 1};", 2, "0 1"},
		{"０，１，１、２", 4, "0 1 1 2"},
		{"−1 0 －1", 3, "-1 0 -1"},
		{"-10-1102", 6, "-1 0 -1 1 0 2"},
		{"-1 00112", 6, "-1 0 0 1 1 2"},
		{"-10", 1, "-1 0"},
		{"011 223", 6, "0 1 1 2 2 3"},
		{"0 1 1 2 2 30", 6, "0 1 1 2 2 30"},
		{"0 1 2 3 4 5 6 7 8 9 10", 11, "0 1 2 3 4 5 6 7 8 9 10"},
		{"011234223456", 12, "0 1 1 2 3 4 2 2 3 4 5 6"},
		{"012345678910", 11, "ambiguous"},
		{"0 1 x", 3, `"x" is not`},
		{"0 1.5", 2, `"1.5" is not`},
		{"[]", 1, "Type the answer"},
		{"next[1..3] = 0 1 1", 3, "0 1 1"},
		{"| next[1..3] | 0 | 1 | 1 |", 3, "0 1 1"},
		{"next 1~3: 011", 3, "0 1 1"},
		{"next[1:3]=011", 3, "0 1 1"},
		{"Table 1: 0 0 1", 3, "0 0 1"},
		{"1. next = 0 0 1", 3, "0 0 1"},
		{"1-based next 0 1 1", 3, "0 1 1"},
		{"| next2 | 0 | 1 |", 2, "0 1"},
		{"next数组（下标从1开始）为011。", 3, "0 1 1"},
		{"next011", 3, "0 1 1"},
		{"next[011]", 3, "0 1 1"},
		{"next[0,1,1]", 3, "0 1 1"},
		{"负1 0 0", 3, "-1 0 0"},
		{"next[1]=0, next[2]=1, next[3]=1", 3, "0 1 1"},
		{"0 1 1 (from 1)", 3, "0 1 1"},
		{"int32_t f[3] = {\n  -1, // first\n  0,\n  0 /* 2 */\n};", 3, "-1 0 0"},
		{"| j | 1 | 2 | 3 |\n|---|:-:|--|--|\n| P | a | b | a |\n| next[j] | 0 | 1 | 1 |", 3, "0 1 1"},
		{"j 0 1 2\nP 1 0 1\npmt 0 0 1", 3, "0 0 1"},
		{"next 0 1 2\nnextval 0 0 0", 3, "more than one row"},
		{"next = 0 1 1, nextval = 0 1 0", 3, "more than one row"},
		{"π = ⟨0,0,1⟩", 3, "0 0 1"},
		{"next -> 011", 3, "0 1 1"},
		{"A.011", 3, "0 1 1"},
		{"next1 0 1 1", 3, "0 1 1"},
		{"next0 1 1", 3, "0 1 1"},
		{"0 1 x 2", 3, `"x" is not`},
		{"0 one 1 2", 3, `"one" is not`},
		{"O 1 1 2", 3, `"O" is not`},
		{"next: - 1 0 0", 3, `"-" is not`},
		{"0 1 ... 5", 3, `"..." is not`},
		{"0 1 ? 2", 3, `"?" is not`},
		{"零 1 1", 3, `"零" is not`},
		{".5 1", 2, `"." is not`},
	})
}

func TestWhenDigitsAreTakenToRunTogether(t *testing.T) {
	checkTables(t, []tableCase{
		// With too few fields, they are entries only if none is above m or below -1.
		{"1 12", 12, "1 12"},
		{"1 13", 12, "1 1 3"},
		{"-1 10", 12, "-1 10"},
		{"-2 10", 12, "-2 1 0"},

		// With m fields they are entries, however large.
		{"0 1 45", 3, "0 1 45"},
		{"0 1 45", 4, "0 1 4 5"},

		// No entry has a leading zero, and no table has only one entry.
		{"0 1 02", 3, "0 1 0 2"},
		{"10", 12, "1 0"},

		// Two digits are in doubt if there are more than m digits, and the two are from 10 to m.
		{"00000000011", 11, "0 0 0 0 0 0 0 0 0 1 1"},
		{"000000000011", 11, "ambiguous"},
		{"000000000012", 11, "0 0 0 0 0 0 0 0 0 0 1 2"},
		{"000000000009", 11, "0 0 0 0 0 0 0 0 0 0 0 9"},
		{"-100000000000", 11, "-1 0 0 0 0 0 0 0 0 0 0 0"},
	})
}

func TestANumberMayHaveWordsRoundIt(t *testing.T) {
	cases := map[string]string{
		"4位":          "4",
		"右移 ４ 位。":     "4",
		"15次":         "15",
		"3个字符":        "3",
		"4 places":    "4",
		"i = 5，j = 2": "5 2",
		"i5 j2":       "5 2",
		"5, j=2":      "5 2",
		"i=15 j=120":  "15 120",
		"4米":          `"米" is not`,
		"四":           `"四" is not`,
	}

	for typed, want := range cases {
		if values, err := ParseNumbers(typed, len(strings.Fields(want))); !gives(values, err, want) {
			t.Errorf("%q gives %v, %v; want %s", typed, values, err, want)
		}
	}
}

func TestTooFewOrTooManyNumbersAreRefused(t *testing.T) {
	for _, typed := range []string{"1", "12", "1 2 3", "1 99999999999999999999"} {
		if values, err := ParseNumbers(typed, 2); !gives(values, err, "Numbers needed: 2,") {
			t.Errorf("%q gives %v, %v", typed, values, err)
		}
	}
}

func TestDifferencesOfEveryPairOfShortRows(t *testing.T) {
	var rows [][]int
	for _, s := range append(fixture.AllStrings("01", 4), "") {
		row := []int{}
		for _, digit := range s {
			row = append(row, int(digit-'0'))
		}
		rows = append(rows, row)
	}

	for _, given := range rows {
		for _, right := range rows {
			var differing []int
			for k := range max(len(given), len(right)) {
				if k >= len(given) || k >= len(right) || given[k] != right[k] {
					differing = append(differing, k)
				}
			}
			wantFirst := len(right)
			if len(differing) > 0 {
				wantFirst = slices.Min(differing)
			}

			if count, first := Differences(given, right); count != len(differing) || first != wantFirst {
				t.Errorf("%v and %v differ at %v, but got %d from %d", given, right, differing, count, first)
			}
		}
	}
}
