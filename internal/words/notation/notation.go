// Package notation writes positions, characters and table entries the way the
// reader's book does. Every index that a sentence quotes goes through it, so
// there is only one place where an index could be off by one.
//
// Arguments are always as package algo has them: positions count from 0, and
// f[k] is where j resumes once k characters have matched.
package notation

import (
	"strconv"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
)

// A Notation is a language, a set of marks, and a convention for one table.
// The methods that return a Notation return a changed copy.
type Notation struct {
	*locale.Printer
	Glyphs     *canvas.Glyphs
	Convention algo.Convention
	Kind       algo.TableKind

	coloured    bool        // whether sentences carry colours; see [Notation.WithChips]
	role        canvas.Role // the colour of what is quoted, if they do
	plainQuotes bool        // whether quotes are "these", as in code, whatever the language
}

// New returns the notation for the next table under a convention.
func New(tag language.Tag, ascii bool, convention algo.Convention) Notation {
	printer := locale.For(tag)
	if ascii {
		printer = printer.StraightQuotes()
	}
	return Notation{Printer: printer, Glyphs: canvas.GlyphsFor(ascii), Convention: convention}
}

// With returns the notation for a kind of table under a convention. If the
// convention can't write that table, another stands in; see [algo.Convention.For].
func (n Notation) With(convention algo.Convention, kind algo.TableKind) Notation {
	n.Convention = convention.For(kind)
	n.Kind = kind
	return n
}

// Position writes a position in the text or the pattern.
func (n Notation) Position(i int) string { return strconv.Itoa(i + n.Convention.Base()) }

// ConventionName returns the convention's name, with a label in the reader's language.
func (n Notation) ConventionName() string { return n.Word("convention_name." + n.Convention.String()) }

// Definition says in a sentence what the convention's entries are.
func (n Notation) Definition() string { return n.Word("convention." + n.Convention.String()) }

// CountingFrom returns "0-based" or "1-based". For an algorithm that has no next
// table, that is all that the convention decides.
func (n Notation) CountingFrom() string {
	return n.Say("tables.from", locale.Args{"base": n.Position(0)})
}

// Algorithm returns an algorithm's name as people write it.
func (n Notation) Algorithm(a algo.Algorithm) string { return n.Word("algorithm." + a.String()) }

// AlgorithmOf returns the name of a search's algorithm.
func (n Notation) AlgorithmOf(search *algo.Search) string {
	return n.Algorithm(search.Options().Algorithm)
}
