package check

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/examples"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/words/notation"
)

type tableRow struct {
	n       notation.Notation
	pattern *algo.Pattern
}

// tableKeys returns the tables of a kind, in one convention or in all.
func tableKeys(n notation.Notation, pattern *algo.Pattern, kind exercise.Kind, convention *algo.Convention) (keys []key) {
	if kind == exercise.Nextval && convention != nil {
		convention = new(convention.For(algo.Nextval))
	}
	for _, table := range slices.SortedStableFunc(slices.Values(n.Tables()), notation.ByAge) {
		if (kind == anyTable || kind == kindOf(table.Kind)) && (convention == nil || table.Convention == *convention) {
			keys = append(keys, key{tableRow{table, pattern}, kindOf(table.Kind), table.Values(pattern)})
		}
	}
	return keys
}

func (t tableRow) label() string                { return t.n.Label() }
func (t tableRow) name() string                 { return t.n.TableName() }
func (t tableRow) heads(entries int) [][]string { return t.n.Heads(t.pattern.Text, entries) }
func (t tableRow) identity() identity {
	return identity{Convention: t.n.Convention.String(), Kind: t.n.Kind.String()}
}

func (t tableRow) entry(at int) string {
	first, _ := t.n.Convention.Entries(t.pattern.Len())
	return t.n.Entry(first + at)
}

func (t tableRow) answered(given []int) marking.Table {
	return marking.Table{Pattern: t.pattern, Notation: t.n, Given: given}
}

func (t tableRow) diagnosis(given, _ []int, _ int) string  { return t.answered(given).Diagnosis() }
func (t tableRow) scene(given []int, _ int) examples.Scene { return t.answered(given).Scene() }
