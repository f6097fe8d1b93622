// Package narrate chooses the sentences that tell a step. It lays nothing out.
//
// # Finding where a sentence is chosen
//
// The words are in the message catalogue, and the code names each message by
// its id. To get from a sentence on screen to its code:
//
//  1. Grep a few of its words, without its numbers and quotes, in
//     internal/locale/messages/en.toml. For "i goes BACK" that finds the key
//     naive_backup in the section [search].
//  2. Join the section and the key with a dot, and grep that id in the Go
//     files. Here "search.naive_backup" is in shift.go.
//
// Ids are written out whole so that this works. The exceptions are the ids that
// hold the name of an algorithm, a rule or a convention. For those, grep the
// part before the name:
//
//	search.idea.NAME, why.algorithm.NAME                    package profile
//	rule.NAME.says                                          [Rules]
//	algorithm.NAME, convention.NAME, convention_name.NAME   package notation
package narrate

import (
	"strings"

	"kmpviz/internal/words/notation"
)

// A Narration is what is said of a step.
type Narration struct {
	Point  string // what happened
	Detail string // the rest, which usually has the numbers; it may be empty
	Gap    string // what goes between the point and the detail on one line
	Why    Reasons
}

// newNarration splits words at their first line break, which ends the point.
func newNarration(n notation.Notation, words string, why Reasons) Narration {
	point, detail, _ := strings.Cut(words, "\n")
	gap := n.SentenceGap()

	return Narration{
		Point:  point,
		Detail: strings.TrimPrefix(detail, gap),
		Gap:    gap,
		Why:    why,
	}
}

// withDetail joins two messages so that the first becomes a narration's point.
func withDetail(point, detail string) string { return point + "\n" + detail }

// String returns the point and its detail as one paragraph.
func (n Narration) String() string { return strings.TrimSpace(n.Point + n.Gap + n.Detail) }

// Reasons says why a step is safe: a sentence, and perhaps a list of cases.
type Reasons struct {
	Lead  string // the sentence
	Count int    // how many cases follow it
	// Case words the kth case, from 0. Cases are worded on demand, because a
	// shift may skip thousands of places.
	Case func(k int) string
}

// because returns reasons that are one sentence, with no cases.
func because(sentence string) Reasons { return Reasons{Lead: sentence} }
