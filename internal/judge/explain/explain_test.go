package explain

import (
	"strings"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/judge"
	"kmpviz/internal/judge/bugs"
	"kmpviz/internal/judge/cases"
	"kmpviz/internal/judge/output"
	"kmpviz/internal/locale"
	"kmpviz/internal/report/document"
	"kmpviz/internal/test/golden"
	"kmpviz/internal/words/notation"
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

func TestAHangOrACrashOpensAtTheFirstFallback(t *testing.T) {
	for c, want := range map[cases.Case]string{
		{Text: "aab", Pattern: "aab"}: "play aab --view table --algo kmp --convention pmt --step 5\n",
		{Text: "aa", Pattern: "a"}:    "play aa a --view search --algo kmp --all --convention pmt --step 3\n",
		{Text: "a", Pattern: "a"}:     "play a a --view search --algo kmp --all --convention pmt --step 0\n",
	} {
		var text strings.Builder
		report := Report{Template: cases.Usual, Reader: notation.New(language.English, false, algo.PMT), Verdict: judge.Verdict{Failure: &judge.Failure{Kind: judge.Crash, Case: c}}}
		err := report.WriteText(&text, document.NewText(&text, 80))
		if _, got, _ := strings.Cut(text.String(), "kmpviz "); err != nil || got != want {
			t.Errorf("for %v: %v\n%s", c, err, &text)
		}
	}
}

// Real times vary, so the reports that quote them are made from given ones.
func TestSlowReports(t *testing.T) {
	var all strings.Builder
	for _, tag := range locale.Languages() {
		for _, diagnosis := range []bugs.Bug{bugs.Quadratic, bugs.None} {
			slowness := judge.Slowness{Family: cases.NearMisses, Time: 1600e6, Quarter: 100e6, RandomLetters: 4e6}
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
