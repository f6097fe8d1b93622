package report

import (
	"io"
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/report/document"
	"kmpviz/internal/words/notation"
)

// tablesIn returns next and nextval in the given conventions, or in all of them.
func tablesIn(n notation.Notation, conventions []algo.Convention) []notation.Notation {
	return slices.DeleteFunc(n.Tables(), func(table notation.Notation) bool {
		return len(conventions) > 0 && !slices.ContainsFunc(conventions, func(c algo.Convention) bool { return c.For(table.Kind) == table.Convention })
	})
}

// Tables writes next and nextval in the given conventions, or in all of them,
// and then the shifts, borders and period that follow from them.
func Tables(out document.Writer, n notation.Notation, pattern *algo.Pattern, conventions []algo.Convention) error {
	tables := tablesIn(n, conventions)
	for _, c := range inOrder(tables) {
		own := slices.DeleteFunc(slices.Clone(tables), func(table notation.Notation) bool { return table.Convention != c })
		definition := own[0].Definition()
		if own[0].Kind == algo.Nextval {
			definition = n.Word("tables.stand_in")
		}
		out.Heading(n.Say("tables.heading", locale.Args{"convention": own[0].ConventionName(), "definition": definition}))
		out.Table(conventionTable(pattern, own...))
	}
	if len(conventions) > 0 {
		n.Convention = conventions[0]
	}
	writeShifts(out, n, pattern)
	out.Paragraph(repeats(n, pattern))
	return out.Close()
}

// inOrder returns the conventions of some tables, each where it first comes.
func inOrder(tables []notation.Notation) (conventions []algo.Convention) {
	for _, table := range tables {
		if !slices.Contains(conventions, table.Convention) {
			conventions = append(conventions, table.Convention)
		}
	}
	return conventions
}

func writeShifts(out document.Writer, n notation.Notation, pattern *algo.Pattern) {
	rows := n.Heads(pattern.Text, 0)
	for _, kind := range []algo.TableKind{algo.Next, algo.Nextval} {
		rows = append(rows, notation.Row(n.ShiftsName(kind), notation.Shifts(pattern, kind)))
	}
	out.Heading(n.Word("tables.shifts"))
	out.Table(document.TableOf(document.Grid, rows...))
}

func period(pattern *algo.Pattern) int {
	return pattern.Len() - pattern.Table(algo.Next)[pattern.Len()]
}

// repeats gives the pattern's borders, and the period that the longest leaves.
func repeats(n notation.Notation, pattern *algo.Pattern) string {
	m, p := pattern.Len(), period(pattern)
	facts := locale.Args{
		"lengths": n.List(notation.Row("", pattern.Borders(m))...), "m": strconv.Itoa(m), "b": strconv.Itoa(m - p),
		"period": strconv.Itoa(p), "unit": n.Prefix(pattern, p), "times": strconv.Itoa(m / p),
	}
	switch {
	case p == m:
		return n.Say("tables.no_borders", facts)
	case m%p == 0:
		return n.Sentences(n.Say("tables.borders", facts), n.Say("tables.whole_repeats", facts))
	default:
		return n.Sentences(n.Say("tables.borders", facts), n.Say("tables.broken_repeats", facts))
	}
}

// conventionTable lines up tables of one convention under the pattern.
func conventionTable(pattern *algo.Pattern, tables ...notation.Notation) document.Table {
	rows := tables[0].Heads(pattern.Text, len(tables[0].Values(pattern)))
	for _, table := range tables {
		rows = append(rows, notation.Row(table.TableName(), table.Values(pattern)))
	}
	return document.TableOf(document.Grid, rows...)
}

// TablesJSON is [Tables] for a program to read.
func TablesJSON(w io.Writer, n notation.Notation, pattern *algo.Pattern, conventions []algo.Convention) error {
	type table struct {
		Convention string `json:"convention"`
		Kind       string `json:"kind"`
		Values     []int  `json:"values"`
	}
	var all []table
	for _, t := range slices.SortedStableFunc(slices.Values(tablesIn(n, conventions)), notation.ByAge) {
		all = append(all, table{t.Convention.String(), t.Kind.String(), t.Values(pattern)})
	}
	type shifts struct {
		Next    []int `json:"next"`
		Nextval []int `json:"nextval"`
	}
	return document.WriteJSON(w, struct {
		Version int     `json:"version"`
		Tables  []table `json:"tables"`
		Shifts  shifts  `json:"shifts"`
		Borders []int   `json:"borders"`
		Period  int     `json:"period"`
	}{
		jsonVersion, all, shifts{notation.Shifts(pattern, algo.Next), notation.Shifts(pattern, algo.Nextval)},
		append([]int{}, pattern.Borders(pattern.Len())...), period(pattern), // never null
	})
}
