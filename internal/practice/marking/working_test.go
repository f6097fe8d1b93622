package marking

import (
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
)

func TestEveryEntryIsWorkedOutRightly(t *testing.T) {
	for _, pattern := range fixture.AllStrings("ab", 6) {
		for _, b := range books {
			for column := range b.row(pattern) {
				k := b.firstK + column
				got := EntryWorking(b.notation(), fixture.Pattern(pattern), k)
				if want := b.working(pattern, k); got != want {
					t.Fatalf("f[%d] of %s as %s:\n got %s\nwant %s", k, pattern, b.label(), got, want)
				}
			}
		}
	}
}

func TestTheWorkingIgnoresCaseIfThePatternDoes(t *testing.T) {
	pattern := fixture.Pattern("abA").Folded(strings.ToLower)
	got := EntryWorking(english.With(algo.Shifted, algo.Nextval), pattern, 2)
	if !strings.Contains(got, `P[2] = "A" equals P[0] = "a"`) {
		t.Error(got)
	}
}
