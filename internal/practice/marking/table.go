// Package marking works out what is wrong with an answer, and which scene shows
// why. The quiz, the check command and the judge share it.
package marking

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

// A Table sets a hand-computed table against a real one.
type Table struct {
	Pattern  *algo.Pattern
	Notation notation.Notation
	Given    []int
}

// IsRight reports whether every entry is.
func (m Table) IsRight() bool { return slices.Equal(m.Given, m.Notation.Values(m.Pattern)) }

func (m Table) firstWrong() int {
	_, first := answer.Differences(m.Given, m.Notation.Values(m.Pattern))
	return first
}

// entry returns the k of the f[k] that is first wrong, if the table has one there.
func (m Table) entry() (k int, ok bool) {
	first, last := m.Notation.Convention.Entries(m.Pattern.Len())
	k = first + m.firstWrong()
	return k, k <= last
}

// Scene returns the construction of the table, at the first wrong entry
// or else at its end.
func (m Table) Scene() examples.Scene {
	timeline := replay.NewTable(m.Pattern, m.Notation.Kind)
	scene := examples.Scene{Pattern: m.Pattern, View: render.Table, Convention: &m.Notation.Convention}
	if m.Notation.Kind == algo.Nextval {
		scene.Options.Algorithm = algo.KMPNextval
	}
	scene.Step, _ = timeline.Last()
	if k, ok := m.entry(); ok {
		scene.Step = timeline.StepOf(k)
	}
	return scene
}

// Diagnosis says what is wrong with an answer that is not right.
func (m Table) Diagnosis() string {
	n := m.Notation
	elsewhere := slices.DeleteFunc(n.Tables(), func(other notation.Notation) bool { return !Table{m.Pattern, other, m.Given}.IsRight() })
	if len(elsewhere) > 0 {
		if slices.ContainsFunc(elsewhere, func(other notation.Notation) bool { return other.Convention == n.Convention }) && n.Kind == algo.Nextval {
			return n.Word("slip.next_table")
		}
		return n.Say("slip.other_table", locale.Args{"given": elsewhere[0].Label(), "wanted": n.Label()})
	}
	return m.FirstMistake()
}

// FirstMistake works out the first entry that is wrong in the table's own convention.
func (m Table) FirstMistake() string {
	n := m.Notation
	length := WrongLength(n, n.Label(), m.Given, n.Values(m.Pattern))
	k, ok := m.entry()
	if !ok || m.firstWrong() == len(m.Given) {
		return length
	}
	given := m.Given[m.firstWrong()]
	return n.Sentences(length,
		n.Say("check.first_wrong", locale.Args{"entry": n.Entry(k), "got": strconv.Itoa(given), "want": n.Value(m.Pattern.Table(n.Kind)[k])}),
		EntryWorking(n, m.Pattern, k), Diagnose(given, BorderSlips(n, m.Pattern, k, n.Convention.Value)))
}

// WrongLength says so if an answer isn't as long as the row with some label.
func WrongLength(n notation.Notation, label string, given, right []int) string {
	if len(given) == len(right) {
		return ""
	}
	return n.Say("slip.length", locale.Args{"table": label, "want": strconv.Itoa(len(right)), "got": strconv.Itoa(len(given))})
}
