package answer

import (
	"strings"
	"testing"
)

// named lists all that a label names.
func named(label Label) string {
	var names []string
	if table, isNamed := label.Table(); isNamed {
		names = append(names, table.String())
	}
	if label.NamesPMT() {
		names = append(names, "pmt")
	}
	if label.NamesShifts() {
		names = append(names, "shifts")
	}
	if label.NamesDFA() {
		names = append(names, "dfa")
	}

	return strings.Join(names, " ")
}

func TestWhatALabelNames(t *testing.T) {
	labelsByMeaning := map[string][]Label{
		"":            {"", "failure function", "pivot", "整体右移"},
		"next":        {"next", "NXT", "next values", "next (shifted)", "unoptimized next", "未经优化的next", "改進前的 next"},
		"nextval":     {"nextval", "next_val", `next\_val`, "nextValue", "optimised next", "修正后的next"},
		"next pmt":    {"pmt", "LPS array", "π", "prefix function", "部分匹配值", "前缀函数"},
		"shifts":      {"shift", "slides", "位移", "移动的位数", "右移："},
		"next shifts": {"shift (next)"},
		"dfa":         {"dfa", "δ", "自動機"},
	}

	for want, labels := range labelsByMeaning {
		for _, label := range labels {
			if got := named(label); got != want {
				t.Errorf("%q names %q, want %q", label, got, want)
			}
		}
	}
}

func TestARemarkCountsOnlyIfTheLabelNamesNothing(t *testing.T) {
	cases := map[string]string{
		"0 1 0 # nextval":            "nextval",
		"table: 0 1 0 (nextval)":     "nextval",
		"next: 0 1 1 // not nextval": "next",
		"nextval is below\nf: 0 1 0": "",
	}

	for typed, want := range cases {
		if row, err := Read(typed); err != nil || named(row.Label) != want {
			t.Errorf("%q has the label %q (%v), want one that names %q", typed, row.Label, err, want)
		}
	}
}
