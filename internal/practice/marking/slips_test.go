package marking

import (
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/notation"
)

func writtenIn(convention algo.Convention, kind algo.TableKind) notation.Notation {
	return notation.New(language.English, false, convention).With(convention, kind)
}

// The longest borders of this pattern's prefixes have the lengths 0 0 1 1 2 3 2 0.
const slipPattern = "abaababc"

func TestASlipIsNamedInTheLearnersOwnTerms(t *testing.T) {
	for _, c := range []struct {
		convention algo.Convention
		k, given   int
		want       string
	}{
		{algo.PMT, 7, 1, `After the fallback, P[6] = "b" matches, so the border grows: add 1.`},
		{algo.PMT, 4, 0, `After the fallback, P[3] = "a" matches, so the border grows: add 1.`},
		{algo.OneBased, 7, 2, `After the fallback, P[7] = "b" matches, so the border grows: add 1.`},
		{algo.PMT, 7, 4, `The border before can't grow here, since P[6] = "b" differs from P[3] = "a".`},
		{algo.PMT, 6, 1, `"a" is a border, but not the longest.`},
		{algo.PMT, 6, 2, `"abaaba" starts with "ab", but ends with "ba".`},
		{algo.PMT, 5, 0, `"abaab" does have a border: compare its start with its end.`},
		{algo.PMT, 2, 2, `A border must be shorter than "ab" itself.`},
		{algo.PMT, 2, -1, "That is too small: even with no border it would be 0."},
		{algo.OneBased, 5, 2, "You gave the longest border's length. This table adds 1 to it."},
		{algo.MinusOne, 5, 2, "You gave the longest border's length. This table takes 1 off it."},
		{algo.Shifted, 0, 0, "No character comes before it, so next[0] is set by definition."},
	} {
		got := EntrySlip(writtenIn(c.convention, algo.Next), fixture.Pattern(slipPattern), c.k, c.given)
		if got != c.want {
			t.Errorf("%d for f[%d] in %s:\n got %s\nwant %s", c.given, c.k, c.convention, got, c.want)
		}
	}
}

func TestWhatASlipSaysOfTheStringsIsTrue(t *testing.T) {
	startAndEnd := regexp.MustCompile(`^"(.*)" starts with "(.*)", but ends with "(.*)"`)
	differing := regexp.MustCompile(`= "(.)" differs from P\[\d\] = "(.)"`)
	otherConvention := regexp.MustCompile(`pmt|minus-one|shifted|one-based|clrs`)

	for _, pattern := range fixture.AllStrings("ab", 7) {
		for k := 1; k <= len(pattern); k++ {
			prefix := pattern[:k]
			right := fixture.Printed(pattern, "next", algo.Full)[k]

			for given := -1; given <= k+1; given++ {
				if given == right {
					continue
				}
				slip := EntrySlip(writtenIn(algo.Shifted, algo.Next), fixture.Pattern(pattern), k, given)

				isTrue := slip != "" && !otherConvention.MatchString(slip)
				if quoted := startAndEnd.FindStringSubmatch(slip); quoted != nil {
					isTrue = quoted[2] == prefix[:given] && quoted[3] == prefix[k-given:] && quoted[2] != quoted[3]
				}
				if quoted := differing.FindStringSubmatch(slip); quoted != nil {
					isTrue = quoted[1] == prefix[k-1:] && quoted[2] == prefix[given-1:given] && quoted[1] != quoted[2]
				}
				if strings.Contains(slip, "does have") || strings.Contains(slip, "add 1") {
					isTrue = right > given
				}
				if !isTrue {
					t.Fatalf("%d for the border of %s: %s", given, prefix, slip)
				}
			}
		}
	}
}

func TestATablesHintPointsToOneEntryOrSaysHowToRewriteIt(t *testing.T) {
	const otherwise = "You have the right idea, but the table is to be written another way. "

	for _, c := range []struct {
		convention algo.Convention
		kind       algo.TableKind
		given      []int
		want       string
	}{
		{algo.PMT, algo.Next, []int{0, 0, 1, 1, 0, 9}, `2 entries are wrong, from pmt[4] on. "abaab" does have`},
		{algo.OneBased, algo.Next, []int{0, 0, 1, 2, 2, 3}, "next[2]. You gave the longest border's length"},
		{algo.OneBased, algo.Next, []int{0, 1, 1, 2, 2, 2}, `Look again at next[6]. "abaab" starts with "a", but`},
		{algo.OneBased, algo.Next, []int{-1, 0, 0, 1, 1, 2}, otherwise + "Add 1 to each."},
		{algo.MinusOne, algo.Next, []int{0, 0, 1, 1, 2, 0}, otherwise + "Take 1 off each."},
		{algo.Shifted, algo.Next, []int{0, 0, 1, 1, 2, 0}, "so move yours one to the right."},
		{algo.PMT, algo.Next, []int{0, 1, 1, 2, 2, 3}, "so move yours one to the left. Take 1 off each."},
		{algo.Shifted, algo.Next, []int{0, 0, 0, 1, 1, 2}, "Look again at next[0]. No character comes before it"},
		{algo.OneBased, algo.Next, []int{0, 1, 0, 2, 1, 3}, "That is nextval, the improved table."},
		{algo.OneBased, algo.Nextval, []int{0, 1, 1, 2, 2, 3}, "That is next, not nextval."},
		{algo.OneBased, algo.Nextval, []int{0, 0, 1, 1, 2, 0}, "5 entries are wrong, from nextval[2] on."},
		{algo.OneBased, algo.Nextval, []int{0, 1, 0, 2, 2, 3}, "Look again at nextval[5]. You gave next's value"},
		{algo.OneBased, algo.Nextval, []int{0, 1, 0, 2, 4, 3}, "Look again at nextval[5]. Take next's entry."},
	} {
		table := TableAnswer{fixture.Pattern("abaabc"), writtenIn(c.convention, c.kind), c.given}
		if got := table.Hint(); !strings.Contains(got, c.want) {
			t.Errorf("%v as %s %s:\n got %s\nwant %s", c.given, c.convention, c.kind, got, c.want)
		}
	}
}
