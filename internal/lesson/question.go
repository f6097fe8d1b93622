package lesson

import (
	"cmp"
	"math"
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/replay"
	"kmpviz/internal/replay/profile"
)

// Reach is how many steps after a scene's first are searched for its question,
// so that a mistake in a lesson on a long text is soon reported.
const Reach = 1000

// A Kind is a kind of question. Its answer always comes from the timeline.
type Kind struct {
	name   string
	covers func(replay.Decision) bool
}

func anyOf(kinds ...replay.DecisionKind) func(replay.Decision) bool {
	return func(d replay.Decision) bool { return slices.Contains(kinds, d.Kind) }
}

// Kinds returns every kind.
func Kinds() []Kind {
	return []Kind{
		{"shift", anyOf(replay.ShiftBy)},
		{"resume", anyOf(replay.ResumeJ, replay.ResumeI)},
		{"border", anyOf(replay.BorderOf)},
		{"next", func(d replay.Decision) bool { return d.Kind == replay.Entry && !d.Nextval }},
		{"nextval", func(d replay.Decision) bool { return d.Kind == replay.Entry && d.Nextval }},
		{"dfa", anyOf(replay.NextState)},
		{name: "comparisons"}, // of the whole search, and no step's decision
		{"hash", anyOf(replay.NextHash)},
	}
}

func (k Kind) String() string { return k.name }

// A Question is a decision, and the step at which it is asked.
type Question struct {
	replay.Decision
	At int64
}

// Find returns the first question of the kind that can be asked at one of a
// scene's steps, where a last of 0 is the end. The timeline must be indexed as far as the first.
func (k Kind) Find(t replay.Timeline, first, last int64) (Question, bool) {
	if k.covers == nil {
		return total(t, first)
	}
	d, at, found := replay.FirstDecision(t, first, min(cmp.Or(last, math.MaxInt64), first+Reach)+1, k.covers)
	return Question{d, at}, found
}

func total(t replay.Timeline, at int64) (Question, bool) {
	search, isSearch := t.(replay.Search)
	if !isSearch || !profile.Of(search.Trace.Search()).Compares() {
		return Question{}, false
	}
	end := search.Trace.At(at + Reach)
	return Question{replay.Decision{Kind: replay.Comparisons, Answer: int(end.Counts.Comparisons), Reveal: end.Step}, at}, end.Event.Kind == algo.Done && at < end.Step
}
