package output

import "kmpviz/algo"

// An Expect is what the user says that a program prints.
type Expect uint8

// The values of --expect.
const (
	Auto Expect = iota
	ExpectFirst
	ExpectCount
	ExpectPositions
	ExpectTable
	ExpectBoth
	AnyTable // what Auto comes to for a program that is given no text
)

// Expects returns every value of --expect.
func Expects() []Expect {
	return []Expect{Auto, ExpectFirst, ExpectCount, ExpectPositions, ExpectTable, ExpectBoth}
}

func (e Expect) String() string {
	return [...]string{"auto", "first", "count", "positions", "table", "positions+table", "auto"}[e]
}

// NeedsText reports whether it rules out a program that reads only a pattern.
func (e Expect) NeedsText() bool { return e != Auto && e != ExpectTable && e != AnyTable }

// Formats returns those that a program may have, the commonest first.
func (e Expect) Formats() (formats []Format) {
	all := []Search{Positions, CountThenPositions, PositionsThenCount}
	searches := [...][]Search{
		Auto: append([]Search{First, Count, NoSearch}, all...), ExpectFirst: {First}, ExpectCount: {Count},
		ExpectPositions: all, ExpectTable: {NoSearch}, ExpectBoth: all, AnyTable: {NoSearch},
	}[e]
	for _, tables := range e.tables() {
		for _, search := range searches {
			if search != NoSearch || tables != nil {
				formats = append(formats, Format{Search: search, Tables: tables}.spellings()...)
			}
		}
	}
	return formats
}

func (e Expect) tables() (choices [][]Table) {
	if e != ExpectTable && e != ExpectBoth && e != AnyTable {
		choices = append(choices, nil)
	}
	if e != Auto && choices != nil {
		return choices
	}
	var improved [][]Table
	for _, c := range algo.Conventions() {
		next, nextval := Table{c, algo.Next}, Table{c, algo.Nextval}
		choices = append(choices, []Table{next})
		if c.HasSentinel() {
			improved = append(improved, []Table{nextval}, []Table{next, nextval})
		}
	}
	return append(choices, improved...)
}

// spellings varies all but what is printed.
func (f Format) spellings() (formats []Format) {
	if f.Search == NoSearch {
		return []Format{f}
	}
	noMatches := map[Search][]NoMatch{
		First:     {MinusOne, NoNumber, Zero, Length, PastLength},
		Count:     {Zero, NoNumber, MinusOne},
		Positions: {NoNumber, MinusOne, Zero},
	}[f.Search]
	if noMatches == nil {
		noMatches = []NoMatch{Zero, NoNumber, MinusOne, ZeroAndMinusOne}
	}
	for _, f.TablesFirst = range []bool{false, true} {
		for f.Base = range 2 {
			for _, f.NoMatch = range noMatches {
				if f.makesSense() {
					formats = append(formats, f)
				}
			}
		}
	}
	return formats
}

func (f Format) makesSense() bool {
	isAmbiguous := f.Base == 0 && f.NoMatch == Zero && (f.Search == First || f.Search == Positions)
	return !isAmbiguous && (f.Base == 0 || f.Search.HasPositions()) && (!f.TablesFirst || f.Tables != nil)
}
