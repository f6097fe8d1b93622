package notation

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
)

func english(convention algo.Convention) Notation { return New(language.English, false, convention) }

// A wording is something that was written, and what it should be.
type wording struct{ got, want string }

func checkWordings(t *testing.T, wordings []wording) {
	t.Helper()
	for _, w := range wordings {
		if w.got != w.want {
			t.Errorf("got %q, want %q", w.got, w.want)
		}
	}
}

// Each case writes the entry for five characters matched, whose border is 2 long.
func TestAnEntryInEachConvention(t *testing.T) {
	for convention, want := range map[algo.Convention]struct{ entry, lookup, code string }{
		algo.PMT:         {entry: "pmt[4] = 2", lookup: "j = pmt[4] = 2", code: "pmt[j-1]"},
		algo.MinusOne:    {entry: "next[4] = 2 - 1 = 1", lookup: "j = next[4] + 1 = 2", code: "next[j-1] + 1"},
		algo.Length:      {entry: "next[5] = 2", lookup: "j = next[5] = 2", code: "next[j]"},
		algo.Shifted:     {entry: "next[5] = 2", lookup: "j = next[5] = 2", code: "next[j]"},
		algo.Full:        {entry: "next[5] = 2", lookup: "j = next[5] = 2", code: "next[j]"},
		algo.OneBased:    {entry: "next[6] = 2 + 1 = 3", lookup: "j = next[6] = 3", code: "next[j]"},
		algo.ShiftedZero: {entry: "next[5] = 2", lookup: "j = next[5] = 2", code: "next[j]"},
		algo.CLRS:        {entry: "pi[5] = 2", lookup: "j = pi[5] + 1 = 3", code: "pi[j-1] + 1"},
	} {
		n := english(convention)
		checkWordings(t, []wording{
			{got: n.EntryIs(5, 2), want: want.entry},
			{got: n.Lookup(5, 2), want: want.lookup},
			{got: n.LookupCode("j"), want: want.code},
		})
	}
}

func TestNames(t *testing.T) {
	oneBased := english(algo.OneBased)
	standIn := oneBased.With(algo.PMT, algo.Nextval)

	checkWordings(t, []wording{
		{got: oneBased.Label(), want: "next (one-based)"},
		{got: standIn.Label(), want: "nextval (shifted)"},
		{got: standIn.Entry(2), want: "nextval[2]"},
		{got: oneBased.EntryIs(0, -1), want: "next[1] = 0"},
		{got: oneBased.CountingFrom(), want: "1-based"},
		{got: standIn.CountingFrom(), want: "0-based"},
	})
}

func TestEveryTableHasTheValuesOfItsDefinition(t *testing.T) {
	for _, source := range fixture.AllStrings("ab", 6) {
		pattern := fixture.Pattern(source)

		for _, table := range english(algo.PMT).Tables() {
			printed := fixture.Printed(source, table.Kind.String(), table.Convention)
			values := table.Values(pattern)
			if len(values) < len(source) {
				t.Fatalf("%s of %s has only %v", table.Label(), source, values)
			}

			for k, value := range values {
				if value != printed[k+table.Convention.Base()] {
					t.Fatalf("%s of %s is %v, want %v", table.Label(), source, values, printed)
				}
			}
		}
	}
}

