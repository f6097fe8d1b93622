package promise

import (
	"fmt"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/words/notation"
)

// A teacher may need the key to an old worksheet.
func TestSeedsGiveTheSameQuestions(t *testing.T) {
	var questions []string
	for name, set := range map[string]quiz.Set{"7": {Seed: 7}, "2026 one-based": {Seed: 2026, Convention: new(algo.OneBased)}} {
		for k := range 14 {
			written := set.Question(k).Written(notation.New(language.English, false, algo.PMT))
			var rows []string
			for _, row := range append(append(written.Given, written.Heads...), written.Answer) {
				rows = append(rows, fmt.Sprint(row[1:]))
			}
			questions = append(questions, fmt.Sprint(name, " ", k, " ", rows))
		}
	}
	keeps(t, "worksheets", questions)
}
