package render

import (
	"cmp"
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

// verdict weighs KMP against naive search, or where either is missing the best
// runner against the worst. A saving under a tenth counts as little.
func (p *painter) verdict(results []result) string {
	byComparisons := func(a, b result) int { return cmp.Compare(a.Comparisons, b.Comparisons) }
	best, baseline := slices.MinFunc(results, byComparisons), slices.MaxFunc(results, byComparisons)
	if len(results) == 1 {
		return p.Say("verdict.alone", args{"name": p.runnerName(best.Search), "count": grouped(best.Comparisons), "table": grouped(best.TableComparisons())})
	}
	find := func(a algo.Algorithm) int {
		return slices.IndexFunc(results, func(r result) bool { return r.Options().Algorithm == a })
	}
	subject := best
	if naive, kmp := find(algo.Naive), find(algo.KMP); naive >= 0 && kmp >= 0 {
		subject, baseline = results[kmp], results[naive]
	} else if subject.Search == baseline.Search {
		baseline = results[1]
	}
	saved := baseline.Comparisons - subject.Comparisons
	facts := args{
		"name": p.runnerName(subject.Search), "count": grouped(subject.Comparisons), "table": grouped(subject.TableComparisons()),
		"rival": p.runnerName(baseline.Search), "rivals": grouped(baseline.Comparisons),
		"percent": strconv.FormatFloat(float64(saved*1000/max(baseline.Comparisons, 1))/10, 'f', -1, 64),
	}
	sentences := []string{p.Say(pick(saved > 0, "verdict.fewer", "verdict.no_fewer"), facts)}
	switch net := baseline.total() - subject.total(); {
	case saved <= 0:
	case net <= 0:
		sentences = append(sentences, p.Say("verdict.outweighed", facts))
	case net*10 < baseline.total():
		sentences = append(sentences, p.Say("verdict.little", facts))
	default:
		sentences = append(sentences, p.Say("verdict.worthwhile", facts))
	}
	if best.Comparisons < subject.Comparisons {
		sentences = append(sentences, p.Say("verdict.fewest", args{"name": p.runnerName(best.Search), "count": grouped(best.Comparisons)}))
	}
	return p.Sentences(sentences...)
}
