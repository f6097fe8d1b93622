package check

import (
	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/practice/answer"
)

// Kinds returns the kinds of row that can be marked.
func Kinds() []exercise.Kind {
	return []exercise.Kind{exercise.Next, exercise.Nextval, exercise.Shift, exercise.DFA}
}

// anyTable stands for next or nextval, where nothing says which was meant.
const anyTable = exercise.None

func kindOf(table algo.TableKind) exercise.Kind {
	return [...]exercise.Kind{algo.Next: exercise.Next, algo.Nextval: exercise.Nextval}[table]
}

func namedBy(label answer.Label) exercise.Kind {
	switch table, isTable := label.Table(); {
	case label.NamesShifts():
		return exercise.Shift
	case label.NamesDFA():
		return exercise.DFA
	case isTable:
		return kindOf(table)
	default:
		return anyTable
	}
}
