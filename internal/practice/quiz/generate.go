package quiz

// The questions that a seed gives are promised, since a teacher may need the key to
// an old worksheet. So nothing here may change which random numbers are drawn, or
// in what order.

import (
	"math/rand/v2"
	"slices"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
)

// A Set is a repeatable series of questions.
type Set struct {
	Seed  uint64
	Count int
	Kinds []exercise.Kind // if nil, the usual ones
	// Convention is that of every question. If nil, each question has one of the
	// three commonest.
	Convention *algo.Convention
}

var commonConventions = []algo.Convention{algo.PMT, algo.Shifted, algo.OneBased}

// The shape of the generated strings.
const (
	shortestPattern = 6
	longestPattern  = 9        // so that every entry of a table is one digit
	patternLetters  = "aaabbc" // weighted, so that borders are common
	textLetters     = "abc"
)

// question returns the kth question, from 0. Its strings don't depend on its kind.
func (s Set) question(k int, kind exercise.Kind) Question {
	r := rand.New(rand.NewPCG(s.Seed, uint64(k)))

	// A convention is drawn even if the set has one, so that the strings are the same.
	convention := commonConventions[r.IntN(len(commonConventions))]
	if s.Convention != nil {
		convention = *s.Convention
	}

	pattern := instructivePattern(r)
	text := textWithNearMisses(r, pattern, longestBorderAt(pattern))
	search := algo.NewSearch(text, pattern, algo.Options{})
	return newQuestion(kind, problem{Search: search, convention: convention})
}

// instructivePattern draws patterns until one makes a good question.
func instructivePattern(r *rand.Rand) *algo.Pattern {
	for {
		if pattern := randomPattern(r); isInstructive(pattern) {
			return pattern
		}
	}
}

func randomPattern(r *rand.Rand) *algo.Pattern {
	letters := make([]byte, shortestPattern+r.IntN(longestPattern-shortestPattern+1))
	for j := range letters {
		letters[j] = patternLetters[r.IntN(len(patternLetters))]
	}

	pattern, _ := algo.NewPattern(string(letters)) // it is neither empty nor too long
	return pattern
}

// isInstructive reports whether a pattern's border grows to 2 or more and then
// breaks. The shift at that point must not be 1, as in naive search. It must also
// differ from the resume index, counted from 0 or from 1, so that an answer shows
// which of the two was meant.
func isInstructive(pattern *algo.Pattern) bool {
	k := longestBorderAt(pattern)
	border := pattern.Table(algo.Next)[k]
	if border < 2 || k == pattern.Len() {
		return false
	}

	shift := k - border
	return shift != 1 && shift != border && shift != border+1
}

// longestBorderAt returns the length of the first prefix that has the longest border.
func longestBorderAt(pattern *algo.Pattern) int {
	f := pattern.Table(algo.Next)
	return slices.Index(f, slices.Max(f))
}

// textWithNearMisses returns a text in which the first pass fails after k characters.
// A short false start follows, and then the pattern.
func textWithNearMisses(r *rand.Rand, pattern *algo.Pattern, k int) *algo.Text {
	const longestFalseStart = 2

	first := nearMiss(r, pattern, k)
	second := nearMiss(r, pattern, r.IntN(longestFalseStart+1))
	return algo.NewText(first + second + pattern.String())
}

// nearMiss returns the pattern's first k characters, and then a wrong one.
func nearMiss(r *rand.Rand, pattern *algo.Pattern, k int) string {
	for {
		char := string(textLetters[r.IntN(len(textLetters))])
		if char != pattern.At(k) {
			return pattern.Slice(0, k).String() + char
		}
	}
}
