package narrate

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/words/notation"
)

// Verdict sums up a race: why the shifts differ, the comparisons, and what is left of
// any saving once the table is paid for.
func Verdict(n notation.Notation, results []Result) Narration {
	why := verdictReasons(n, results)

	switch {
	case results[0].Text().Len() == 0:
		return newNarration(n, n.Word("verdict.no_text"), why)
	case len(results) == 1:
		return newNarration(n, verdictAlone(n, results[0]), why)
	}

	pair := choosePair(results)
	detail := n.Sentences(pair.compareWork(n), pair.compareTables(n), pair.whatTheTableBuys(n))
	return newNarration(n, withDetail(pair.explainShifts(n), detail), why)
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
		"work":   r.WorkInWords(n),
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

// explainShifts accounts for the difference in shifts by the alignments skipped. That is
// the whole of it only if both ended at the same alignment.
func (p resultPair) explainShifts(n notation.Notation) string {
	fewer, more := p.subject, p.baseline
	if fewer.Shifts > more.Shifts {
		fewer, more = more, fewer
	}

	base := n.Convention.Base()
	args := locale.Args{
		"name":         n.AlgorithmOf(fewer.Search),
		"shifts":       n.Count("amount.shifts", fewer.Shifts),
		"skipped":      n.Count("amount.alignments", fewer.skipped()),
		"end":          locale.Grouped(fewer.LastOffset + base),
		"rival":        n.AlgorithmOf(more.Search),
		"rival_shifts": locale.Grouped(more.Shifts),
		"rival_end":    locale.Grouped(more.LastOffset + base),
		"rival_skips":  locale.Grouped(more.skipped()),
	}

	switch {
	case fewer.LastOffset != more.LastOffset:
		return n.Say("verdict.other_ends", args)
	case more.Shifts == 0:
		return n.Word("verdict.no_shifts")
	case more.skipped() > 0:
		return n.Say("verdict.both_skip", args)
	case fewer.skipped() > 0:
		return n.Say("verdict.skips", args)
	case profile.Of(p.subject.Search).ShiftsByBorders():
		return n.Say("verdict.none_to_skip", args)
	default:
		return n.Say("verdict.always_by_one", args)
	}
}

func (p resultPair) compareWork(n notation.Notation) string {
	args := locale.Args{
		"unit":   p.unit().Name(n),
		"name":   n.AlgorithmOf(p.subject.Search),
		"count":  p.subject.workAsNumber(n),
		"rival":  n.AlgorithmOf(p.baseline.Search),
		"rivals": p.baseline.workAsNumber(n),
	}

	saved := p.baseline.work() - p.subject.work()
	if saved > 0 && p.subject.Shifts == p.baseline.Shifts {
		return n.Say("verdict.instead", args)
	}

	args["unit"] = p.unit().capitalized(n)
	if saved <= 0 {
		return n.Say("verdict.no_fewer", args)
	}

	args["percent"] = Percent(saved, p.baseline.work())
	return n.Say("verdict.fewer", args)
}

// extraTableCost returns how much more the subject's tables cost than the baseline's.
func (p resultPair) extraTableCost() int {
	return p.subject.TableComparisons() - p.baseline.TableComparisons()
}

// netSaving returns the work that the subject saves once the tables are counted too.
func (p resultPair) netSaving() int64 {
	return p.baseline.workWithTables() - p.subject.workWithTables()
}

// compareTables is empty if the two runners' tables cost the same.
func (p resultPair) compareTables(n notation.Notation) string {
	extra := p.extraTableCost()
	if extra == 0 {
		return ""
	}

	args := locale.Args{
		"name":  n.AlgorithmOf(p.subject.Search),
		"extra": locale.Grouped(max(extra, -extra)),
		"net":   p.wordNetSaving(n),
	}
	if extra < 0 {
		return n.Say("verdict.cheaper_table", args)
	}
	return n.Say("verdict.table", args)
}

func (p resultPair) wordNetSaving(n notation.Notation) string {
	saved := p.netSaving()
	isUnderATenth := saved*10 < p.baseline.workWithTables()
	args := locale.Args{"n": locale.Grouped(max(saved, -saved))}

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

// whatTheTableBuys is empty unless the subject's table has cost all that it saved.
func (p resultPair) whatTheTableBuys(n notation.Notation) string {
	switch {
	case p.extraTableCost() <= 0 || p.netSaving() > 0:
		return ""
	case profile.Of(p.subject.Search).ShiftsByBorders() && p.baseline.Options().Algorithm == algo.Naive:
		return n.Word("verdict.guarantee")
	default:
		return n.Word("verdict.built_once")
	}
}

// BetterRunner names the cheapest runner if it did less work than both of those that
// the verdict is about, and is otherwise empty.
func BetterRunner(n notation.Notation, results []Result) string {
	if len(results) == 1 {
		return ""
	}

	pair := choosePair(results)
	best := slices.MinFunc(results, byCost)
	if best.work() >= min(pair.subject.work(), pair.baseline.work()) {
		return ""
	}
	return n.Say("verdict.fewest", locale.Args{"name": n.AlgorithmOf(best.Search), "count": best.WorkInWords(n)})
}

// Percent writes part as a percentage of whole, to one decimal place. The part
// must be positive. It is never rounded to 0, nor to 100 unless it is the whole.
func Percent(part, whole int64) string {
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
