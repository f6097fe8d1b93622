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

// A Session is a quiz under way. The kinds come in turn, but a kind that was
// answered wrongly is retried once, on new strings.
type Session struct {
	Set
	Asked  int // how many questions are over, which is also the current one's number from 0
	Total  Score
	ByKind map[exercise.Kind]*Score // has only the kinds that have been scored

	kind    exercise.Kind // of the current question
	isRetry bool          // whether the current question is a retry
	turn    int           // how many questions have been chosen that are not retries
	retries []retry       // those still to come, oldest first
}

// A retry is a kind of question that is to be asked again.
type retry struct {
	kind     exercise.Kind
	missedAt int // the number of the question that was answered wrongly
}

// NewSession begins a quiz. The set must have a convention.
func NewSession(set Set) *Session {
	if len(set.Kinds) == 0 {
		set.Kinds = kindsFor(*set.Convention)
	}
	set.Count = cmp.Or(set.Count, UsualCount)

	s := &Session{Set: set, ByKind: map[exercise.Kind]*Score{}}
	s.chooseKind()
	return s
}

// Current returns the question being asked.
func (s *Session) Current() Question { return s.question(s.Asked, s.kind) }

// IsOver reports whether every question has been asked.
func (s *Session) IsOver() bool { return s.Asked >= s.Count }

// Record scores the current question, which stays current until [Session.Next].
func (s *Session) Record(outcome Outcome) {
	if s.ByKind[s.kind] == nil {
		s.ByKind[s.kind] = &Score{}
	}
	s.ByKind[s.kind].Add(outcome == Right)
	s.Total.Add(outcome == Right)

	if outcome == Wrong && !s.isRetry {
		s.retries = append(s.retries, retry{kind: s.kind, missedAt: s.Asked})
	}
}

// Next goes on to the next question.
func (s *Session) Next() {
	s.Asked++
	s.chooseKind()
}

func (s *Session) chooseKind() {
	s.isRetry = s.isRetryDue()
	if s.isRetry {
		s.kind = s.retries[0].kind
		s.retries = s.retries[1:]
		return
	}

	s.kind = s.Kinds[s.turn%len(s.Kinds)]
	s.turn++
}

// isRetryDue reports whether the oldest retry comes now. One other question goes
// between a wrong answer and its retry, unless the quiz is too near its end.
func (s *Session) isRetryDue() bool {
	if len(s.retries) == 0 {
		return false
	}

	askedBetween := s.Asked - s.retries[0].missedAt - 1
	questionsLeft := s.Count - s.Asked
	return askedBetween >= 1 || questionsLeft <= len(s.retries)
}

// ToRevisit returns the kinds in which any question was answered wrongly or skipped.
func (s *Session) ToRevisit() []exercise.Kind {
	return slices.DeleteFunc(Kinds(), func(kind exercise.Kind) bool {
		score := s.ByKind[kind]
		return score == nil || score.IsPerfect()
	})
}

// Again returns a quiz on new strings. If there are kinds to revisit, it asks only those.
func (s *Session) Again() *Session {
	const questionsPerKind = 2

	set := s.Set
	set.Seed++
	if kinds := s.ToRevisit(); len(kinds) > 0 {
		set.Kinds = kinds
		set.Count = min(questionsPerKind*len(kinds), set.Count)
	}
	return NewSession(set)
}
