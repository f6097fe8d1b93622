package cli

import (
	"strings"
	"testing"
)

func TestWhatATableKnows(t *testing.T) {
	for pattern, want := range map[string]struct{ shiftedZero, clrs, next, nextval, borders, period, repeats string }{
		"abaabc":   {"0,0,0,1,1,2", "0,0,1,1,2,0", "1,1,2,2,3,3", "1,1,3,2,4,3", "", "6", "not a repeat"},
		"aabaab":   {"0,0,1,0,1,2", "0,1,0,1,2,3", "1,1,1,3,3,3", "1,2,1,4,5,4", "3", "3", `"aab" repeated exactly 2 times`},
		"GTGTGCF":  {"0,0,0,1,2,3,0", "0,0,1,2,3,0,0", "1,1,2,2,2,2,6", "1,1,3,3,5,2,6", "", "7", "not a repeat"},
		"abcabcab": {"0,0,0,0,1,2,3,4", "0,0,0,1,2,3,4,5", "1,1,2,3,3,3,3,3", "1,1,2,4,4,5,7,7", "5,2", "3", "not a whole number of repeats"},
		"aaaa":     {"0,0,1,2", "0,1,2,3", "1,1,1,1", "1,2,3,4", "3,2,1", "1", `"a" repeated exactly 4 times`},
		"a":        {"0", "0", "1", "1", "", "1", "not a repeat"},
	} {
		// What is new comes last, after the tables that a script may index.
		ending := `{"convention":"shifted-zero","kind":"next","values":[` + want.shiftedZero + `]},{"convention":"clrs","kind":"next","values":[` + want.clrs +
			`]}],"shifts":{"next":[` + want.next + `],"nextval":[` + want.nextval + `]},"borders":[` + want.borders + `],"period":` + want.period + "}\n"
		if got := kmpviz(t, "table", pattern, "--format", "json").stdout; !strings.HasSuffix(got, ending) {
			t.Errorf("got %swant it to end in %s", got, ending)
		}
		if got := kmpviz(t, "table", pattern).stdout; !strings.Contains(oneLine(got), want.repeats) {
			t.Errorf("%q is not in\n%s", want.repeats, got)
		}
	}
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

func TestConventionsGoByTheirBooks(t *testing.T) {
	for want, books := range map[string]string{
		"one-based": "王道 WangDao 严蔚敏 嚴蔚敏 yanweimin", "shifted": "408", "minus-one": "代码随想录 代碼隨想錄",
		"clrs": "CLRS 算法导论 算法導論 演算法導論", "shifted-zero": "小灰",
	} {
		for _, book := range words(books) {
			if got := kmpviz(t, "table", "ab", "--convention", book); !strings.HasPrefix(got.stdout, want+":") {
				t.Errorf("%s: %+v", book, got)
			}
		}
	}
}
