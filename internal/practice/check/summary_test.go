package check

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/notation"
)

// markedForBook marks two fields as a screen does.
func markedForBook(t *testing.T, book algo.Convention, pattern, table string) Result {
	t.Helper()

	request := Request{Words: []string{pattern, table}, Book: &book, MayBePaste: true}
	result, err := Mark(notation.New(language.English, false, book), request)
	if err != nil {
		t.Fatalf("%q %q: %v", pattern, table, err)
	}
	return result
}

func TestWithABookOnlyItsOwnTablesAreRightAsNext(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))

	for _, typed := range fixture.AllStrings("ab", 5) {
		if typed == "" {
			continue
		}
		pattern := fixture.Pattern(typed)

		for _, book := range algo.Conventions() {
			for _, other := range algo.Conventions() {
				given := other.Values(pattern, algo.Next)
				if r.IntN(3) == 0 {
					given[r.IntN(len(given))] += 2
				}

				result := markedForBook(t, book, typed, notation.Numbers(given))
				summary := result.Summary()
				isOwn := slices.Equal(given, book.Values(pattern, algo.Next))
				saysOwn := strings.HasPrefix(summary.Verdict, "Right, as your book's") && summary.Right[0] != "nextval"

				words := fmt.Sprint(summary.Verdict, summary.Paragraphs)
				isSound := !strings.Contains(words, locale.Broken) && !strings.Contains(words, "--")
				if saysOwn != isOwn || isOwn && !result.IsRight() || !isSound {
					t.Fatalf("%v for %s in %s: %s", given, typed, book, words)
				}
			}
		}
	}
}

func TestARowsFirstLetterIsItsLabelOnlyIfItMustBe(t *testing.T) {
	for _, c := range []struct{ first, rest, want string }{
		{"T A C G", "0 0 0 0", "TACG"},
		{"T A B A B", "0 0 1 2", "ABAB"},
		{"S a b a b", "-1 0 0 1 2", "abab"},
		{"a b a b", "0 0 1", "abab"},
	} {
		if got := markedForBook(t, algo.PMT, c.first, c.rest).pattern.String(); got != c.want {
			t.Errorf("%q with %q is read as %s, want %s", c.first, c.rest, got, c.want)
		}
	}
}
