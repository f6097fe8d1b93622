package check

import (
	"kmpviz/algo"
	"kmpviz/internal/practice/answer"
)

// A Kind is what a row holds.
type Kind uint8

// The kinds.
const (
	AnyTable Kind = iota // next or nextval
	Next
	Nextval
	Shift
	DFA
)

// Kinds returns those that can be asked for.
func Kinds() []Kind { return []Kind{Next, Nextval, Shift, DFA} }

func (k Kind) String() string { return [...]string{"", "next", "nextval", "shift", "dfa"}[k] }

func kindOf(table algo.TableKind) Kind {
	return [...]Kind{algo.Next: Next, algo.Nextval: Nextval}[table]
}

func namedBy(label answer.Label) Kind {
	switch table, isTable := label.Table(); {
	case label.NamesShifts():
		return Shift
	case label.NamesDFA():
		return DFA
	case isTable:
		return kindOf(table)
	default:
		return AnyTable
	}
}
