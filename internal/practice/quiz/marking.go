package quiz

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

// A Marking sets a hand-computed table against a real one.
type Marking struct {
	Pattern *algo.Pattern
	Table   notation.Notation
	Given   []int
}

func (m Marking) isRight() bool { return slices.Equal(m.Given, m.Table.Values(m.Pattern)) }

func (m Marking) firstWrong() int {
	_, first := answer.Differences(m.Given, m.Table.Values(m.Pattern))
	return first
}

// entry returns the k of the f[k] that is first wrong, if the table has one there.
func (m Marking) entry() (k int, ok bool) {
	first, last := m.Table.Convention.Entries(m.Pattern.Len())
	k = first + m.firstWrong()
	return k, k <= last
}

// Scene returns the construction of the table, at the first wrong entry
// or else at its end.
func (m Marking) Scene() examples.Scene {
	timeline := replay.NewTable(m.Pattern, m.Table.Kind)
	scene := examples.Scene{Pattern: m.Pattern, View: render.Table, Convention: &m.Table.Convention}
	if m.Table.Kind == algo.Nextval {
		scene.Options.Algorithm = algo.KMPNextval
	}
	scene.Step, _ = timeline.Last()
	if k, ok := m.entry(); ok {
		scene.Step = timeline.StepOf(k)
	}
	return scene
}

// Diagnosis says what is wrong with an answer that is not right.
func (m Marking) Diagnosis() string {
	n := m.Table
	elsewhere := slices.DeleteFunc(n.Tables(), func(other notation.Notation) bool { return !Marking{m.Pattern, other, m.Given}.isRight() })
	if len(elsewhere) > 0 {
		if slices.ContainsFunc(elsewhere, func(other notation.Notation) bool { return other.Convention == n.Convention }) && n.Kind == algo.Nextval {
			return n.Word("slip.next_table")
		}
		return n.Say("slip.other_table", locale.Args{"given": elsewhere[0].Label(), "wanted": n.Label()})
	}
	return m.FirstMistake()
}

// FirstMistake works out the first entry that is wrong in the table's own convention.
func (m Marking) FirstMistake() string {
	n := m.Table
	length := WrongLength(n, n.Label(), m.Given, n.Values(m.Pattern))
	k, ok := m.entry()
	if !ok || m.firstWrong() == len(m.Given) {
		return length
	}
	given := m.Given[m.firstWrong()]
	return n.Sentences(length,
		n.Say("check.first_wrong", locale.Args{"entry": n.Entry(k), "got": strconv.Itoa(given), "want": n.Value(m.Pattern.Table(n.Kind)[k])}),
		entryWorking(n, m.Pattern, k), diagnose(given, borderSlips(n, m.Pattern, k, n.Convention.Value)))
}

// WrongLength says so if an answer isn't as long as the row with some label.
func WrongLength(n notation.Notation, label string, given, right []int) string {
	if len(given) == len(right) {
		return ""
	}
	return n.Say("slip.length", locale.Args{"table": label, "want": strconv.Itoa(len(right)), "got": strconv.Itoa(len(given))})
}

// entryWorking shows the border that decides f[k].
func entryWorking(n notation.Notation, pattern *algo.Pattern, k int) string {
	next := n.With(n.Convention, algo.Next)
	border := pattern.Table(algo.Next)[k]
	facts := locale.Args{"prefix": n.Prefix(pattern, k), "is": next.EntryIs(k, border), "entry": n.Entry(k), "value": n.Value(pattern.Table(n.Kind)[k])}
	id := "working.no_border"
	if k == 0 {
		return n.Say("working.given", facts)
	} else if border > 0 {
		id, facts["border"] = "working.border", n.Prefix(pattern, border)
	}
	if n.Kind == algo.Next || k == pattern.Len() {
		return n.Say(id, facts)
	}
	facts["pi"], facts["pj"], facts["source"] = n.P(pattern, k), n.P(pattern, border), n.Entry(border)
	if pattern.Canonical(pattern.At(k)) == pattern.Canonical(pattern.At(border)) {
		return n.Sentences(n.Say(id, facts), n.Say("working.inherit", facts))
	}
	return n.Sentences(n.Say(id, facts), n.Say("working.keep", facts))
}

// A slip is a wrong value that a known misunderstanding leads to.
type slip struct {
	value int
	cause string
}

func diagnose(given int, slips []slip) string {
	if k := slices.IndexFunc(slips, func(s slip) bool { return s.value == given }); k >= 0 {
		return slips[k].cause
	}
	return ""
}

// borderSlips lists the wrong borders for f[k], each as write would put it.
func borderSlips(n notation.Notation, pattern *algo.Pattern, k int, write func(border int) int) (slips []slip) {
	if n.Kind == algo.Nextval {
		return []slip{{write(pattern.Table(algo.Next)[k]), n.Word("slip.next_entry")}}
	}
	for _, border := range pattern.Borders(k) {
		slips = append(slips, slip{write(border), n.Say("slip.shorter", locale.Args{"border": n.Prefix(pattern, border)})})
	}
	return slips
}
