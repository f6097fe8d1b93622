package render

import (
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/views"
	"kmpviz/internal/views/borders"
	"kmpviz/internal/views/compare"
	"kmpviz/internal/views/dfa"
	"kmpviz/internal/views/search"
	"kmpviz/internal/views/table"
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

// viewTable opens each view on a search, and any rivals after it.
var viewTable = [...]struct {
	name string
	open func(s ...*algo.Search) views.View
}{
	Search:  {"search", func(s ...*algo.Search) views.View { return search.New(s[0]) }},
	Borders: {"borders", func(s ...*algo.Search) views.View { return borders.New(s[0].Pattern()) }},
	Table: {"table", func(s ...*algo.Search) views.View {
		return table.New(s[0].Pattern(), s[0].Options().Algorithm.TableKind())
	}},
	DFA:     {"dfa", func(s ...*algo.Search) views.View { return dfa.New(s[0]) }},
	Compare: {"compare", compare.New},
}

// Views returns every view.
func Views() []View {
	all := make([]View, len(viewTable))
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
func (v View) String() string { return viewTable[v].name }