func TestTheOrderOfTablesInJSON(t *testing.T) {
	want := []string{
		"next (pmt)", "next (minus-one)", "next (length)", "next (shifted)", "next (full)", "next (one-based)",
		"nextval (shifted)", "nextval (full)", "nextval (one-based)",
		"next (shifted-zero)", "next (clrs)",
	}

	tables := english(algo.PMT).Tables()
	slices.SortStableFunc(tables, ByJSONOrder)

	var got []string
	for _, table := range tables {
		got = append(got, table.Label())
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestQuotes(t *testing.T) {
	n := english(algo.OneBased)
	chinese := New(language.SimplifiedChinese, false, algo.PMT)
	ascii := New(language.SimplifiedChinese, true, algo.PMT)
	letters := fixture.Pattern("abcdefghijklm")

	checkWordings(t, []wording{
		{got: n.Prefix(letters, 12), want: `"abcdefghijkl"`},
		{got: n.Prefix(letters, 13), want: `"abcdef…ijklm"`},
		{got: n.Substring(letters.Text, 2, 4), want: "cd"},
		{got: n.T(letters.Text, 2), want: `T[3] = "c"`},
		{got: n.P(letters, 0), want: `P[1] = "a"`},
		{got: n.Char(" "), want: `"␣"`},
		{got: n.Char("\u200b"), want: "U+200B"},
		{got: n.Char("a\u200c\u200c"), want: `"a"+U+200C+U+200C`},
		{got: n.Char("a\u200c\u200c\u200c"), want: `"a"+U+200C+U+200C…`},
		{got: chinese.Char("a"), want: "“a”"},
		{got: chinese.T(letters.Text, 2), want: `S[2] = "c"`},
		{got: ascii.Prefix(letters, 13), want: `"abcdef~ijklm"`},
	})
}

func TestOnlySentencesWithChipsHaveColours(t *testing.T) {
	plain := english(algo.PMT)
	n := plain.WithChips()

	checkWordings(t, []wording{
		{got: n.AsBorder().Char("a"), want: canvas.Chip(canvas.Border, "a")},
		{got: n.AsCurrent().Char("a"), want: canvas.Chip(canvas.Accent, "a")},
		{got: n.AsCompared(true).Char("a"), want: canvas.Chip(canvas.Matched, "a")},
		{got: n.AsCompared(false).Highlighted("7"), want: canvas.WithRole(canvas.Mismatched, "7")},
		{got: n.Accented("j"), want: canvas.WithRole(canvas.Accent, "j")},
		{got: n.Char("a"), want: `"a"`},
		{got: plain.AsBorder().Char("a"), want: `"a"`},
		{got: plain.Accented("j"), want: "j"},
	})
}

func TestRows(t *testing.T) {
	n := english(algo.OneBased)
	pattern := fixture.Pattern("aabaab")
	last := algo.ShiftTable{Chars: []string{" "}, Values: []int{2, -1}, HoldsPositions: true}
	distances := algo.ShiftTable{Values: []int{2}}

	checkWordings(t, []wording{
		{got: fmt.Sprint(n.HeaderRows(pattern.Slice(0, 2), 0)), want: "[[j 1 2] [pattern a a]]"},
		{got: fmt.Sprint(n.HeaderRows(pattern.Slice(0, 2), 3)), want: "[[j 1 2 3] [pattern a a]]"},
		{got: fmt.Sprint(Row("next", []int{-1, 0})), want: "[next -1 0]"},
		{got: Numbers(Shifts(pattern, algo.Next)), want: "1 1 1 3 3 3"},
		{got: Numbers(Shifts(pattern, algo.Nextval)), want: "1 2 1 4 5 4"},
		{got: n.ShiftKey(last, 0) + n.ShiftValue(last, 0), want: "␣3"},
		{got: n.ShiftKey(last, 1) + n.ShiftValue(last, 1), want: "*0"},
		{got: n.ShiftValue(distances, 0), want: "2"},
	})
}

func TestSumsOfHashes(t *testing.T) {
	n := english(algo.PMT)
	hashOf := func(text, pattern string) *algo.RollingHash {
		return fixture.Search(text, pattern, algo.Options{Algorithm: algo.RabinKarp, Modulus: 11}).RollingHash()
	}
	sum := func(pattern string) string {
		hash := hashOf("", pattern)
		return Remainder(hash, n.Powers(hash, hash.PatternValue))
	}
	outerSum := func(pattern string) string {
		hash := hashOf("", pattern)
		return n.OuterPowers(hash, hash.PatternValue)
	}
	digits := hashOf("59146", "36").At(0)
	letters := n.RollArgs(hashOf("abc", "ab").At(0))

	checkWordings(t, []wording{
		{got: sum("7"), want: "7 mod 11"},
		{got: sum("12345678"), want: "(1×10^7 + 2×10^6 + 3×10^5 + 4×10^4 + 5×10^3 + 6×10^2 + 7×10 + 8) mod 11"},
		{got: sum("123456789"), want: "(1×10^8 + … + 9) mod 11"},
		{got: outerSum("36"), want: "3×10 + 6"},
		{got: outerSum("346"), want: "3×10^2 + … + 6"},
		{got: Power(digits.RollingHash), want: "10^1"},
		{got: n.Leaving(digits), want: "4 - 5×10"},
		{got: n.Entering(digits, "9"), want: "9×10 + 1"},
		{got: fmt.Sprint(n.RollArgs(digits)), want: "map[base:10 hash:4 in:1 modulus:11 out:5 weight:10]"},
		{got: fmt.Sprint(letters), want: `map[base:256 hash:4 in:"c" = 99 modulus:11 out:"a" = 97 weight:3]`},
		{got: n.HashTest(4, 3), want: "4 ≠ 3"},
		{got: n.HashTest(3, 3), want: "3 = 3"},
	})
}

func TestWhatAPassHasLearnt(t *testing.T) {
	n := english(algo.PMT)

	// The marks are those of positions -1 to 5.
	for want, pass := range map[string]algo.Pass{
		"_··✓✗__": {Known: 2, First: 2, Last: 3, Comparisons: 2, Outcome: algo.Mismatch},
		"_··✓✓__": {Known: 2, First: 2, Last: 3, Comparisons: 2, Outcome: algo.Open},
		"_··____": {Known: 2, First: 2, Last: 2},
		"___✗✓✓_": {First: 4, Last: 2, Comparisons: 3, Outcome: algo.Mismatch},
	} {
		var got strings.Builder
		for j := -1; j <= 5; j++ {
			mark := n.Mark(RoleIn(pass, j))
			if mark == "" {
				mark = "_"
			}
			got.WriteString(mark)
		}
		checkWordings(t, []wording{{got: got.String(), want: want}})
	}
}

func TestTheLegendShowsEachRoleOnItsTile(t *testing.T) {
	legend := english(algo.PMT).Legend("a")

	tiles := map[canvas.Role]string{}
	for _, span := range legend {
		tiles[span.Background] += strings.TrimSpace(span.Text)
	}

	checkWordings(t, []wording{
		{got: legend.String(), want: " a  equal   ✗  different   ·  known, not compared again"},
		{got: tiles[canvas.Matched], want: "a"},
		{got: tiles[canvas.Mismatched], want: "✗"},
		{got: tiles[canvas.Border], want: "·"},
	})
}
