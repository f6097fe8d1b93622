package render

import (
	"strings"

	"kmpviz/internal/views/roster"
)

// A View is one way of looking at a search.
type View uint8

// The views.
const (
	Search  View = iota // the pattern sliding under the text
	Borders             // the table, from its definition
	Table               // the table, in linear time
	DFA                 // the automaton, built and then run
	Compare             // a race of algorithms
)

// Views returns every view.
func Views() []View {
	all := make([]View, roster.Count())
	for v := range all {
		all[v] = View(v)
	}
	return all
}

// ParseView finds a view by its name, in any case.
func ParseView(name string) (View, bool) {
	for _, v := range Views() {
		if strings.EqualFold(name, v.String()) {
			return v, true
		}
	}
	return 0, false
}

// String returns the view's name, such as "borders".
func (v View) String() string { return roster.Of(v).Name }
