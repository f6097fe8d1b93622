package narrate

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/notation"
)

// A Result is what a search has cost.
type Result struct {
	*algo.Search
	algo.Counts
}

func (r Result) total() int64 { return r.Comparisons + int64(r.TableComparisons()) }

func byCost(a, b Result) int {
	return cmp.Or(cmp.Compare(a.Comparisons, b.Comparisons), cmp.Compare(a.total(), b.total()))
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

// Verdict says what was saved. A net saving under a tenth counts as little.
func Verdict(n notation.Notation, results []Result) string {
	describe := func(r Result) locale.Args {
		return locale.Args{"name": n.Runner(r.Search), "count": locale.Grouped(r.Comparisons), "table": locale.Grouped(r.TableComparisons())}
	}
	if len(results) == 1 {
		return n.Say("verdict.alone", describe(results[0]))
	}
	subject, baseline := contenders(results)
	saved, net := baseline.Comparisons-subject.Comparisons, baseline.total()-subject.total()
	facts := describe(subject)
	facts["rival"], facts["rivals"], facts["percent"] = n.Runner(baseline.Search), locale.Grouped(baseline.Comparisons), percent(saved, baseline.Comparisons)
	facts["extra"], facts["net"] = locale.Grouped(saved-net), locale.Grouped(net)

	sentences := []string{n.Say(pick(saved > 0, "verdict.fewer", "verdict.no_fewer"), facts)}
	if saved > net {
		sentences = append(sentences, n.Say("verdict.table", facts))
	}
	sentences = append(sentences, n.Say(pick(net <= 0, "verdict.nothing", pick(net*10 < baseline.total(), "verdict.little", "verdict.saved")), facts))
	if best := slices.MinFunc(results, byCost); best.Comparisons < min(subject.Comparisons, baseline.Comparisons) {
		sentences = append(sentences, n.Say("verdict.fewest", describe(best)))
	}
	return n.Sentences(sentences...)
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
