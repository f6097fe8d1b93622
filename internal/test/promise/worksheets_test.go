package promise

import (
	"fmt"
	"slices"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/words/notation"
)

// A teacher may need the key to an old worksheet.
func TestSeedsGiveTheSameQuestions(t *testing.T) {
	english := notation.New(language.English, false, algo.PMT)
	sets := map[string]quiz.Set{
		"7":              {Seed: 7},
		"2026 one-based": {Seed: 2026, Convention: new(algo.OneBased)},
	}

	var questions []string
	for name, set := range sets {
		for k := range 14 {
			written := set.Question(k).Written(english)

			// A row's label may be reworded, and so is left out.
			var rows []string
			for _, row := range slices.Concat(written.Given, written.Heads, [][]string{written.Answer}) {
				rows = append(rows, fmt.Sprint(row[1:]))
			}
			questions = append(questions, fmt.Sprint(name, " ", k, " ", rows))
		}
	}

	checkPromises(t, "worksheets", questions)
}
