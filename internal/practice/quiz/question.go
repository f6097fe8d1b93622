// Package quiz sets questions, and works out what a wrong answer has
// misunderstood. Every right answer comes from package algo.
//
// A [Set] makes questions from a seed, for a worksheet or for a [Session] on screen.
// kind.go lists the kinds of [Question], and the files question_*.go hold them.
// A [Prediction] is asked in the middle of a view that is being played.
package quiz

import (
	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

// A Question is one exercise. It is a [OneAnswer] or a [PassesQuestion]. Its methods take
// the reader's language and marks from a notation, but keep to the question's own convention.
type Question interface {
	// Written words the question and its solution.
	Written(n notation.Notation) WrittenQuestion
}

// A OneAnswer is a question that is answered all at once.
type OneAnswer interface {
	Question

	// Mark judges an answer. It returns an error if the answer can't be read.
	Mark(n notation.Notation, typed string) (Verdict, error)
}

// A WrittenQuestion is a question as it is set and as it is solved. Each of its
// rows is a label followed by cells.
type WrittenQuestion struct {
	Prompt     string
	Convention string     // the sentences that state the convention
	Given      [][]string // the rows that show the strings, if the prompt doesn't

	Heads   [][]string // the rows above the answer
	Answer  []string   // the row of right values
	Working []string   // the paragraphs that explain them

	InColumns bool        // whether the answer is typed a digit to a column, on a screen
	Slide     *Prediction // set if the answer can be given by sliding the pattern
}

// A Verdict is the result of marking an answer.
type Verdict struct {
	Right     bool
	Hint      string         // for a second try; a wrong answer always has one
	Diagnosis string         // goes with the right answer, and may be empty even if this one is wrong
	Scene     examples.Scene // opens at the step that explains the answer
}

// A problem is what a question of any kind is about: a search by KMP, and the
// convention in which to answer.
type problem struct {
	*algo.Search
	convention algo.Convention
}

func (p problem) quotedPattern(n notation.Notation) string {
	return n.Prefix(p.Pattern(), p.Pattern().Len())
}

func (p problem) scene(view render.View, step int64) examples.Scene {
	return examples.Scene{
		Text:       p.Text(),
		Pattern:    p.Pattern(),
		Convention: &p.convention,
		View:       view,
		Step:       step,
	}
}

// stateConvention says how a notation counts, and defines its table.
func stateConvention(n notation.Notation) string {
	stated := n.Say("quiz.convention", locale.Args{
		"convention": n.ConventionName(),
		"base":       n.Position(0),
		"definition": n.Definition(),
	})

	if n.Kind == algo.Nextval {
		return n.Sentences(stated, n.Word("quiz.nextval"))
	}
	return stated
}

// answerHeads returns the heads of an answer that is a few named numbers.
func answerHeads(names ...string) [][]string {
	return [][]string{append([]string{""}, names...)}
}

// answerRow returns the row that goes under those heads.
func answerRow(n notation.Notation, values ...int) []string {
	return notation.Row(n.Word("quiz.answer"), values)
}

// parseNumber reads an answer that is one number.
func parseNumber(typed string) (int, error) {
	values, err := answer.ParseNumbers(typed, 1)
	if err != nil {
		return 0, err
	}
	return values[0], nil
}
