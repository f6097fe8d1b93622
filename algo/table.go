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
		if next, finished := buildNext(p.compared.symbols, yield); finished && kind == Nextval {
			deriveNextval(p.compared.symbols, next, yield)
		}
	}
}

func buildNext(p []symbol, yield func(TableStep) bool) (next []int, finished bool) {
	m := len(p)
	next = make([]int, m+1)
	next[0] = -1
	for i, j := 0, -1; i < m; {
		step := TableStep{I: i, J: j, Entry: i + 1}
		if j >= 0 {
			step.Equal = p[i] == p[j]
			if !yield(step) {
				return nil, false
			}
		}
		if j < 0 || step.Equal {
			i, j = i+1, j+1
			next[i] = j
			step.Action = TableSet
		} else {
			j = next[j]
			step.Action = TableFallback
		}
		if step.Value = j; !yield(step) {
			return nil, false
		}
	}
	return next, true
}

func deriveNextval(p []symbol, next []int, yield func(TableStep) bool) {
	m := len(p)
	nextval := make([]int, m+1)
	nextval[0] = -1
	for i := 1; i <= m; i++ {
		j := next[i]
		step := TableStep{Action: TableKeep, I: i, J: j, Entry: i, Value: j}
		if i < m && p[i] == p[j] {
			step.Action, step.Equal, step.Value = TableInherit, true, nextval[j]
		}
		if nextval[i] = step.Value; !yield(step) {
			return
		}
	}
}

// recordTables fills in both tables and their costs from the steps, so that
// what a search uses is what the construction shows.
func (p *Pattern) recordTables() {
	m := p.Len()
	for kind := range p.tables {
		p.tables[kind] = make([]int, m+1)
		p.tables[kind][0] = -1
	}
	for step := range p.TableSteps(Nextval) {
		switch step.Action {
		case TableCompare:
			p.tableComparisons[Next]++
			p.tableComparisons[Nextval]++
		case TableSet:
			p.tables[Next][step.Entry] = step.Value
		case TableKeep, TableInherit:
			p.tables[Nextval][step.Entry] = step.Value
			if step.Entry < m {
				p.tableComparisons[Nextval]++
			}
		case TableFallback:
		}
	}
}
