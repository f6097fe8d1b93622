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
	Predicts bool // whether its timeline has decisions to ask for
	// Open takes a search, and any rivals after it.
	Open func(s ...*algo.Search) views.View
}

// entries are in the order of package render's constants.
var entries = []Entry{
	{"search", RequiresText, true, func(s ...*algo.Search) views.View { return search.New(s[0]) }},
	{"borders", IgnoresText, true, func(s ...*algo.Search) views.View { return borders.New(s[0].Pattern()) }},
	{"table", IgnoresText, true, func(s ...*algo.Search) views.View {
		return table.New(s[0].Pattern(), s[0].Options().Algorithm.TableKind())
	}},
	{"dfa", TakesText, true, func(s ...*algo.Search) views.View { return dfa.New(s[0]) }},
	{"compare", RequiresText, false, compare.New},
}

// Count returns how many views there are.
func Count() int { return len(entries) }

// Of returns the entry of a render.View.
func Of[View ~uint8](view View) Entry { return entries[view] }

// Searches reports whether the view's steps may be those of a search of the text.
func (e Entry) Searches() bool { return e.Text != IgnoresText }
