// Package roster is the one place that says what each view is, for the code
// that treats them all alike.
package roster

import (
	"kmpviz/algo"
	"kmpviz/internal/views"
	"kmpviz/internal/views/borders"
	"kmpviz/internal/views/compare"
	"kmpviz/internal/views/dfa"
	"kmpviz/internal/views/search"
	"kmpviz/internal/views/table"
)

// A TextUse is what a view does with the text.
type TextUse uint8

// The uses.
const (
	IgnoresText  TextUse = iota // it is about the pattern alone
	TakesText                   // it searches a text if there is one
	RequiresText                // it has nothing to show without one
)

// An Entry describes a view.
type Entry struct {
	Name     string
	Text     TextUse
	Predicts bool // whether a learner can be asked to predict its steps
	// Open returns the view of the first search. Any later ones are its rivals in a race.
	Open func(searches ...*algo.Search) views.View
}

// entries are in the order of package render's constants.
var entries = []Entry{
	{Name: "search", Text: RequiresText, Predicts: true, Open: openSearch},
	{Name: "borders", Text: IgnoresText, Predicts: true, Open: openBorders},
	{Name: "table", Text: IgnoresText, Predicts: true, Open: openTable},
	{Name: "dfa", Text: TakesText, Predicts: true, Open: openDFA},
	{Name: "compare", Text: RequiresText, Predicts: false, Open: compare.New},
}

func openSearch(searches ...*algo.Search) views.View { return search.New(searches[0]) }

func openBorders(searches ...*algo.Search) views.View { return borders.New(searches[0].Pattern()) }

func openTable(searches ...*algo.Search) views.View {
	first := searches[0]
	return table.New(first.Pattern(), first.Options().Algorithm.TableKind())
}

func openDFA(searches ...*algo.Search) views.View { return dfa.New(searches[0]) }

// Count returns how many views there are.
func Count() int { return len(entries) }

// Of returns the entry of a render.View. It can't name that type, because package
// render imports this one.
func Of[View ~uint8](view View) Entry { return entries[view] }

// Searches reports whether the view's steps may be those of a search of the text.
func (e Entry) Searches() bool { return e.Text != IgnoresText }
