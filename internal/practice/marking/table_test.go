package marking

import (
	"strings"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/notation"
)

var english = notation.New(language.English, false, algo.PMT)

func TestWrongTablesAreDiagnosed(t *testing.T) {
	for _, c := range []struct {
		pattern, answer string
		table           notation.Notation
		want            string
	}{
		{"abaabc", "-100112", english.With(algo.OneBased, algo.Next), "right as next (shifted), but next (one-based)"},
		{"abaabc", "011223", english.With(algo.OneBased, algo.Nextval), "next, not nextval"},
		{"abaabc", "010223", english.With(algo.OneBased, algo.Nextval), `nextval[5]: it is 1, not 2.`},
		{"abaabc", "010223", english.With(algo.OneBased, algo.Nextval), "You gave next's value"},
		{"ABADABA", "0010121", english, `"A" is a border, but not the longest.`},
		{"ABADABA", "0010121", english, `The longest border of "ABADABA" is "ABA", so pmt[6] = 3.`},
		{"abaabc", "00112", english, "has 6 entries here, and yours has 5"},
	} {
		values, _ := answer.ParseTable(c.answer, len(c.pattern))
		if got := (Table{fixture.Search("", c.pattern, algo.Options{}).Pattern(), c.table, values}).Diagnosis(); !strings.Contains(got, c.want) {
			t.Errorf("%s for %s: %q lacks %q", c.answer, c.pattern, got, c.want)
		}
	}
}
