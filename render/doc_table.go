package render

import (
	"io"
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/document"
	"kmpviz/internal/notation"
)

// Tables writes next and nextval in the given conventions, or in all of them,
// as [Text], [Markdown], [LaTeX] or [JSON].
func (d Document) Tables(w io.Writer, pattern *algo.Pattern, conventions ...algo.Convention) error {
	p := d.painter()
	tables := slices.DeleteFunc(p.Tables(), func(table notation.Notation) bool {
		return len(conventions) > 0 && !slices.ContainsFunc(conventions, func(c algo.Convention) bool { return c.For(table.Kind) == table.Convention })
	})
	if d.Format == JSON {
		return writeTablesJSON(w, pattern, tables)
	}
	out, err := d.open(w, pattern.Text)
	if err != nil {
		return err
	}
	for _, c := range algo.Conventions() {
		own := slices.DeleteFunc(slices.Clone(tables), func(table notation.Notation) bool { return table.Convention != c })
		if len(own) > 0 {
			definition := own[0].Definition()
			if own[0].Kind == algo.Nextval {
				definition = p.Word("tables.stand_in")
			}
			out.Heading(p.Say("tables.heading", args{"convention": c.String(), "definition": definition}))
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

func writeTablesJSON(w io.Writer, pattern *algo.Pattern, tables []notation.Notation) error {
	type table struct {
		Convention string `json:"convention"`
		Kind       string `json:"kind"`
		Values     []int  `json:"values"`
	}
	var all []table
	for _, t := range tables {
		all = append(all, table{t.Convention.String(), t.Kind.String(), t.Values(pattern)})
	}
	return document.WriteJSON(w, struct {
		Version int     `json:"version"`
		Tables  []table `json:"tables"`
	}{jsonVersion, all})
}
