package output

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/judge/bugs"
	"kmpviz/internal/judge/cases"
)

func TestNumbersAreReadFromAnythingAroundThem(t *testing.T) {
	for printed, want := range map[string][]int{
		"": nil, "Not Found\n": nil, "[]": nil, "-": nil,
		"0 2\r\n4\r\n": {0, 2, 4}, "[-1, 0,-1]": {-1, 0, -1}, "{0;1}": {0, 1}, "lps[0]": {0},
		"Enter a pattern-1": {-1}, "3-5 ---7 -->8": {3, 5, 7, 8}, "位置：-1，第3个": {-1, 3}, "\xce\xbb\xd6\xc34": {4},
		"next[0] = -1\nnext[10]=2": {-1, 2}, "π[1..m]: 0 1": {0, 1}, "next[0..m-1] 0": {0}, "j P next\n0 a -1\n| 1 | b | 0 |": {-1, 0},
		"\x1b[1;31m3\x1b[0m \x1b]0;7\a4": {3, 4}, "18446744073709551615": {math.MaxInt},
	} {
		if got := (Format{}).Read(printed); !slices.Equal(got, want) {
			t.Errorf("%q is read as %v, want %v", printed, got, want)
		}
	}
}

func samples(write func(c cases.Case) string) (all []Sample) {
	for _, c := range cases.Plain() {
		all = append(all, Sample{c, write(c)})
	}
	return all
}

func TestThePlainCasesTellEveryFormatApart(t *testing.T) {
	formats, seen := Auto.Formats(), map[string]Format{}
	for _, format := range formats {
		if len(format.Tables) > 0 && format.Tables[0].Convention == algo.CLRS {
			continue // it prints what pmt does
		}
		printed := fmt.Sprint(samples(func(c cases.Case) string { return fmt.Sprint(format.Right(c)) }))
		if other, isTaken := seen[printed]; isTaken {
			t.Errorf("%+v looks like %+v", format, other)
		}
		seen[printed] = format
	}
}

func TestNoClassicBugShowsOnAPlainCase(t *testing.T) {
	format := Format{Search: Positions, Tables: []Table{{algo.Full, algo.Next}, {algo.Full, algo.Nextval}}}
	for _, model := range bugs.Models() {
		for _, c := range cases.Plain() {
			if got := format.Prints(model, c); !slices.Equal(got, format.Right(c)) {
				t.Errorf("%+v prints %v for %v", model, got, c)
			}
		}
	}
}

func TestTablesAreWrittenAsTheConventionsDo(t *testing.T) {
	p, _ := algo.NewPattern("abaabc")
	for _, format := range ExpectTable.Formats() {
		var want []int
		for _, table := range format.Tables {
			want = append(want, table.Convention.Values(p, table.Kind)...)
		}
		if got := format.Right(cases.Case{Pattern: "abaabc"}); !slices.Equal(got, want) {
			t.Errorf("%+v prints %v, want %v", format, got, want)
		}
	}
}

// labelled prints each position with its number, and all of them with another number.
func labelled(layout, each string, other func(c cases.Case) int) []Sample {
	return samples(func(c cases.Case) string {
		var matches strings.Builder
		for k, position := range (Format{Search: Positions}).Right(c) {
			fmt.Fprintf(&matches, each, k+1, position)
		}
		return fmt.Sprintf(layout, matches.String(), other(c))
	})
}

func effort(c cases.Case) int { return 3 * len(c.Text) }

func TestNumbersInLabelsAreIgnored(t *testing.T) {
	for _, c := range []struct {
		expect       Expect
		layout, each string
		want         Noise
	}{
		{Auto, "Text: Pattern: %[1]s", "Found at %[2]d\n", Noise{}},
		{Auto, "Case #1: %[1]s", "%[2]d ", Noise{Prompt: "Case #1:"}},
		{Auto, "1. Text: 2. Pattern: 3. Result (-1 if none): %[1]s", "%[2]d ", Noise{Prompt: "1. Text: 2. Pattern: 3. Result (-1 if none):"}},
		{Auto, "%[1]s", "Match %[1]d at %[2]d (0-based)\n", Noise{Ignored: []string{"Match"}}},
		{Auto, "%[1]s", "第%[1]d次匹配位置：%[2]d\n", Noise{Ignored: []string{"第"}}},
		{Auto, "%[1]sComparisons: %[2]d\nTime: 0.0%[2]d s", "%[2]d\n", Noise{Ignored: []string{"Comparisons", "Time"}}},
		{ExpectPositions, "%[1]sEffort: %[2]d", "%[2]d\n", Noise{Ignored: []string{"Effort"}}},
	} {
		fit := c.expect.Infer(labelled(c.layout, c.each, effort))
		if slices.Sort(fit.Ignored); !fit.IsExact() || !reflect.DeepEqual(fit.Format, Format{Search: Positions, Noise: c.want}) {
			t.Errorf("%q in %q fits %+v", c.each, c.layout, fit)
		}
	}
}

