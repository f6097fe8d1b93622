package narrate_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/narrate"
)

func (r runner) isCheaperThan(other runner) bool {
	return r.work < other.work || r.work == other.work && r.table < other.table
}

func (r runner) workAsNumber() string {
	if r.algorithm == algo.RabinKarp {
		return fmt.Sprintf("%d + %s", r.Comparisons, amount(r.HashTests, "hash test"))
	}
	return fmt.Sprint(r.work)
}

func (r runner) workInWords() string {
	if r.algorithm == algo.RabinKarp {
		return amount(r.Comparisons, "comparison") + " and " + amount(r.HashTests, "hash test")
	}
	return amount(r.work, unitOf(r))
}

// extremes returns the first of the cheapest runners, and the last of the costliest.
func extremes(runners []runner) (cheapest, costliest runner) {
	cheapest = runners[0]
	costliest = runners[0]
	for _, r := range runners {
		if r.isCheaperThan(cheapest) {
			cheapest = r
		}
		if !r.isCheaperThan(costliest) {
			costliest = r
		}
	}
	return cheapest, costliest
}

// judged returns the two runners that a verdict should be about.
func judged(runners []runner) (subject, baseline runner) {
	naive := indexOf(runners, algo.Naive)
	if naive < 0 {
		return extremes(runners)
	}
	if kmp := indexOf(runners, algo.KMP); kmp >= 0 {
		return runners[kmp], runners[naive]
	}

	subject, _ = extremes(slices.Concat(runners[:naive], runners[naive+1:]))
	return subject, runners[naive]
}

func verdictSentence(s script, runners []runner) string {
	if r := runners[0]; len(runners) == 1 {
		return s.say("%s: %s, %s. Table cost: %d.", r.name, amount(r.Shifts, "shift"), r.workInWords(), r.table)
	}

	a, b := judged(runners)
	unit := unitOf(a, b)
	heading := strings.ToUpper(unit[:1]) + unit[1:] + "s"
	words := s.say("Shifts: %s %d, %s %d.\n", a.name, a.Shifts, b.name, b.Shifts)
	words += s.say("%s: %s %s, %s %s", heading, a.name, a.workAsNumber(), b.name, b.workAsNumber())

	if saved := b.work - a.work; saved > 0 {
		permille := (2000*saved + b.work) / (2 * b.work)
		percent := strings.TrimSuffix(fmt.Sprintf("%d.%d", permille/10, permille%10), ".0")
		words += s.say("; %d fewer (%s%%)", saved, percent)
	}
	words += ". "

	if a.table > b.table {
		words += s.say("%s's table cost %d more. ", a.name, a.table-b.table)
	}
	if a.table < b.table {
		words += s.say("%s's table cost %d less. ", a.name, b.table-a.table)
	}
	words += netSentence(s, a, b)

	if best, _ := extremes(runners); best.work < a.work && best.work < b.work {
		words += s.say(" Fewest: %s, %s.", best.name, best.workInWords())
	}
	return words
}

func netSentence(s script, subject, baseline runner) string {
	unit := unitOf(subject, baseline)
	total := baseline.work + baseline.table

	switch net := total - subject.work - subject.table; {
	case net < 0:
		return s.say("In all, %s loses by %s.", subject.name, amount(-net, unit))
	case net == 0:
		return s.say("In all, it is a tie.")
	case 10*net < total:
		return s.say("In all, %s saves only %s.", subject.name, amount(net, unit))
	default:
		return s.say("In all, %s saves %s.", subject.name, amount(net, unit))
	}
}

func TestVerdictsOnRandomRunners(t *testing.T) {
	wordings := script{}
	random := rand.New(rand.NewPCG(3, 4))

	for text, pattern := range fixture.RandomPairs(1000) {
		runners := randomRunners(random, text, pattern)
		b := nthBook(random.IntN(len(books)))

		var results []narrate.Result
		for _, r := range runners {
			results = append(results, r.Result)
		}
		told := narrate.Verdict(english(b.convention), results)

		if got, want := lines(told), verdictSentence(wordings, runners); got != want {
			t.Fatalf("%q in %q:\n got %q\nwant %q", pattern, text, got, want)
		}

		why := message("why.race")
		if b.sentinel && (indexOf(runners, algo.KMP) >= 0 || indexOf(runners, algo.KMPNextval) >= 0) {
			why = b.nextCost(pattern)
		}
		if told.Why.Lead != why {
			t.Fatalf("%q under %s, why:\n got %q\nwant %q", pattern, b.convention, told.Why.Lead, why)
		}
	}

	wordings.mustHaveUsed(t, 11)
}

func TestTheVerdictsThresholds(t *testing.T) {
	// The counts are made up. KMP's table for "ab" costs 1 more comparison.
	result := func(algorithm algo.Algorithm, comparisons int64) narrate.Result {
		search := fixture.Search("", "ab", algo.Options{Algorithm: algorithm})
		return narrate.Result{Search: search, Counts: algo.Counts{Comparisons: comparisons}}
	}

	for _, c := range []struct {
		kmp, naive int64
		want       string
	}{
		{kmp: 89, naive: 100, want: "KMP saves 10 comparisons."},
		{kmp: 90, naive: 100, want: "KMP saves only 9 comparisons."},
		{kmp: 90, naive: 101, want: "KMP saves only 10 comparisons."},
		{kmp: 98, naive: 100, want: "KMP saves only 1 comparison."},
		{kmp: 99, naive: 100, want: "naive 100; 1 fewer (1%). KMP's table cost 1 more. In all, it is a tie."},
		{kmp: 100, naive: 100, want: "naive 100. KMP's table cost 1 more. In all, KMP loses by 1 comparison."},
		{kmp: 1999, naive: 2000, want: "1 fewer (0.1%)"},
		{kmp: 2000, naive: 2001, want: "1 fewer (<0.1%)"},
		{kmp: 1, naive: 1999, want: "1,998 fewer (99.9%)"},
		{kmp: 1, naive: 2000, want: "1,999 fewer (>99.9%)"},
		{kmp: 0, naive: 2000, want: "2,000 fewer (100%)"},
	} {
		results := []narrate.Result{result(algo.KMP, c.kmp), result(algo.Naive, c.naive)}
		if got := narrate.Verdict(english(algo.PMT), results).String(); !strings.Contains(got, c.want) {
			t.Errorf("%q is not in %q", c.want, got)
		}
	}
}
