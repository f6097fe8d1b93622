package cases

import (
	"slices"
	"strings"
	"testing"
)

func TestEveryCaseIsAsPromised(t *testing.T) {
	all := slices.Concat(Plain(), Chosen())
	for seed := range uint64(50) {
		all = append(all, Random(seed)...)
	}
	for _, limits := range []Limits{{MostLimit, UsualM}, {MostLimit, MostLimit}, {LeastLimit, MostLimit}, {5000, LeastLimit}, {21, 21}} {
		for _, size := range limits.Ladder() {
			for _, family := range Families() {
				c := family.At(size, 1)
				if !limits.Allow(c) || len(c.Text) != size.N || len(c.Pattern) != size.M || !strings.Contains(c.Text, c.Pattern) {
					t.Errorf("family %d at %v within %v has n = %d, m = %d", family, size, limits, len(c.Text), len(c.Pattern))
				}
				all = append(all, c)
			}
		}
	}
	for _, c := range all {
		if c.Pattern == "" || len(c.Pattern) > len(c.Text) || strings.Trim(c.Text+c.Pattern, alphabet) != "" {
			t.Errorf("%.60v", c)
		}
	}
	for _, c := range Plain() {
		if !(Limits{LeastLimit, LeastLimit}).Allow(c) {
			t.Errorf("%v can't be left out, but is beyond the least limits", c)
		}
	}
}

func TestTheSeedChoosesTheRandomCases(t *testing.T) {
	if !slices.Equal(Random(1), Random(1)) || slices.Equal(Random(1), Random(2)) {
		t.Error("the cases don't follow the seed")
	}
}

func TestSmallerHasEveryWayToDropACharacter(t *testing.T) {
	for _, c := range Chosen() {
		smaller := slices.Collect(c.Smaller())
		var want []Case
		for at := range c.Text {
			want = append(want, Case{without(c.Text, at, 1), c.Pattern})
		}
		for at := range c.Pattern {
			want = append(want, Case{c.Text, without(c.Pattern, at, 1)})
		}
		for _, other := range want {
			if isCase := other.Pattern != "" && len(other.Pattern) <= len(other.Text); slices.Contains(smaller, other) != isCase {
				t.Errorf("%v from %v: a case? %t", other, c, isCase)
			}
		}
	}
}

func TestTemplates(t *testing.T) {
	for typed, want := range map[string]string{
		`{m}\n{pattern}\n{n}\n{text}\n`: "2\nab\n3\nabc\n", "{text} {pattern}\n": "abc ab\n", `1\r\n{pattern}\t\\n`: "1\r\nab\t\\n",
		`'{pattern}\n'`: "ab\n",
		"{text}":        "", `{txt}\n{pattern}`: "", "{text}n{pattern}n": "", "{pattern}n": "", "{text}{pattern}": "",
	} {
		template, err := ParseTemplate(typed)
		if got := template.Fill(Case{"abc", "ab"}); got != want || (err != nil) != (want == "") {
			t.Errorf("%s gives %q, %v", typed, got, err)
		}
	}
}
