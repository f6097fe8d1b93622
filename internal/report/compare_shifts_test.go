package report

import (
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/report/document"
	"kmpviz/internal/test/fixture"
)

func naiveAgainstKMP(text, pattern string) Comparison {
	return Comparison{Searches: []*algo.Search{
		fixture.Search(text, pattern, algo.Options{Algorithm: algo.Naive}),
		fixture.Search(text, pattern, algo.Options{Algorithm: algo.KMP}),
	}}
}

func TestAShortTextHasHopsAndALongOneLengths(t *testing.T) {
	for text, want := range map[string]string{
		"abaabaabc": `
text   a   b   a   a   b   a   a   b   c
naive  ●   ●   ●   ✓                         3 shifts
KMP    ●━━━━3━━━━━▸✓                          1 shift
`,
		strings.Repeat("abaabx", 100) + "abaabc": `
shifts by  naive  KMP
1            600  100
2              0  100
3              0  100
skipped        0  300
`,
	} {
		var out strings.Builder
		err := naiveAgainstKMP(text, "abaabc").Write(t.Context(), document.NewText(&out, 80), english(algo.PMT), 80)
		if err != nil || !strings.Contains(out.String(), want) {
			t.Errorf("error %v; want%s\nin\n%s", err, want, &out)
		}
	}
}

func TestATextCannotEndTheCodeThatHoldsItsHopsInMarkdown(t *testing.T) {
	var out strings.Builder
	err := naiveAgainstKMP("```\n<b>", "b").Write(t.Context(), document.NewMarkdown(&out), english(algo.PMT), 80)

	want := "\n\n    text   `   `   `   ↵   <   b   >\n    naive"
	if err != nil || !strings.Contains(out.String(), want) {
		t.Errorf("error %v; want %q in\n%s", err, want, &out)
	}
}
