package algo

import "iter"

// A TableKind is one of the two failure tables.
type TableKind uint8

const (
	// Next has f[0] = -1, and f[k] the length of the longest border of P[:k].
	// For abaabc it is -1 0 0 1 1 2 0.
	Next TableKind = iota
	// Nextval passes over each border b with P[b] = P[k], since comparing
	// there would fail again; f[m] is as in Next. For abaabc it is
	// -1 0 -1 1 0 2 0.
	Nextval
)

// String returns "next" or "nextval".
func (k TableKind) String() string { return [...]string{"next", "nextval"}[k] }

// A TableAction is what a [TableStep] does.
type TableAction uint8

// The actions of table construction. I and J are as in [TableStep].
const (
	TableCompare  TableAction = iota // tests P[I] against P[J]
	TableFallback                    // J becomes Value, the next shorter border
	TableSet                         // next[Entry] = Value
	TableKeep                        // nextval[Entry] = next[Entry]
	TableInherit                     // P[I] = P[J], so nextval[Entry] = nextval[J]
)

// A TableStep is one step in building a table by matching the pattern against
// itself.
type TableStep struct {
	Action TableAction
	Equal  bool // whether P[I] = P[J], where they were compared
	I, J   int  // the two positions as the step begins
	Entry  int  // the k of the f[k] being worked out
	Value  int
}

// TableSteps yields the linear-time construction of next, and for [Nextval]
// goes on to derive that from it. f[0] = -1 is given, and takes no step.
func (p *Pattern) TableSteps(kind TableKind) iter.Seq[TableStep] {
	return func(yield func(TableStep) bool) {
		record := untilStopped(yield)

		next := buildNext(p.compared.symbols, record)
		if kind == Nextval {
			buildNextval(p.compared.symbols, next, record)
		}
	}
}

// untilStopped passes steps on to yield until it has had enough, and then drops
// them. A construction is short, so it can run to its end without checking.
func untilStopped[Step any](yield func(Step) bool) func(Step) {
	wanted := true
	return func(step Step) {
		wanted = wanted && yield(step)
	}
}

// buildTables builds next and nextval, and counts the comparisons that each takes.
func (p *Pattern) buildTables() {
	symbols := p.compared.symbols

	p.tables[Next] = buildNext(symbols, func(step TableStep) {
		if step.Action == TableCompare {
			p.tableComparisons[Next]++
		}
	})

	// Nextval compares once more for each entry but its first and its last.
	p.tables[Nextval] = buildNextval(symbols, p.tables[Next], func(TableStep) {})
	p.tableComparisons[Nextval] = p.tableComparisons[Next] + len(symbols) - 1
}
