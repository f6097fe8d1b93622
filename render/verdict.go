package render

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"kmpviz/algo"
)

// A result is what a search has cost.
type result struct {
	*algo.Search
	algo.Counts
}

func (r result) total() int64 { return r.Comparisons + int64(r.TableComparisons()) }

func byCost(a, b result) int {
	return cmp.Or(cmp.Compare(a.Comparisons, b.Comparisons), cmp.Compare(a.total(), b.total()))
}

// contenders picks whom to judge, and against whom: KMP against naive search,
// with the best of the rest standing in for KMP and the worst for naive.
func contenders(results []result) (subject, baseline result) {
	ranked := slices.SortedStableFunc(slices.Values(results), byCost)
	find := func(a algo.Algorithm) int {
		return slices.IndexFunc(ranked, func(r result) bool { return r.Options().Algorithm == a })
	}
	naive := find(algo.Naive)
	if naive < 0 {
		return ranked[0], ranked[len(ranked)-1]
	}
	baseline = ranked[naive]
	ranked = slices.Delete(ranked, naive, naive+1)
	return ranked[max(find(algo.KMP), 0)], baseline
}

// verdict says what was saved. A net saving under a tenth counts as little.
func (p *painter) verdict(results []result) string {
	describe := func(r result) args {
		return args{"name": p.runnerName(r.Search), "count": grouped(r.Comparisons), "table": grouped(r.TableComparisons())}
	}
	if len(results) == 1 {
		return p.Say("verdict.alone", describe(results[0]))
	}
	subject, baseline := contenders(results)
	saved, net := baseline.Comparisons-subject.Comparisons, baseline.total()-subject.total()
	facts := describe(subject)
	facts["rival"], facts["rivals"], facts["percent"] = p.runnerName(baseline.Search), grouped(baseline.Comparisons), percent(saved, baseline.Comparisons)
	facts["extra"], facts["net"] = grouped(saved-net), grouped(net)

	sentences := []string{p.Say(pick(saved > 0, "verdict.fewer", "verdict.no_fewer"), facts)}
	if saved > net {
		sentences = append(sentences, p.Say("verdict.table", facts))
	}
	sentences = append(sentences, p.Say(pick(net <= 0, "verdict.nothing", pick(net*10 < baseline.total(), "verdict.little", "verdict.saved")), facts))
	if best := slices.MinFunc(results, byCost); best.Comparisons < min(subject.Comparisons, baseline.Comparisons) {
		sentences = append(sentences, p.Say("verdict.fewest", describe(best)))
	}
	return p.Sentences(sentences...)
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
