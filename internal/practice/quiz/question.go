// Package quiz sets questions, and works out what a wrong answer has
// misunderstood. Every right answer comes from package algo.
package quiz

import (
	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

// A Question is one exercise. Its methods take the reader's language and marks
// from a notation, but keep to the question's own convention.
type Question interface {
	Written(n notation.Notation) WrittenQuestion
	// Mark returns an error for an answer that can't be read.
	Mark(n notation.Notation, typed string) (Verdict, error)
}

// A WrittenQuestion is a question as it is set and as it is solved.
type WrittenQuestion struct {
	Prompt     string
	Convention string     // states the convention
	Given      [][]string // rows to line up, labels first
	// Heads and Answer are rows of the same kind. Answer has the right values.
	Heads   [][]string
	Answer  []string
	Working []string
	// On a screen, the answer may be typed a digit to a column, or given by a Slide.
	InColumns bool
	Slide     *Prediction
}

// A Verdict is what an answer deserves.
type Verdict struct {
	Right     bool
	Diagnosis string         // may be empty
	Scene     examples.Scene // opens at the step that explains the answer
}

// given is what every question starts from.
type given struct {
	*algo.Search
	convention algo.Convention
}

func (g given) write(n notation.Notation, id string, facts locale.Args) WrittenQuestion {
	return WrittenQuestion{
		Prompt:     n.Say(id, facts),
		Convention: n.Say("quiz.convention", locale.Args{"convention": n.ConventionName(), "base": n.Position(0), "definition": n.Definition()}),
	}
}

func (g given) scene(view render.View, step int64) examples.Scene {
	return examples.Scene{Text: g.Text(), Pattern: g.Pattern(), Convention: &g.convention, View: view, Step: step}
}
