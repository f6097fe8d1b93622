package narrate_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/narrate"
)

// A runner is a finished search, as a race's sentences see it.
type runner struct {
	narrate.Result
	algorithm algo.Algorithm
	name      string
	work      int64
	table     int64
}

// randomRunners runs from one to four different algorithms, in any order.
func randomRunners(r *rand.Rand, text, pattern string) []runner {
	algorithms := algo.Algorithms()
	all := r.IntN(2) == 0

	var runners []runner
	for _, k := range r.Perm(len(algorithms))[:1+r.IntN(4)] {
		search := fixture.Search(text, pattern, algo.Options{Algorithm: algorithms[k], All: all})
		counts := search.Count()
		result := narrate.Result{Search: search, Counts: counts}
		for pass := range search.Passes() {
			result.LastOffset = pass.Offset
		}

		runners = append(runners, runner{
			Result:    result,
			algorithm: algorithms[k],
			name:      algorithmNames[algorithms[k]],
			work:      counts.Comparisons + counts.HashTests,
			table:     int64(search.TableComparisons()),
		})
	}
	return runners
}

func indexOf(runners []runner, algorithm algo.Algorithm) int {
	return slices.IndexFunc(runners, func(r runner) bool { return r.algorithm == algorithm })
}

func unitOf(runners ...runner) string {
	switch {
	case indexOf(runners, algo.RabinKarp) >= 0:
		return "operation"
	case indexOf(runners, algo.DFA) < 0:
		return "comparison"
	case len(runners) == 1:
		return "transition"
	default:
		return "read"
	}
}

func raceOf(text, pattern string, algorithms ...algo.Algorithm) replay.Race {
	var searches []*algo.Search
	for _, algorithm := range algorithms {
		searches = append(searches, fixture.Search(text, pattern, algo.Options{Algorithm: algorithm}))
	}
	return replay.NewRace(searches...)
}

func TestARaceComparesShiftsAtOnePlaceAndSaysWhoLeads(t *testing.T) {
	textbook := raceOf("aabaabaacaabaabaabaad", "aabaabaad", algo.Naive, algo.KMP)
	worstCase := raceOf(strings.Repeat("a", 17)+"b", "aaaaab", algo.Naive, algo.KMP)

	for _, c := range []struct {
		race replay.Race
		step int64
		want string
	}{
		{textbook, 0, "A race along the text: at each step, every runner makes 1 comparison.\n" +
			"Each move of the pattern, however long, is one shift."},
		{textbook, 9, "No shifts to compare yet: naive is still at the start.\n" +
			"After 9 comparisons each, they are level."},
		{textbook, 24, "Up to position 6, naive made 6 shifts and KMP 2.\n" +
			"KMP is ahead, at 12, because it never goes back in the text."},
		{worstCase, 30, "Up to position 4, naive made 4 shifts and KMP 4.\n" +
			"KMP has finished already, because it never goes back in the text."},
		{raceOf("xxxxxxxxab", "ab", algo.KMP, algo.Sunday), 2, "Up to position 1, KMP made 1 shift and Sunday 1.\n" +
			"Sunday is ahead, at 3, because it skips more alignments."},
		{raceOf("aaaaaaab", "aab", algo.KMP, algo.DFA), 6, "Up to position 2, KMP made 2 shifts and DFA 2.\n" +
			"DFA is ahead, at 3, because it has done less at each alignment."},
		{raceOf("xxxab", "ab", algo.KMP), 3, "Up to position 2, KMP made 2 shifts.\nIt has made 3 comparisons."},
	} {
		if got := lines(narrate.Race(english(algo.PMT), c.race.At(c.step), c.step)); got != c.want {
			t.Errorf("step %d:\n got %q\nwant %q", c.step, got, c.want)
		}
	}
}

func TestARaceEndsOnItsVerdict(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))

	for text, pattern := range fixture.RandomPairs(100) {
		runners := randomRunners(random, text, pattern)

		var searches []*algo.Search
		for _, r := range runners {
			searches = append(searches, r.Search)
		}
		race := replay.NewRace(searches...)
		race.Index(1 << 20)
		last, _ := race.Last()

		got := lines(narrate.Race(english(algo.PMT), race.At(last), last))
		if want := verdictSentence(script{}, runners, 0); got != want {
			t.Fatalf("%q in %q:\n got %q\nwant %q", pattern, text, got, want)
		}
	}
}

func TestACloseUpTellsOfAShiftThatSkips(t *testing.T) {
	race := raceOf("abxabaabaabc", "abaabc", algo.Naive, algo.KMP)

	for offset, want := range map[int]string{
		0: "One shift of 2 took KMP from 1 to 3, and skipped 1 alignment.\n" +
			`That is number 2 by length. It had matched "ab", which rules out what it skipped.`,
		1: "",
		2: "",
		3: "One shift of 3 took KMP from 4 to 7, and skipped 2 alignments.\n" +
			`It made none larger. It had matched "abaab", which rules out what it skipped.`,
	} {
		told, skips := narrate.CloseUp(english(algo.OneBased), race.At(100), offset, race.LongestShifts())
		if skips != (want != "") || lines(told) != want {
			t.Errorf("from %d:\n got %q\nwant %q", offset, lines(told), want)
		}
	}
}

func TestAUnitFitsAllItsAlgorithms(t *testing.T) {
	for want, algorithms := range map[string][]algo.Algorithm{
		"comparisons": {algo.Naive, algo.KMP, algo.Sunday},
		"transitions": {algo.DFA},
		"reads":       {algo.KMP, algo.DFA},
		"operations":  {algo.KMP, algo.DFA, algo.RabinKarp},
	} {
		if got := narrate.UnitOf(algorithms...).Name(english(algo.PMT)); got != want {
			t.Errorf("%v count %s, want %s", algorithms, got, want)
		}
	}
}
