package input

import (
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
)

func TestCaseIsFoldedACharacterAtATime(t *testing.T) {
	for _, c := range []struct {
		text, pattern string
		matches       int64
	}{
		{"ΟΔΟΣ", "οδος", 1},
		{"\u212a", "k", 1},
		{"É", "e\u0301", 1},
		{"ẞ", "ß", 1},
		{"SS", "ß", 0},
		{"İ", "i", 0},
		{"I", "ı", 0},
		{"ａ", "a", 0},
	} {
		search := algo.NewSearch(algo.NewText(c.text), IgnoringCase(fixture.Pattern(c.pattern)), algo.Options{})
		if got := search.Count().Matches; got != c.matches {
			t.Errorf("%s in %s: %d matches", c.pattern, c.text, got)
		}
	}
}

func TestFoldingPrefersLowerCaseAndCanBeTold(t *testing.T) {
	exact := fixture.Pattern("12")
	folded := IgnoringCase(exact)

	if got := folded.Canonical("K"); got != "k" {
		t.Errorf("K folds to %s", got)
	}
	if IgnoresCase(exact) || !IgnoresCase(folded) {
		t.Error("IgnoresCase is wrong")
	}
}
