// Package narrate chooses the sentences that tell a step. It lays nothing out.
package narrate

import (
	"strings"

	"kmpviz/internal/words/notation"
)

// A Narration is what is said of a step.
type Narration struct {
	Point, Detail string // what happened, and then its numbers
	Gap           string // what goes between the two on one line
	Why           Reasons
}

// tell splits words at the line break with which a message ends its point.
func tell(n notation.Notation, words string, why Reasons) Narration {
	point, detail, _ := strings.Cut(words, "\n")
	gap := n.SentenceGap()
	return Narration{point, strings.TrimPrefix(detail, gap), gap, why}
}

// String returns the point and its detail as one paragraph.
func (n Narration) String() string { return strings.TrimSpace(n.Point + n.Gap + n.Detail) }

// Reasons says why a step is safe: a sentence, and perhaps a list of cases.
type Reasons struct {
	Lead  string
	Count int
	Case  func(k int) string // worded on demand: a shift may skip thousands
}

func because(sentence string) Reasons { return Reasons{Lead: sentence} }

// pick chooses between two wordings.
func pick(condition bool, ifSo, ifNot string) string {
	if condition {
		return ifSo
	}
	return ifNot
}
