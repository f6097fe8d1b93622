package report

import (
	"io"
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/document"
	"kmpviz/internal/locale"
	"kmpviz/internal/notation"
)

// tablesIn returns next and nextval in the given conventions, or in all of them.
func tablesIn(n notation.Notation, conventions []algo.Convention) []notation.Notation {
	return slices.DeleteFunc(n.Tables(), func(table notation.Notation) bool {
		return len(conventions) > 0 && !slices.ContainsFunc(conventions, func(c algo.Convention) bool { return c.For(table.Kind) == table.Convention })
	})
}

// Tables writes next and nextval in the given conventions, or in all of them.
func Tables(out document.Writer, n notation.Notation, pattern *algo.Pattern, conventions []algo.Convention) error {
	tables := tablesIn(n, conventions)
	for _, c := range algo.Conventions() {
		own := slices.DeleteFunc(slices.Clone(tables), func(table notation.Notation) bool { return table.Convention != c })
		if len(own) > 0 {
			definition := own[0].Definition()
			if own[0].Kind == algo.Nextval {
				definition = n.Word("tables.stand_in")
			}
			out.Heading(n.Say("tables.heading", locale.Args{"convention": own[0].ConventionName(), "definition": definition}))
			out.Table(conventionTable(pattern, own...))
		}
	}
	return out.Close()
}

// conventionTable lines up tables of one convention under the pattern.
func conventionTable(pattern *algo.Pattern, tables ...notation.Notation) document.Table {
	rows := tables[0].Heads(pattern, len(tables[0].Values(pattern)))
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
	for _, t := range tablesIn(n, conventions) {
		all = append(all, table{t.Convention.String(), t.Kind.String(), t.Values(pattern)})
	}
	return document.WriteJSON(w, struct {
		Version int     `json:"version"`
		Tables  []table `json:"tables"`
	}{jsonVersion, all})
}
