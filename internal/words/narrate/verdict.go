package narrate

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/notation"
)

// Verdict sums up a race: the shifts, the comparisons, and what is left of any
// saving once the table is paid for.
func Verdict(n notation.Notation, results []Result) Narration {
	why := verdictReasons(n, results)
	if len(results) == 1 {
		return newNarration(n, verdictAlone(n, results[0]), why)
	}

	pair := choosePair(results)
	detail := n.Sentences(
		pair.compareWork(n),
		pair.compareTables(n),
		pair.netSaving(n),
		pair.betterRunner(n, results),
	)
	return newNarration(n, withDetail(pair.compareShifts(n), detail), why)
}

// verdictReasons gives the table's cost as the reader's book counts it, if that
// is another number, and otherwise explains the race's terms.
func verdictReasons(n notation.Notation, results []Result) Reasons {
	byTheBook := ""
	if slices.ContainsFunc(results, Result.BuildsNext) {
		byTheBook = NextByTheBook(n, results[0].Pattern())
	}
	return because(cmp.Or(byTheBook, n.Word("why.race")))
}

func verdictAlone(n notation.Notation, r Result) string {
	return n.Say("verdict.alone", locale.Args{
		"name":   n.AlgorithmOf(r.Search),
		"shifts": n.Count("amount.shifts", r.Shifts),
		"work":   r.workInWords(n),
		"table":  locale.Grouped(r.TableComparisons()),
	})
}

// A resultPair is the two runners that a verdict is about.
type resultPair struct {
	subject  Result // the one that is judged
	baseline Result // the one that it is measured against
}

// choosePair picks KMP and naive search if both have run. If only naive search
// has, the cheapest of the others stands in for KMP. Without naive search, the
// pair is the cheapest runner and the costliest.
func choosePair(results []Result) resultPair {
	ranked := slices.SortedStableFunc(slices.Values(results), byCost)

	naive := indexOfAlgorithm(ranked, algo.Naive)
	if naive < 0 {
		return resultPair{subject: ranked[0], baseline: ranked[len(ranked)-1]}
	}

	baseline := ranked[naive]
	others := slices.Delete(ranked, naive, naive+1)
	if kmp := indexOfAlgorithm(others, algo.KMP); kmp >= 0 {
		return resultPair{subject: others[kmp], baseline: baseline}
	}
	return resultPair{subject: others[0], baseline: baseline}
}

// byCost orders results by their work, and then by the cost of their tables.
func byCost(a, b Result) int {
	return cmp.Or(cmp.Compare(a.work(), b.work()), cmp.Compare(a.workWithTables(), b.workWithTables()))
}

func indexOfAlgorithm(results []Result, algorithm algo.Algorithm) int {
	return slices.IndexFunc(results, func(r Result) bool { return r.Options().Algorithm == algorithm })
}

func (p resultPair) unit() Unit { return UnitOfSearches(p.subject, p.baseline) }

func (p resultPair) compareShifts(n notation.Notation) string {
	return n.Say("verdict.shifts", locale.Args{
		"name":         n.AlgorithmOf(p.subject.Search),
		"shifts":       locale.Grouped(p.subject.Shifts),
		"rival":        n.AlgorithmOf(p.baseline.Search),
		"rival_shifts": locale.Grouped(p.baseline.Shifts),
	})
}

func (p resultPair) compareWork(n notation.Notation) string {
	args := locale.Args{
		"unit":   p.unit().capitalized(n),
		"name":   n.AlgorithmOf(p.subject.Search),
		"count":  p.subject.workAsNumber(n),
		"rival":  n.AlgorithmOf(p.baseline.Search),
		"rivals": p.baseline.workAsNumber(n),
	}

	saved := p.baseline.work() - p.subject.work()
	if saved <= 0 {
		return n.Say("verdict.no_fewer", args)
	}

	args["saved"] = locale.Grouped(saved)
	args["percent"] = percent(saved, p.baseline.work())
	return n.Say("verdict.fewer", args)
}

// compareTables is empty if the two runners' tables cost the same.
func (p resultPair) compareTables(n notation.Notation) string {
	name := n.AlgorithmOf(p.subject.Search)
	extra := p.subject.TableComparisons() - p.baseline.TableComparisons()

	switch {
	case extra > 0:
		return n.Say("verdict.table", locale.Args{"name": name, "extra": locale.Grouped(extra)})
	case extra < 0:
		return n.Say("verdict.cheaper_table", locale.Args{"name": name, "extra": locale.Grouped(-extra)})
	default:
		return ""
	}
}

// netSaving tells what the subject saves or loses once the tables are counted too.
func (p resultPair) netSaving(n notation.Notation) string {
	total := p.baseline.workWithTables()
	saved := total - p.subject.workWithTables()
	isUnderATenth := saved*10 < total

	args := locale.Args{
		"name": n.AlgorithmOf(p.subject.Search),
		"net":  p.unit().amount(n, max(saved, -saved)),
	}
	switch {
	case saved < 0:
		return n.Say("verdict.loses", args)
	case saved == 0:
		return n.Word("verdict.tie")
	case isUnderATenth:
		return n.Say("verdict.little", args)
	default:
		return n.Say("verdict.saved", args)
	}
}

// betterRunner names the cheapest runner if it did less work than both of the
// pair, and is otherwise empty.
func (p resultPair) betterRunner(n notation.Notation, results []Result) string {
	best := slices.MinFunc(results, byCost)
	if best.work() >= min(p.subject.work(), p.baseline.work()) {
		return ""
	}
	return n.Say("verdict.fewest", locale.Args{"name": n.AlgorithmOf(best.Search), "count": best.workInWords(n)})
}

// percent writes part as a percentage of whole, to one decimal place. The part
// must be positive. It is never rounded to 0, nor to 100 unless it is the whole.
func percent(part, whole int64) string {
	permille := math.Round(1000 * float64(part) / float64(whole))

	switch {
	case permille == 0:
		return "<0.1"
	case permille == 1000 && part < whole:
		return ">99.9"
	default:
		return strconv.FormatFloat(permille/10, 'f', -1, 64)
	}
}
