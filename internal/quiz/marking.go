package quiz

import (
	"cmp"
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/locale"
	"kmpviz/internal/notation"
	"kmpviz/internal/replay"
	"kmpviz/render"
)

// A Marking is how a hand-computed table compares with the real ones.
type Marking struct {
	Pattern *algo.Pattern
	Given   []int
	// Right has the tables, of those allowed, that the answer equals. If there
	// are none, Closest is the nearest and FirstWrong where they part, from 0.
	Right      []notation.Notation
	Closest    notation.Notation
	FirstWrong int
}

// MarkTable marks an answer against the allowed tables.
func MarkTable(pattern *algo.Pattern, given []int, allowed []notation.Notation) Marking {
	marking := Marking{Pattern: pattern, Given: given}
	for _, table := range allowed {
		if slices.Equal(table.Values(pattern), given) {
			marking.Right = append(marking.Right, table)
		}
	}
	marking.Closest = slices.MinFunc(allowed, func(a, b notation.Notation) int {
		wrongA, firstA := differences(given, a.Values(pattern))
		wrongB, firstB := differences(given, b.Values(pattern))
		return cmp.Or(wrongA-wrongB, firstB-firstA)
	})
	_, marking.FirstWrong = differences(given, marking.Closest.Values(pattern))
	return marking
}

func differences(given, right []int) (count, first int) {
	first = max(len(given), len(right))
	for k := first - 1; k >= 0; k-- {
		if k >= min(len(given), len(right)) || given[k] != right[k] {
			count, first = count+1, k
		}
	}
	return count, first
}

// entry returns the k of the f[k] that is first wrong, if the table has one there.
func (m Marking) entry() (k int, ok bool) {
	first, last := m.Closest.Convention.Entries(m.Pattern.Len())
	return first + m.FirstWrong, first+m.FirstWrong <= last
}

// Scene returns the construction of the closest table, at the first wrong entry
// or else at its end.
func (m Marking) Scene() examples.Scene {
	timeline := replay.NewTable(m.Pattern, m.Closest.Kind)
	scene := examples.Scene{Pattern: m.Pattern, View: render.Table, Convention: &m.Closest.Convention}
	if m.Closest.Kind == algo.Nextval {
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
	n := m.Closest
	if elsewhere := MarkTable(m.Pattern, m.Given, n.Tables()).Right; elsewhere != nil {
		facts := locale.Args{"given": elsewhere[0].Label(), "wanted": n.Label()}
		if slices.ContainsFunc(elsewhere, func(other notation.Notation) bool { return other.Convention == n.Convention }) && n.Kind == algo.Nextval {
			return n.Word("slip.next_table")
		}
		return n.Say("slip.other_table", facts)
	}
	k, ok := m.entry()
	if !ok || m.FirstWrong == len(m.Given) {
		return n.Say("slip.length", locale.Args{"table": n.Label(), "want": strconv.Itoa(len(n.Values(m.Pattern))), "got": strconv.Itoa(len(m.Given))})
	}
	given := m.Given[m.FirstWrong]
	return n.Sentences(
		n.Say("check.first_wrong", locale.Args{"entry": n.Entry(k), "got": strconv.Itoa(given), "want": n.Value(m.Pattern.Table(n.Kind)[k])}),
		entryWorking(n, m.Pattern, k), diagnose(given, borderSlips(n, m.Pattern, k, n.Convention.Value)))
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
	if pattern.At(k) == pattern.At(border) {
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
