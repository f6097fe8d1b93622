// Package quizscreen has the screens of a quiz: its questions and its total, and for
// practice that remembers, the list of how each kind has gone.
package quizscreen

import (
	"math/rand/v2"

	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/screen"
)

// Seeded returns the first screen of a quiz that its set alone decides. It neither reads
// nor saves progress. If the set has no convention, it asks for one.
func Seeded(settings *tui.Settings, set quiz.Set) tui.Screen {
	start := func() tui.Screen { return newQuestions(settings, quiz.NewSession(withConvention(settings, set))) }

	if set.Convention == nil {
		return dialog.AskForBook(settings, start, tui.GoHome{})
	}
	return start()
}

// Practice returns the first screen of a quiz that adapts to the learner.
func Practice(settings *tui.Settings, set quiz.Set) tui.Screen {
	start := func() tui.Screen {
		session := quiz.NewPractice(withConvention(settings, set), settings.Memory.Skills())
		return newQuestions(settings, session)
	}

	if set.Convention != nil {
		return start()
	}
	return dialog.OnceBookIsAsked(settings, start)
}

// Overview returns the screen that shows how each kind has gone, and starts a round of practice.
func Overview(settings *tui.Settings) tui.Screen {
	return dialog.OnceBookIsAsked(settings, func() tui.Screen { return newOverview(settings, nil) })
}

// withConvention gives a set the user's convention, unless it has one.
func withConvention(settings *tui.Settings, set quiz.Set) quiz.Set {
	if set.Convention == nil {
		set.Convention = new(settings.Convention)
	}
	return set
}

// newRound returns a short set on new strings.
func newRound() quiz.Set {
	const questionsInARound = 5
	return quiz.Set{Seed: rand.Uint64(), Count: questionsInARound}
}

var hint = screen.HintFor
