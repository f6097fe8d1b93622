package explain

import (
	"strconv"
	"strings"
	"testing"

	"kmpviz/internal/judge"
	"kmpviz/internal/judge/cases"
	"kmpviz/internal/test/fixture"
)

func TestLongStringsAreSpeltExactlyOrMarkedAsCut(t *testing.T) {
	wants := map[cases.Family]string{
		cases.NearMisses: `"a"*951 + "b" + "a"*49`,
		cases.Periodic:   `"ba"*500 + "c"`,
		cases.Overlaps:   `"b"*601 + "a"*400`,
		cases.Fibonacci:  `"abaababaabaabab…`,
	}

	for family, want := range wants {
		got, isWhole := spell(english, family.At(cases.Lengths{N: 1001, M: 100}, 1).Text)
		if !strings.HasPrefix(got, want) || isWhole != (got == want) {
			t.Errorf("family %d is spelt %s; whole? %t", family, got, isWhole)
		}
	}
}

// evaluate works out an expression such as "ab"*3 + "c", as Python would.
func evaluate(expression string) string {
	value := ""
	for piece := range strings.SplitSeq(expression, " + ") {
		unit, factor, isRepeated := strings.Cut(piece, "*")
		times := 1
		if isRepeated {
			times, _ = strconv.Atoi(factor)
		}
		value += strings.Repeat(strings.Trim(unit, `"`), times)
	}
	return value
}

func TestASpellingEvaluatesToItsString(t *testing.T) {
	for _, unit := range fixture.AllStrings("ab", 3) {
		for _, ending := range fixture.AllStrings("abc", 4) {
			s := "c" + strings.Repeat(unit, 61) + ending
			if got, isWhole := spell(english, s); !isWhole || evaluate(got) != s {
				t.Errorf("%s is spelt %s; whole? %t", s, got, isWhole)
			}
		}
	}
}

func TestALongCaseIsNamedWithItsLengths(t *testing.T) {
	run := func(length int) string { return strings.Repeat("a", length) }
	tests := []struct {
		text, pattern string
		template      cases.Template
		want          string
		isCut         bool
	}{
		{text: run(60), pattern: "b", template: cases.Usual, want: run(60) + `" and the pattern "b"`},
		{text: run(61), pattern: "b", template: cases.Usual, want: `"a"*61 and the pattern "b" (n = 61, m = 1)`},
		{text: run(1234), pattern: run(1234), template: cases.PatternAlone, want: `the pattern "a"*1234 (m = 1,234)`},
		{text: run(60) + "bcdefgh", pattern: "bc", template: cases.Usual, want: "(n = 67, m = 2)"},
		{text: run(60) + "bcdefghij", pattern: "bc", template: cases.Usual, want: "(n = 69, m = 2)", isCut: true},
	}

	for _, test := range tests {
		c := cases.Case{Text: test.text, Pattern: test.pattern}
		report := reportOf(judge.Verdict{Failure: &judge.Failure{Case: c}})
		report.Template = test.template

		name, note := report.nameCase()
		if !strings.HasSuffix(name, test.want) || (note != "") != test.isCut {
			t.Errorf("got %s, with the note %q; want %s", name, note, test.want)
		}
	}
}
