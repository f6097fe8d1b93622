package narrate

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/words/notation"
)

// A Result is what a search has cost.
type Result struct {
	*algo.Search
	algo.Counts
}

func (r Result) work() int64  { return replay.Work(r.Counts) }
func (r Result) total() int64 { return r.work() + int64(r.TableComparisons()) }

// Hashes reports whether hash tests are part of the search's work.
func (r Result) Hashes() bool { return profile.Of(r.Search).Hashes() }

// figure writes that work as a number, naming any hash tests in it.
func (r Result) figure(n notation.Notation) string {
	if r.Hashes() {
		return n.Say("rolling.figure", locale.Args{"comparisons": locale.Grouped(r.Comparisons), "tests": n.Count("amount.hash_tests", r.HashTests)})
	}
	return locale.Grouped(r.Comparisons)
}

// effort words that work.
func (r Result) effort(n notation.Notation) string {
	if r.Hashes() {
		return n.Say("rolling.work", locale.Args{"comparisons": comparisons.Amount(n, r.Comparisons), "tests": n.Count("amount.hash_tests", r.HashTests)})
	}
	return UnitAmong(r).Amount(n, r.Comparisons)
}

// BuildsNext reports whether next is part of the search's table cost.
func (r Result) BuildsNext() bool { return profile.Of(r.Search).Shifts == profile.ByBorder }

func byCost(a, b Result) int {
	return cmp.Or(cmp.Compare(a.work(), b.work()), cmp.Compare(a.total(), b.total()))
}

// contenders picks whom to judge, and against whom: KMP against naive search,
// with the best of the rest standing in for KMP and the worst for naive.
func contenders(results []Result) (subject, baseline Result) {
	ranked := slices.SortedStableFunc(slices.Values(results), byCost)
	find := func(a algo.Algorithm) int {
		return slices.IndexFunc(ranked, func(r Result) bool { return r.Options().Algorithm == a })
	}
	naive := find(algo.Naive)
	if naive < 0 {
		return ranked[0], ranked[len(ranked)-1]
	}
	baseline = ranked[naive]
	ranked = slices.Delete(ranked, naive, naive+1)
	return ranked[max(find(algo.KMP), 0)], baseline
}

// Verdict sums up a race: the shifts, the comparisons, and what is left of any
// saving once the table is paid for.
func Verdict(n notation.Notation, results []Result) Narration {
	why := because(n.Word("why.race"))
	if slices.ContainsFunc(results, Result.BuildsNext) {
		why.Lead = cmp.Or(NextByTheBook(n, results[0].Pattern()), why.Lead)
	}
	if r := results[0]; len(results) == 1 {
		return tell(n, n.Say("verdict.alone", locale.Args{
			"name": n.Runner(r.Search), "table": locale.Grouped(r.TableComparisons()),
			"shifts": n.Count("amount.shifts", r.Shifts), "work": r.effort(n),
		}), why)
	}
	subject, baseline := contenders(results)
	saved, net := baseline.work()-subject.work(), baseline.total()-subject.total()
	unit := UnitAmong(subject, baseline)
	facts := locale.Args{
		"unit": unit.capital(n), "saved": locale.Grouped(saved),
		"name": n.Runner(subject.Search), "shifts": locale.Grouped(subject.Shifts), "count": subject.figure(n),
		"rival": n.Runner(baseline.Search), "rival_shifts": locale.Grouped(baseline.Shifts), "rivals": baseline.figure(n),
		"percent": percent(saved, baseline.work()), "extra": locale.Grouped(saved - net), "net": unit.Amount(n, max(net, -net)),
	}
	sentences := []string{n.Say(pick(saved > 0, "verdict.fewer", "verdict.no_fewer"), facts)}
	if saved > net {
		sentences = append(sentences, n.Say("verdict.table", facts))
	} else if saved < net {
		facts["extra"] = locale.Grouped(net - saved)
		sentences = append(sentences, n.Say("verdict.cheaper_table", facts))
	}
	sentences = append(sentences, n.Say(balance(net, baseline.total()), facts))
	if best := slices.MinFunc(results, byCost); best.work() < min(subject.work(), baseline.work()) {
		sentences = append(sentences, n.Say("verdict.fewest", locale.Args{"name": n.Runner(best.Search), "count": best.effort(n)}))
	}
	return tell(n, n.Say("verdict.shifts", facts)+"\n"+n.Sentences(sentences...), why)
}

// balance chooses the words for a net saving. Under a tenth of the total is little.
func balance(net, total int64) string {
	switch {
	case net < 0:
		return "verdict.loses"
	case net == 0:
		return "verdict.tie"
	default:
		return pick(net*10 < total, "verdict.little", "verdict.saved")
	}
}

// percent rounds a share to a tenth of a percent, but never to nothing or all.
func percent(part, whole int64) string {
	switch tenths := math.Round(1000 * float64(part) / float64(max(whole, 1))); {
	case tenths <= 0:
		return "<0.1"
	case tenths >= 1000 && part < whole:
		return ">99.9"
	default:
		return strconv.FormatFloat(tenths/10, 'f', -1, 64)
	}
}

// Matches lists the first positions of so many matches in all.
func Matches(n notation.Notation, positions []int, total int64) string {
	if total == 0 {
		return n.Word("search.none")
	}
	var listed []string
	for _, at := range positions {
		listed = append(listed, n.Position(at))
	}
	if total > int64(len(listed)) {
		listed = append(listed, n.Glyphs.Cut)
	}
	return n.Say("verdict.positions", locale.Args{"list": n.List(listed...), "base": n.Position(0)})
}
