package quiz

import (
	"cmp"
	"slices"

	"kmpviz/algo/exercise"
)

// UsualCount is the length of a quiz, unless another is asked for.
const UsualCount = 10

// An Outcome is what came of a question.
type Outcome uint8

// The outcomes.
const (
	Right Outcome = iota
	Wrong
	Skipped
)

// A Sitting is a quiz under way. The kinds come in turn, but one that was
// answered wrongly comes back, on new strings.
type Sitting struct {
	Set
	Asked  int // how many are over
	Total  Score
	ByKind map[exercise.Kind]*Score

	kind     exercise.Kind // of the current question
	isReturn bool          // whether it has come back, which it does only once
	turn     int
	owed     []miss
}

type miss struct {
	kind exercise.Kind
	at   int
}

// Sit begins a quiz. The set must have a convention.
func Sit(set Set) *Sitting {
	if set.Kinds == nil {
		set.Kinds = kindsFor(*set.Convention)
	}
	s := &Sitting{Set: set, ByKind: map[exercise.Kind]*Score{}}
	s.Count = cmp.Or(s.Count, UsualCount)
	s.choose()
	return s
}

// Current returns the question being asked.
func (s *Sitting) Current() Question { return s.question(s.Asked, s.kind) }

// IsOver reports whether every question has been asked.
func (s *Sitting) IsOver() bool { return s.Asked >= s.Count }

// Record scores the current question, which stays current until [Sitting.Next].
func (s *Sitting) Record(outcome Outcome) {
	s.ByKind[s.kind] = cmp.Or(s.ByKind[s.kind], &Score{})
	s.ByKind[s.kind].Add(outcome == Right)
	s.Total.Add(outcome == Right)
	if outcome == Wrong && !s.isReturn {
		s.owed = append(s.owed, miss{s.kind, s.Asked})
	}
}

// Next goes on to the next question.
func (s *Sitting) Next() {
	s.Asked++
	s.choose()
}

// choose puts one other question between a miss and its return, if there is room.
func (s *Sitting) choose() {
	if s.isReturn = len(s.owed) > 0 && (s.Asked-s.owed[0].at > 1 || s.Count-s.Asked <= len(s.owed)); s.isReturn {
		s.kind, s.owed = s.owed[0].kind, s.owed[1:]
	} else {
		s.kind, s.turn = s.Kinds[s.turn%len(s.Kinds)], s.turn+1
	}
}

// ToRevisit returns the kinds in which anything was missed or skipped.
func (s *Sitting) ToRevisit() []exercise.Kind {
	return slices.DeleteFunc(Kinds(), func(k exercise.Kind) bool { return s.ByKind[k] == nil || s.ByKind[k].IsFull() })
}

// Again returns a quiz on new strings: of the kinds to revisit, if there are any.
func (s *Sitting) Again() *Sitting {
	set := s.Set
	if missed := s.ToRevisit(); len(missed) > 0 {
		set.Kinds, set.Count = missed, min(2*len(missed), set.Count)
	}
	set.Seed++
	return Sit(set)
}
