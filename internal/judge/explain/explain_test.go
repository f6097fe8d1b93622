package explain

import (
	"strings"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/document"
	"kmpviz/internal/golden"
	"kmpviz/internal/judge"
	"kmpviz/internal/judge/bugs"
	"kmpviz/internal/judge/cases"
	"kmpviz/internal/judge/output"
	"kmpviz/internal/locale"
	"kmpviz/internal/notation"
)

func TestLongStringsAreSpeltExactlyOrMarkedAsCut(t *testing.T) {
	size := cases.Limits{N: 1001, M: 100}
	for family, want := range map[cases.Family]string{
		cases.NearMisses: `"a"*951 + "b" + "a"*49`, cases.Periodic: `"ba"*500 + "c"`, cases.Overlaps: `"b"*601 + "a"*400`,
		cases.Fibonacci: `"abaababaabaabab…`,
	} {
		got, isWhole := spell(notation.New(language.English, false, algo.PMT), family.At(size, 1).Text)
		if !strings.HasPrefix(got, want) || isWhole != (got == want) {
			t.Errorf("family %d is spelt %s; whole? %t", family, got, isWhole)
		}
	}
}

// Real times vary, so the reports that quote them are made from given ones.
func TestSlowReports(t *testing.T) {
	var all strings.Builder
	for _, tag := range locale.Languages() {
		for _, diagnosis := range []bugs.Bug{bugs.Quadratic, bugs.None} {
			slowness := judge.Slowness{Family: cases.NearMisses, Time: 1600e6, Quarter: 100e6, Harmless: 4e6}
			report := Report{Template: cases.Usual, Reader: notation.New(tag, false, algo.PMT), Verdict: judge.Verdict{
				Format: &output.Format{Search: output.Count, NoMatch: output.Zero}, Diagnosis: diagnosis,
				Failure: &judge.Failure{Kind: judge.Slow, Case: cases.NearMisses.At(cases.Limits{N: 4000, M: 400}, 1), Slowness: slowness},
			}}
			if err := report.WriteText(&all, document.NewText(&all, 80)); err != nil {
				t.Fatal(err)
			}
		}
	}
	golden.Check(t, "slow", all.String())
}
