package marking

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/notation"
)

// A Slip is a wrong value that a known misunderstanding leads to.
type Slip struct {
	Value int
	Cause string
}

// Diagnose returns the cause of the first slip that leads to the given value, or "".
func Diagnose(given int, slips []Slip) string {
	if k := slices.IndexFunc(slips, func(s Slip) bool { return s.Value == given }); k >= 0 {
		return slips[k].Cause
	}
	return ""
}

// BorderSlips lists the wrong borders for f[k], each as write would put it.
func BorderSlips(n notation.Notation, pattern *algo.Pattern, k int, write func(border int) int) (slips []Slip) {
	if n.Kind == algo.Nextval {
		return []Slip{{write(pattern.Table(algo.Next)[k]), n.Word("slip.next_entry")}}
	}
	for _, border := range pattern.Borders(k) {
		slips = append(slips, Slip{write(border), n.Say("slip.shorter", locale.Args{"border": n.Prefix(pattern, border)})})
	}
	return slips
}