func TestWhatMayBeAWrongAnswerIsNeverIgnored(t *testing.T) {
	count := func(c cases.Case) int { return len(Format{Search: Positions}.Right(c)) }
	for layout, other := range map[string]func(cases.Case) int{
		"%[1]s %[2]d":       func(cases.Case) int { return -1 },
		"%[1]scount: %[2]d": func(c cases.Case) int { return count(c) + 1 },
		"%[1]stotal: %[2]d": func(cases.Case) int { return 0 },
		"%[1]snext: %[2]d":  effort,
	} {
		if fit := Auto.Infer(labelled(layout, "%[2]d ", other)); fit.IsExact() {
			t.Errorf("%q fits %+v", layout, fit)
		}
	}
}

func TestZeroCannotBeBothAPositionAndNoMatch(t *testing.T) {
	ambiguous := Format{Search: First, NoMatch: Zero}
	if fit := Auto.Infer(samples(func(c cases.Case) string { return fmt.Sprint(ambiguous.Right(c)) })); fit.IsExact() || fit.NoMatch != MinusOne {
		t.Errorf("it fits %+v", fit)
	}
}

func TestALongTableDoesNotDrownAWrongPosition(t *testing.T) {
	meant := Format{Search: First, Base: 1, Tables: []Table{{algo.OneBased, algo.Next}, {algo.OneBased, algo.Nextval}}, TablesFirst: true}
	written := meant
	written.Base++
	if fit := Auto.Infer(samples(func(c cases.Case) string { return fmt.Sprint(written.Right(c)) })); !reflect.DeepEqual(fit.Format, meant) {
		t.Errorf("it fits %+v", fit)
	}
}

func TestDigitsThatRunTogetherAreNoticed(t *testing.T) {
	pmt := Format{Tables: []Table{{Convention: algo.PMT}}}
	for between, want := range map[string]bool{"": true, ",": false} {
		printed := samples(func(c cases.Case) string { return strings.ReplaceAll(fmt.Sprint(pmt.Right(c)), " ", between) })
		if got := Auto.RunTogether(printed, Auto.Infer(printed)); got != want {
			t.Errorf("%q: %t", printed[0].Printed, got)
		}
	}
}

func TestSplitBlamesThePartThatIsWrong(t *testing.T) {
	c, pmt := cases.Case{Text: "aaa", Pattern: "aa"}, []Table{{Convention: algo.PMT}}
	for _, k := range []struct {
		format Format
		got    []int
		want   string
	}{
		{Format{Search: Positions, Tables: pmt}, []int{0, 0, 1}, "{[0] [[0 1]]}"},
		{Format{Search: Positions, Tables: pmt}, []int{0, 1, 0, 1, 1}, "{[0 1] [[0 1 1]]}"},
		{Format{Search: Positions, Tables: pmt}, []int{7}, "{[] [[7]]}"},
		{Format{Search: First, Tables: pmt, TablesFirst: true}, []int{0, 1, -1}, "{[-1] [[0 1]]}"},
		{Format{Tables: slices.Concat(pmt, pmt)}, []int{0, 1, 0, 1, 2}, "{[] [[0 1] [0 1 2]]}"},
	} {
		if got := fmt.Sprint(k.format.Split(k.got, k.format.Answer(bugs.Model{}, c))); got != k.want {
			t.Errorf("%v in %+v is %s, want %s", k.got, k.format, got, k.want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add("next[0] = -1, 位置：3 \x1b[31m4")
	formats := Auto.Formats()
	f.Fuzz(func(t *testing.T, printed string) {
		c := cases.Plain()[0]
		format := formats[len(printed)*31%len(formats)]
		got := format.Read(printed)
		parts := format.Split(got, format.Answer(bugs.Model{}, c))
		if count := len(parts.Search) + len(slices.Concat(parts.Tables...)); count != len(got) || len(format.Claimed(parts.Search, c)) > count {
			t.Errorf("%v is split into %v", got, parts)
		}
	})
}
