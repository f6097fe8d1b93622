package model

import (
	"fmt"
	"slices"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/examples"
	"kmpviz/internal/practice/quiz"
	"kmpviz/render"
)

// Options says what to play, and how.
type Options struct {
	// Lesson is what to play. With no scenes, it is the first built-in example.
	Lesson examples.Lesson
	// Lecture shows each scene's title and note above the player, and lets
	// stepping run on from one scene into the next. Otherwise the note of the
	// first scene is shown at its first step only.
	Lecture bool
	// Quiz, if set, asks generated questions instead.
	Quiz *QuizOptions

	Convention     algo.Convention // for scenes that name none
	Language       language.Tag
	ASCII, NoColor bool

	// The next two belong to the quiz. They stand here because QuizOptions must stay comparable.

	// QuizKinds are the kinds that the quiz asks, in turn. If there are none, it
	// asks all that suit its convention but the DFA. [Run] refuses a kind that no quiz can ask.
	QuizKinds []exercise.Kind
	// QuizLength is the number of its questions. If 0, there are ten. [Run] refuses a negative one.
	QuizLength int

	// Theme chooses the colours.
	Theme Theme
	// KeepUnicode stops the change to ASCII on a terminal that draws lines and arrows two columns wide.
	KeepUnicode bool

	// Code and Loop say how the listing is written, in scenes that don't say.
	Code render.Code
	Loop render.Loop

	// Start may choose another first screen than the lesson or the quiz.
	Start Start
	// Scene is that at which a lecture opens, from 1. If 0, it is the first. [Run] refuses one that the lesson lacks.
	Scene int

	// Remember has the screens read and save the user's settings and progress.
	Remember bool
	// Overrides says which of these options outrank a saved setting. ASCII and KeepUnicode always do.
	Overrides Overrides
}

// A Start is the screen that comes first.
type Start uint8

// The first screens.
const (
	AsGiven  Start = iota // the quiz or the lesson of the options
	AtHome                // the menu that leads to all the others
	InCourse              // the built-in course, where the user left it
)

// Overrides has a field for each of the [Options] that a saved setting could otherwise replace.
type Overrides struct{ Language, Convention, Code, Theme bool }

// QuizOptions says which questions to ask.
type QuizOptions struct {
	Seed uint64
	// Convention is that of every question. If nil, it is asked for at the start.
	Convention *algo.Convention
	// Adapts picks the kinds and the strings by how the user has done, so that the seed no
	// longer repeats the quiz. A nil Convention is then that of the user's book.
	Adapts bool
}

func (o Options) check() error {
	for _, kind := range o.QuizKinds {
		if !slices.Contains(quiz.Kinds(), kind) {
			return fmt.Errorf("model: a quiz can't ask %q; it can ask %v", kind, quiz.Kinds())
		}
	}
	if o.QuizLength < 0 {
		return fmt.Errorf("model: a quiz can't have %d questions", o.QuizLength)
	}
	if o.Scene < 0 || o.Scene > len(o.Lesson.Scenes) {
		return fmt.Errorf("model: the lesson has no scene %d", o.Scene)
	}
	return nil
}

// choosesMarks reports whether the options say to draw in ASCII, or not to.
func (o Options) choosesMarks() bool { return o.ASCII || o.KeepUnicode }
