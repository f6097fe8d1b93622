package quiz

import (
	"fmt"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/report/document"
)

// wordsOf returns a printed page on one line, without the rules of its tables.
func wordsOf(page string) string {
	isRuleOrSpace := func(r rune) bool { return strings.ContainsRune(" \n|", r) }
	return strings.Join(strings.FieldsFunc(page, isRuleOrSpace), " ")
}

func TestAWorksheetKeepsItsAnswersForTheKey(t *testing.T) {
	set := Set{Seed: 42, Count: 7, Convention: new(algo.Shifted)}
	kinds := []exercise.Kind{
		exercise.Next, exercise.Resume, exercise.Shift, exercise.Nextval, exercise.Comparisons, exercise.DFA,
		exercise.Next,
	}

	var printed strings.Builder
	if err := set.WriteWorksheet(document.NewText(&printed, 80), english); err != nil {
		t.Fatal(err)
	}
	questions, answers, _ := strings.Cut(wordsOf(printed.String()), "Answers to KMP worksheet 42")
	if !strings.HasPrefix(questions, "KMP worksheet 42") || strings.Count(questions, "Question ") != set.Count {
		t.Fatal(questions)
	}

	for k, kind := range kinds {
		want := sheetOf(set, k).solve(kind)
		_, question, _ := strings.Cut(questions, fmt.Sprintf("Question %d ", k+1))
		question, _, _ = strings.Cut(question, "Question ")
		_, answer, _ := strings.Cut(answers, fmt.Sprintf("Answer %d ", k+1))
		answer, _, _ = strings.Cut(answer, "Answer ")

		keyRow := set.Question(k).Written(english).Answer[0] + " " + spaced(want.key)
		if !strings.Contains(question, want.prompt) || strings.Contains(question, keyRow) {
			t.Errorf("question %d is %s", k+1, question)
		}
		if !strings.Contains(answer, keyRow) || !strings.Contains(answer, sentences(want.working...)) {
			t.Errorf("answer %d is %s", k+1, answer)
		}
	}
}
