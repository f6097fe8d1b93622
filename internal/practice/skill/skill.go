// Package skill has the rule by which practice adapts to a learner.
//
// An answer that is right at the first try raises its kind of question by a level,
// and at the top level the kind is solid. A miss lowers it by a level, and the kind
// is then shaky until it reaches the top.
package skill

import (
	"cmp"
	"slices"
	"time"

	"kmpviz/algo/exercise"
)

// TopLevel is the level at which a kind is solid.
const TopLevel = 3

// A Skill is how one kind of question has gone. It is saved as it stands here.
type Skill struct {
	Level     int       `json:"level"` // from 0 to TopLevel
	IsShaky   bool      `json:"shaky"`
	LastAsked time.Time `json:"last_asked"`
}

// After returns the skill once another question has been answered.
func (s Skill) After(isRight bool, now time.Time) Skill {
	s.LastAsked = now

	if !isRight {
		s.Level = max(s.Level-1, 0)
		s.IsShaky = true
		return s
	}

	s.Level = min(s.Level+1, TopLevel)
	if s.Level == TopLevel {
		s.IsShaky = false
	}
	return s
}

// A Standing sums a skill up in a word.
type Standing uint8

// The standings, in the order in which they are practised.
const (
	Shaky Standing = iota
	New
	Solid
)

func (s Standing) String() string { return [...]string{Shaky: "shaky", New: "new", Solid: "solid"}[s] }

// Standing returns the word for the skill.
func (s Skill) Standing() Standing {
	switch {
	case s.IsShaky:
		return Shaky
	case s.Level == TopLevel:
		return Solid
	default:
		return New
	}
}

// Skills are a learner's, by kind. A kind that was never asked has the zero Skill.
type Skills map[exercise.Kind]Skill

// InOrderOfNeed sorts kinds by their standing, and then by how long they have waited.
func (s Skills) InOrderOfNeed(kinds []exercise.Kind) []exercise.Kind {
	return slices.SortedStableFunc(slices.Values(kinds), func(a, b exercise.Kind) int {
		byStanding := cmp.Compare(s[a].Standing(), s[b].Standing())
		return cmp.Or(byStanding, s[a].LastAsked.Compare(s[b].LastAsked))
	})
}

// ShakyAmong returns those of some kinds that are shaky.
func (s Skills) ShakyAmong(kinds []exercise.Kind) []exercise.Kind {
	return slices.DeleteFunc(s.InOrderOfNeed(kinds), func(kind exercise.Kind) bool { return !s[kind].IsShaky })
}
