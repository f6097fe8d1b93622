package narrate_test

import (
	"fmt"
	"slices"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/narrate"
)

// columnSentences returns what should be said of each step in building a pattern's DFA.
func columnSentences(pattern string, b book) []string {
	m := len(pattern)
	match := func(j int) string {
		return fmt.Sprintf("In state %d, %s leads on to state %d.\nThat is the one transition that matches.",
			j, b.element("P", pattern, j, canvas.Accent), j+1)
	}

	sentences := []string{message("dfa.start"), message("dfa.first"), match(0)}
	for j := 1; j < m; j++ {
		x := dfaState(pattern, pattern[1:j])
		copied := fmt.Sprintf("Copy column %d to column %d.\n"+
			"On a mismatch, state %d does just what its restart state X = %d would.", x, j, j, x)
		advanced := fmt.Sprintf("X trails j, reading the pattern without its first character.\n"+
			"In state %d it reads %s, so X becomes %d.",
			x, b.element("P", pattern, j, canvas.Accent), dfaState(pattern, pattern[1:j+1]))
		sentences = append(sentences, copied, match(j), advanced)
	}

	return append(sentences, fmt.Sprintf("State %d is a full match, and goes on as its restart state X = %d would.\n"+
		"Copy that column, and the DFA is complete.", m, dfaState(pattern, pattern[1:])))
}

func TestEveryStepInBuildingTheDFA(t *testing.T) {
	for k, source := range shortPatterns() {
		pattern := fixture.Pattern(source)
		steps := slices.Collect(pattern.ColumnSteps())

		var got []string
		for done := range len(steps) + 1 {
			told := narrate.DFAColumns(nthBook(k).notation(algo.Next), pattern, steps[:done])
			got = append(got, lines(told))
			if told.Why.Lead != message("why.restart") {
				t.Fatalf("%q, step %d, why: %q", source, done, told.Why.Lead)
			}
		}

		if want := columnSentences(source, nthBook(k)); !slices.Equal(got, want) {
			t.Fatalf("%q:\n got %q\nwant %q", source, got, want)
		}
	}
}
