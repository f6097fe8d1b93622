// Package lesson has what lessons need beyond their file format: where a scene
// asks its question, and the topics under which the built-in ones are listed.
package lesson

import (
	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/replay"
	"kmpviz/internal/replay/profile"
)

// Reach is how many steps after a scene's first are searched for its question,
// so that a mistake in a lesson on a long text is soon reported.
const Reach = 1000

// QuestionKinds returns the kinds that a lesson file may name.
func QuestionKinds() []exercise.Kind {
	return []exercise.Kind{
		exercise.Shift,
		exercise.Resume,
		exercise.Border,
		exercise.Next,
		exercise.Nextval,
		exercise.DFA,
		exercise.Comparisons,
		exercise.Hash,
	}
}

// A Stop is the step at which a scene waits for an answer, and the decision that it asks for.
type Stop struct {
	replay.Decision
	At int64
}

// FindStop returns the first place between a scene's first and last steps at
// which a kind of question can be asked. A last step of 0 means the end.
// The timeline must be indexed as far as the first step.
func FindStop(kind exercise.Kind, timeline replay.Timeline, first, last int64) (Stop, bool) {
	if kind == exercise.Comparisons {
		return stopForComparisons(timeline, first)
	}

	if last == 0 || last > first+Reach {
		last = first + Reach
	}
	isWanted := func(d replay.Decision) bool {
		// Naive search resumes by putting i back.
		return d.Kind == kind || kind == exercise.Resume && d.Kind == exercise.Backup
	}

	decision, at, found := replay.FirstDecision(timeline, first, last+1, isWanted)
	return Stop{decision, at}, found
}

// stopForComparisons asks for the total of the whole search, which no single step decides.
func stopForComparisons(timeline replay.Timeline, at int64) (Stop, bool) {
	search, isSearch := timeline.(replay.Search)
	if !isSearch || !profile.Of(search.Trace.Search()).Compares() {
		return Stop{}, false
	}

	end := search.Trace.At(at + Reach)
	if end.Event.Kind != algo.Done || end.Step <= at {
		return Stop{}, false
	}

	total := replay.Decision{Kind: exercise.Comparisons, Answer: int(end.Counts.Comparisons), Reveal: end.Step}
	return Stop{total, at}, true
}
