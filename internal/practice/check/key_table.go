package check

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/examples"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/words/notation"
)

// A tableRow is next or nextval in one convention. Its notation says which.
type tableRow struct {
	n       notation.Notation
	pattern *algo.Pattern
}

// tableKeys returns the keys for a kind of table, or for both if the kind is anyTable.
// They are in one convention, or in every convention if that is nil.
func tableKeys(n notation.Notation, pattern *algo.Pattern, kind exercise.Kind, convention *algo.Convention) []key {
	if kind == exercise.Nextval && convention != nil {
		convention = new(convention.For(algo.Nextval))
	}

	tables := n.Tables()
	slices.SortStableFunc(tables, notation.ByJSONOrder)

	var keys []key
	for _, table := range tables {
		hasKind := kind == anyTable || kind == kindOfTable(table.Kind)
		hasConvention := convention == nil || table.Convention == *convention
		if hasKind && hasConvention {
			keys = append(keys, key{
				row:    tableRow{n: table, pattern: pattern},
				kind:   kindOfTable(table.Kind),
				values: table.Values(pattern),
			})
		}
	}
	return keys
}

func (t tableRow) label() string { return t.n.Label() }

func (t tableRow) shortLabel() string { return t.n.TableName() }

func (t tableRow) toJSON() rowJSON {
	return rowJSON{Convention: t.n.Convention.String(), Kind: t.n.Kind.String()}
}

func (t tableRow) heads(count int) [][]string { return t.n.HeaderRows(t.pattern.Text, count) }

func (t tableRow) entry(column int) string {
	first, _ := t.n.Convention.Entries(t.pattern.Len())
	return t.n.Entry(first + column)
}

func (t tableRow) diagnosis(given, _ []int, _ int) string { return t.answeredWith(given).Diagnosis() }

func (t tableRow) scene(given []int, _ int) examples.Scene { return t.answeredWith(given).Scene() }

func (t tableRow) answeredWith(given []int) marking.TableAnswer {
	return marking.TableAnswer{Pattern: t.pattern, Notation: t.n, Given: given}
}
