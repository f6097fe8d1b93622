package quiz

import (
	"cmp"
	"slices"

	"kmpviz/algo/exercise"
	"kmpviz/internal/practice/skill"
)

// UsualCount is the length of a quiz, unless another is asked for.
const UsualCount = 10

// A Session is a quiz under way. The kinds come in turn, but a kind that was
// missed is retried once, on new strings.
type Session struct {
	Set
	Asked  int // how many questions are over, which is also the current one's number from 0
	Total  Score
	ByKind map[exercise.Kind]*Score // has only the kinds that have been scored

	kind    exercise.Kind // of the current question
	isRetry bool          // whether the current question is a retry
	turn    int           // how many questions have been chosen that are not retries
	retries []retry       // those still to come, oldest first

	skills skill.Skills // as they were at the start; nil unless the session adapts to them
	level  difficulty   // that the answers so far have led to
}

// A retry is a kind of question that is to be asked again.
type retry struct {
	kind     exercise.Kind
	missedAt int // the number of the question that was missed
}

// NewSession begins a quiz. The set must have a convention.
func NewSession(set Set) *Session {
	if len(set.Kinds) == 0 {
		set.Kinds = UsualAmong(Kinds(), *set.Convention)
	}
	set.Count = cmp.Or(set.Count, UsualCount)

	s := &Session{Set: set, ByKind: map[exercise.Kind]*Score{}}
	s.chooseKind()
	return s
}

// NewPractice begins a session that adapts to a learner. It takes the kinds in the order
// in which they need practice, and its strings get harder as answers come right.
func NewPractice(set Set, skills skill.Skills) *Session {
	if len(set.Kinds) == 0 {
		set.Kinds = UsualAmong(KindsToLearn(), *set.Convention)
	}
	set.Kinds = skills.InOrderOfNeed(set.Kinds)

	s := NewSession(set)
	s.skills = skills
	s.level = s.difficulty()
	return s
}

// Adapts reports whether the session came from [NewPractice].
func (s *Session) Adapts() bool { return s.skills != nil }

// Kind returns that of the current question.
func (s *Session) Kind() exercise.Kind { return s.kind }

// Current returns the question being asked. It must be called before that is recorded.
func (s *Session) Current() Question {
	if !s.Adapts() {
		return s.question(s.Asked, s.kind)
	}

	level := s.difficulty()
	if needsBorders(s.kind) {
		level = max(level, plainBorders)
	}
	return s.gradedQuestion(s.Asked, s.kind, level)
}

// difficulty is at least what the kind had reached before the session, except in a retry.
func (s *Session) difficulty() difficulty {
	if s.isRetry {
		return s.level
	}
	return min(max(s.level, difficulty(s.skills[s.kind].Level)), nestedBorders)
}

// IsOver reports whether every question has been asked.
func (s *Session) IsOver() bool { return s.Asked >= s.Count }

// Record scores the first try at the current question, which stays current until [Session.Next].
func (s *Session) Record(isRight bool) {
	if s.ByKind[s.kind] == nil {
		s.ByKind[s.kind] = &Score{}
	}
	s.ByKind[s.kind].Add(isRight)
	s.Total.Add(isRight)

	if isRight {
		s.level = min(s.level+1, nestedBorders)
		return
	}

	s.level = max(s.level-1, noBorder)
	if !s.isRetry {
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
// between a miss and its retry, unless the quiz is too near its end.
func (s *Session) isRetryDue() bool {
	if len(s.retries) == 0 {
		return false
	}

	askedBetween := s.Asked - s.retries[0].missedAt - 1
	questionsLeft := s.Count - s.Asked
	return askedBetween >= 1 || questionsLeft <= len(s.retries)
}

// ToRevisit returns the kinds in which any question was missed.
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
