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

func verdictSentence(s script, runners []runner, base int) string {
	if r := runners[0]; len(runners) == 1 {
		return s.say("%s: %s, %s. Table cost: %d.", r.name, amount(r.Shifts, "shift"), r.workInWords(), r.table)
	}

	a, b := judged(runners)
	words := shiftsSentence(s, a, b, base) + "\n" + workSentence(s, a, b)

	if a.table > b.table {
		words += s.say(" %s's table cost %d more, so %s.", a.name, a.table-b.table, netWords(s, a, b))
	}
	if a.table < b.table {
		words += s.say(" %s's table cost %d less, so %s.", a.name, b.table-a.table, netWords(s, a, b))
	}

	switch {
	case a.table <= b.table || a.work+a.table < b.work+b.table:
		return words
	case a.isKMP() && b.name == "naive":
		return words + s.say(" But it is built once, and buys linear time on any text.")
	default:
		return words + s.say(" But it is built once, and serves for any text.")
	}
}

func (r runner) isKMP() bool {
	return r.algorithm == algo.KMP || r.algorithm == algo.KMPNextval || r.algorithm == algo.DFA
}

// skipped counts the alignments that a runner jumped over, shift by shift.
func (r runner) skipped() (skipped int64) {
	for pass := range r.Search.Passes() {
		skipped += int64(max(pass.By-1, 0))
	}
	return skipped
}

func shiftsSentence(s script, a, b runner, base int) string {
	if a.Shifts > b.Shifts {
		a, b = b, a
	}
	shifts := amount(a.Shifts, "shift")
	skipped := amount(a.skipped(), "alignment")

	switch {
	case b.Shifts-a.Shifts != a.skipped()-b.skipped():
		return s.say("%s made %s to %s's %d: it skipped %s, and ended at %d, not %d.",
			a.name, shifts, b.name, b.Shifts, skipped, a.LastOffset+base, b.LastOffset+base)
	case b.Shifts == 0:
		return s.say("Neither had to shift: the first alignment settled it.")
	case b.skipped() > 0:
		return s.say("%s skipped %s to %s's %d, so it made %s to %d.",
			a.name, skipped, b.name, b.skipped(), shifts, b.Shifts)
	case a.skipped() > 0:
		return s.say("%s skipped %s, so it made %s to %s's %d.", a.name, skipped, shifts, b.name, b.Shifts)
	case !a.isKMP():
		return s.say("Both made %s, as each shift was by 1 and skipped nothing.", shifts)
	default:
		return s.say("Both made %s: what had matched never ruled out the next alignment.", shifts)
	}
}

func workSentence(s script, a, b runner) string {
	unit := unitOf(a, b) + "s"
	saved := b.work - a.work
	if saved > 0 && a.Shifts == b.Shifts {
		return s.say("%s saved %s instead: %s to %s's %s.", a.name, unit, a.workAsNumber(), b.name, b.workAsNumber())
	}

	heading := strings.ToUpper(unit[:1]) + unit[1:]
	words := s.say("%s: %s %s, %s %s", heading, a.name, a.workAsNumber(), b.name, b.workAsNumber())
	if saved > 0 {
		permille := (2000*saved + b.work) / (2 * b.work)
		words += s.say(" (%s%% saved)", strings.TrimSuffix(fmt.Sprintf("%d.%d", permille/10, permille%10), ".0"))
	}
	return words + "."
}

func netWords(s script, subject, baseline runner) string {
	total := baseline.work + baseline.table

	switch net := total - subject.work - subject.table; {
	case net < 0:
		return s.say("here it loses by %d", -net)
	case net == 0:
		return s.say("here it is a tie")
	case 10*net < total:
		return s.say("in all it saves only %d", net)
	default:
		return s.say("in all it saves %d", net)
	}
}

func betterRunnerSentence(runners []runner) string {
	if len(runners) == 1 {
		return ""
	}

	a, b := judged(runners)
	if best, _ := extremes(runners); best.work < a.work && best.work < b.work {
		return fmt.Sprintf("Fewest: %s, %s.", best.name, best.workInWords())
	}
	return ""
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

		if got, want := lines(told), verdictSentence(wordings, runners, b.base); got != want {
			t.Fatalf("%q in %q:\n got %q\nwant %q", pattern, text, got, want)
		}

		better := narrate.BetterRunner(english(b.convention), results)
		if want := betterRunnerSentence(runners); better != want {
			t.Fatalf("%q in %q:\n got %q\nwant %q", pattern, text, better, want)
		}

		why := message("why.race")
		if b.sentinel && (indexOf(runners, algo.KMP) >= 0 || indexOf(runners, algo.KMPNextval) >= 0) {
			why = b.nextCost(pattern)
		}
		if told.Why.Lead != why {
			t.Fatalf("%q under %s, why:\n got %q\nwant %q", pattern, b.convention, told.Why.Lead, why)
		}
	}

	wordings.mustHaveUsed(t, 18)
}

func TestTheVerdictsThresholds(t *testing.T) {
	// The counts are made up. KMP's table for "ab" costs 1 more comparison.
	result := func(algorithm algo.Algorithm, comparisons int64) narrate.Result {
		search := fixture.Search("x", "ab", algo.Options{Algorithm: algorithm})
		shifts := map[algo.Algorithm]int64{algo.KMP: 1, algo.Naive: 2}[algorithm]
		counts := algo.Counts{Comparisons: comparisons, Shifts: shifts}
		return narrate.Result{Search: search, Counts: counts, LastOffset: 2}
	}

	for _, c := range []struct {
		kmp, naive int64
		want       string
	}{
		{kmp: 89, naive: 100, want: "in all it saves 10."},
		{kmp: 90, naive: 100, want: "in all it saves only 9."},
		{kmp: 90, naive: 101, want: "in all it saves only 10."},
		{kmp: 98, naive: 100, want: "in all it saves only 1."},
		{kmp: 99, naive: 100, want: "naive 100 (1% saved). KMP's table cost 1 more, so here it is a tie. But"},
		{kmp: 100, naive: 100, want: "naive 100. KMP's table cost 1 more, so here it loses by 1. But"},
		{kmp: 1999, naive: 2000, want: "(0.1% saved)"},
		{kmp: 2000, naive: 2001, want: "(<0.1% saved)"},
		{kmp: 1, naive: 1999, want: "(99.9% saved)"},
		{kmp: 1, naive: 2000, want: "(>99.9% saved)"},
		{kmp: 0, naive: 2000, want: "(100% saved)"},
	} {
		results := []narrate.Result{result(algo.KMP, c.kmp), result(algo.Naive, c.naive)}
		if got := narrate.Verdict(english(algo.PMT), results).String(); !strings.Contains(got, c.want) {
			t.Errorf("%q is not in %q", c.want, got)
		}
	}
}
