package answer

import (
	"strings"
	"testing"

	"kmpviz/internal/words/notation"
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
		{"next[1..3] = 0 1 1", 3, "0 1 1"}, {"| next[1..3] | 0 | 1 | 1 |", 3, "0 1 1"}, {"next 1~3: 011", 3, "0 1 1"}, {"next[1:3]=011", 3, "0 1 1"},
		{"Table 1: 0 0 1", 3, "0 0 1"}, {"1. next = 0 0 1", 3, "0 0 1"}, {"1-based next 0 1 1", 3, "0 1 1"}, {"| next2 | 0 | 1 |", 2, "0 1"},
		{"next数组（下标从1开始）为011。", 3, "0 1 1"}, {"next011", 3, "0 1 1"}, {"next[011]", 3, "0 1 1"}, {"next[0,1,1]", 3, "0 1 1"}, {"负1 0 0", 3, "-1 0 0"},
		{"next[1]=0, next[2]=1, next[3]=1", 3, "0 1 1"}, {"0 1 1 (from 1)", 3, "0 1 1"}, {"int32_t f[3] = {\n  -1, // first\n  0,\n  0 /* 2 */\n};", 3, "-1 0 0"},
		{"| j | 1 | 2 | 3 |\n|---|:-:|--|--|\n| P | a | b | a |\n| next[j] | 0 | 1 | 1 |", 3, "0 1 1"}, {"j 0 1 2\nP 1 0 1\npmt 0 0 1", 3, "0 0 1"},
		{"next 0 1 2\nnextval 0 0 0", 3, "more than one row"}, {"next = 0 1 1, nextval = 0 1 0", 3, "more than one row"},
		{"π = ⟨0,0,1⟩", 3, "0 0 1"}, {"next -> 011", 3, "0 1 1"}, {"A.011", 3, "0 1 1"}, {"next1 0 1 1", 3, "0 1 1"}, {"next0 1 1", 3, "0 1 1"},
		{"0 1 x 2", 3, `"x" is not`}, {"0 one 1 2", 3, `"one" is not`}, {"O 1 1 2", 3, `"O" is not`}, {"next: - 1 0 0", 3, `"-" is not`},
		{"0 1 ... 5", 3, `"..." is not`}, {"0 1 ? 2", 3, `"?" is not`}, {"零 1 1", 3, `"零" is not`}, {".5 1", 2, `"." is not`},
	} {
		values, err := ParseTable(c.answer, c.m)
		if err == nil && notation.Numbers(values) != c.want || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q gives %v, %v; want %s", c.answer, values, err, c.want)
		}
	}
}

func TestANumberMayHaveWordsRoundIt(t *testing.T) {
	for typed, want := range map[string]string{
		"4位": "4", "右移 ４ 位。": "4", "15次": "15", "3个字符": "3", "4 places": "4", "i = 5，j = 2": "5 2", "i5 j2": "5 2", "5, j=2": "5 2", "i=15 j=120": "15 120",
		"4米": `"米" is not`, "四": `"四" is not`,
	} {
		values, err := ParseNumbers(typed, len(strings.Fields(want)))
		if err == nil && notation.Numbers(values) != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, %v; want %s", typed, values, err, want)
		}
	}
}
