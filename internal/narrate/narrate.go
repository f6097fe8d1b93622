// Package narrate chooses the sentences that tell a step. It lays nothing out.
package narrate

// A Narration is what is said of a step.
type Narration struct {
	Sentence string // what happened, with its numbers
	Why      Reasons
}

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
