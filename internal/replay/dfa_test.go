package replay

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/test/fixture"
)

func describeTransition(kind exercise.Kind, state int, char string, to int) string {
	return fmt.Sprintf("%s: %d on %s to %d", kind, state, char, to)
}

// dfaQuestions lists what building the automaton and then running it should ask.
func dfaQuestions(text, pattern string) []string {
	f := tableOf(pattern, algo.Next)

	var questions []string
	for state := 1; state <= len(pattern); state++ {
		// Of the characters that mismatch, the first that leads highest is asked for.
		best, highest := "", -1
		for _, char := range []string{"a", "b", "c"} {
			to := stateAfter(pattern[:state]+char, pattern)
			if strings.Contains(pattern, char) && to <= state && to > highest {
				best = char
				highest = to
			}
		}
		if best != "" {
			questions = append(questions, describeTransition(exercise.DFA, state, best, highest))
		}

		if state < len(pattern) {
			char := pattern[state : state+1]
			questions = append(questions, describeTransition(exercise.Restart, f[state], char, f[state+1]))
		}
	}

	for i := range len(text) {
		from := stateAfter(text[:i], pattern)
		if from == len(pattern) {
			from = f[from] // after a match, the search has fallen back
		}
		to := stateAfter(text[:i+1], pattern)
		questions = append(questions, describeTransition(exercise.DFA, from, text[i:i+1], to))
	}
	return questions
}

func TestTheDFAAsksAboutEachColumnAndEachCharacterRead(t *testing.T) {
	for text, pattern := range fixture.RandomPairs(200) {
		var asked []string
		for _, d := range allDecisions(NewDFA(traceOf(text, pattern, algo.DFA))) {
			asked = append(asked, describeTransition(d.Kind, d.K, d.Char, d.Answer))
			if d.Reveal != d.step {
				t.Fatalf("%s in %s: %+v is revealed at another step", pattern, text, d)
			}
		}

		if want := dfaQuestions(text, pattern); !slices.Equal(asked, want) {
			t.Fatalf("%s in %s:\n got %q\nwant %q", pattern, text, asked, want)
		}
	}
}

func TestTheRunFollowsTheLastColumnIfThereIsAText(t *testing.T) {
	// The four columns of aba take 2, 3, 3 and 1 steps.
	withText := NewDFA(traceOf("ab", "aba", algo.DFA))
	if start := withText.RunStart(); start != 10 || withText.Part(9) != 4 || withText.Part(10) != 5 {
		t.Errorf("the run starts at step %d, in part %d", start, withText.Part(start))
	}
	if last := lastStep(withText); last != 10+lastStep(withText.Run) {
		t.Errorf("with a text, the last step is %d", last)
	}

	if last, final := NewDFA(traceOf("", "aba", algo.DFA)).Last(); last != 9 || !final {
		t.Errorf("without a text, the last step is %d (%t)", last, final)
	}
}
