package quiz

import (
	"math/rand/v2"
	"slices"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
)

// A difficulty is what a question's pattern has in it.
type difficulty int

const (
	noBorder difficulty = iota
	plainBorders
	nestedBorders // the longest border has a border of its own
)

// needsBorders reports whether a kind has nothing to ask of a pattern without them.
func needsBorders(kind exercise.Kind) bool {
	return slices.Contains([]exercise.Kind{exercise.Nextval, exercise.MaxShift, exercise.Period, exercise.DFA}, kind)
}

// gradedQuestion is [Set.question] on strings of a given difficulty. The set must have a convention.
func (s Set) gradedQuestion(k int, kind exercise.Kind, level difficulty) Question {
	r := rand.New(rand.NewPCG(s.Seed, uint64(k)))

	pattern, failsAt := gradedPattern(r, level)
	search := algo.NewSearch(textWithNearMisses(r, pattern, failsAt), pattern, algo.Options{})
	return newQuestion(kind, problem{Search: search, convention: *s.Convention})
}

// gradedPattern returns a pattern, and how much of it the first pass should match.
func gradedPattern(r *rand.Rand, level difficulty) (pattern *algo.Pattern, failsAt int) {
	if level == noBorder {
		pattern = patternWithoutBorders(r)
		return pattern, pattern.Len() - 1 - r.IntN(2)
	}

	for {
		pattern = instructivePattern(r)
		failsAt = longestBorderAt(pattern)

		f := pattern.Table(algo.Next)
		if isNested := f[f[failsAt]] > 0; isNested == (level == nestedBorders) {
			return pattern, failsAt
		}
	}
}

// patternWithoutBorders returns a short pattern whose first letter doesn't come again.
func patternWithoutBorders(r *rand.Rand) *algo.Pattern {
	const length = 5

	order := r.Perm(len(textLetters))
	others := order[1:]

	letters := []byte{textLetters[order[0]]}
	for len(letters) < length {
		letters = append(letters, textLetters[others[r.IntN(len(others))]])
	}

	pattern, _ := algo.NewPattern(string(letters)) // it is neither empty nor too long
	return pattern
}
