package output

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/judge/bugs"
	"kmpviz/internal/judge/cases"
)

// A Format is what a program means to print.
type Format struct {
	Search      Search
	Base        int // the first position: 0 or 1
	NoMatch     NoMatch
	Tables      []Table
	TablesFirst bool
	Noise
}

// A Search is what is printed about the matches.
type Search uint8

// What may be printed about the matches.
const (
	NoSearch Search = iota
	First
	Count
	Positions
	CountThenPositions
	PositionsThenCount
)

func (s Search) String() string {
	return [...]string{"", "first", "count", "positions", "count+positions", "positions+count"}[s]
}

// HasPositions reports whether the base matters.
func (s Search) HasPositions() bool { return s != NoSearch && s != Count }

// A NoMatch is what is printed in their place if there are none.
type NoMatch uint8

// What may be printed for no match.
const (
	NoNumber NoMatch = iota
	MinusOne
	Zero
	ZeroAndMinusOne // a count, and no position
	Length          // n, as Sedgewick's search returns
	PastLength
)

// String writes the numbers, in which n is the text's length.
func (n NoMatch) String() string { return [...]string{"", "-1", "0", "0 -1", "n", "n + 1"}[n] }

func (n NoMatch) in(c cases.Case) []int {
	return [...][]int{nil, {-1}, {0}, {0, -1}, {len(c.Text)}, {len(c.Text) + 1}}[n]
}

// A Table is next or nextval in some convention.
type Table struct {
	Convention algo.Convention
	Kind       algo.TableKind
}

func (t Table) of(model bugs.Model, pattern string) []int {
	first, last := t.Convention.Entries(len(pattern))
	values := model.Table(pattern, t.Kind)[first : last+1]
	for k, entry := range values {
		values[k] = t.Convention.Value(entry)
	}
	return values
}

// An Answer is an output in its parts.
type Answer struct {
	Search []int
	Tables [][]int
}

// Answer returns what a model would print.
func (f Format) Answer(model bugs.Model, c cases.Case) (a Answer) {
	for _, table := range f.Tables {
		a.Tables = append(a.Tables, table.of(model, c.Pattern))
	}
	if f.Search == NoSearch {
		return a
	}
	positions := model.Matches(c.Text, c.Pattern)
	for k := range positions {
		positions[k] += f.Base
	}
	switch count := len(positions); {
	case count == 0:
		a.Search = f.NoMatch.in(c)
	case f.Search == First:
		a.Search = positions[:1]
	case f.Search == Count:
		a.Search = []int{count}
	case f.Search == CountThenPositions:
		a.Search = slices.Insert(positions, 0, count)
	case f.Search == PositionsThenCount:
		a.Search = slices.Insert(positions, count, count)
	default:
		a.Search = positions
	}
	return a
}

// Prints returns a model's answer as one list.
func (f Format) Prints(model bugs.Model, c cases.Case) []int {
	a := f.Answer(model, c)
	if f.TablesFirst {
		return append(slices.Concat(a.Tables...), a.Search...)
	}
	return slices.Concat(a.Search, slices.Concat(a.Tables...))
}

// Right returns what should be printed.
func (f Format) Right(c cases.Case) []int { return f.Prints(bugs.Model{}, c) }

// Split parts the numbers that a program printed. Tables are taken to be as long
// as they should be, unless the matches are right, and so can't be at fault.
func (f Format) Split(got []int, right Answer) (a Answer) {
	cut := func(searchLength int) (search, tables []int) {
		if f.TablesFirst {
			return got[len(got)-searchLength:], got[:len(got)-searchLength]
		}
		return got[:searchLength], got[searchLength:]
	}
	search, tables := cut(max(len(got)-len(slices.Concat(right.Tables...)), 0))
	if f.Search == NoSearch {
		search, tables = nil, got
	} else if len(f.Tables) > 0 && !slices.Equal(tables, slices.Concat(right.Tables...)) {
		if other, rest := cut(min(len(right.Search), len(got))); slices.Equal(other, right.Search) {
			search, tables = other, rest
		}
	}
	for k, table := range right.Tables {
		length := min(len(table), len(tables))
		if k == len(right.Tables)-1 {
			length = len(tables)
		}
		a.Tables, tables = append(a.Tables, tables[:length]), tables[length:]
	}
	a.Search = search
	return a
}

// Claimed returns the positions, from 0, that the search's part of an answer names.
func (f Format) Claimed(search []int, c cases.Case) (positions []int) {
	switch {
	case !f.Search.HasPositions() || len(search) == 0 || slices.Equal(search, f.NoMatch.in(c)):
		return nil
	case f.Search == CountThenPositions:
		search = search[1:]
	case f.Search == PositionsThenCount:
		search = search[:len(search)-1]
	}
	for _, position := range search {
		positions = append(positions, position-f.Base)
	}
	return positions
}
