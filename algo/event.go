package algo

import "fmt"

// A Kind is a kind of [Event].
type Kind uint8

// The kinds of event, with the fields that each one sets.
const (
	Start      Kind = iota // nothing has happened yet: step 0 of a Trace, never yielded
	Compare                // T[I] is tested against P[J], and is Equal or not
	Fallback               // the table sends j from J to To; i stays at I
	Shift                  // the pattern slides By; the next test is T[I] against P[J]
	Transition             // the DFA reads T[I] and goes from state J to state To
	Match                  // the pattern occurs at Offset(); I is just past it and J is m
	Done                   // the search is over
	Hash                   // the window at I has the hash To, which is Equal to the pattern's or not
	FalseHit               // the hashes were equal, but T[I] has just differed from P[J]
)

// String returns the kind's name in lower case.
func (k Kind) String() string {
	return kindNames[k]
}

var kindNames = [...]string{
	Start:      "start",
	Compare:    "compare",
	Fallback:   "fallback",
	Shift:      "shift",
	Transition: "transition",
	Match:      "match",
	Done:       "done",
	Hash:       "hash",
	FalseHit:   "false-hit",
}

// An Event is one step of a search.
type Event struct {
	Kind  Kind
	Equal bool // for a Transition: whether it moved forward
	I, J  int
	To    int
	By    int
}

// Offset returns where the pattern's first character stands in the text.
// It has no meaning for [Done].
func (e Event) Offset() int { return e.I - e.J }

// String describes the event for logs and examples.
func (e Event) String() string {
	switch e.Kind {
	case Compare:
		return fmt.Sprintf("compare i=%d j=%d equal=%t", e.I, e.J, e.Equal)
	case Fallback:
		return fmt.Sprintf("fallback from=%d to=%d", e.J, e.To)
	case Shift:
		return fmt.Sprintf("shift by=%d offset=%d", e.By, e.Offset())
	case Transition:
		return fmt.Sprintf("transition i=%d from=%d to=%d", e.I, e.J, e.To)
	case Match:
		return fmt.Sprintf("match at=%d", e.Offset())
	case Hash:
		return fmt.Sprintf("hash at=%d hash=%d equal=%t", e.Offset(), e.To, e.Equal)
	case FalseHit:
		return fmt.Sprintf("false-hit at=%d", e.Offset())
	default:
		return e.Kind.String()
	}
}
