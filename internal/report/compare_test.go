package report

import (
	"fmt"
	"iter"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
)

// A race is a comparison to test, with where its pattern occurs.
type race struct {
	Comparison
	text, pattern string
	matches       []int
	results       []narrate.Result
}

// races yields comparisons of from one to five algorithms, in any order.
func races() iter.Seq[race] {
	return func(yield func(race) bool) {
		random := rand.New(rand.NewPCG(5, 6))
		algorithms := algo.Algorithms()

		for text, pattern := range fixture.RandomPairs(300) {
			all := random.IntN(3) > 0
			r := race{text: text, pattern: pattern}
			for i := range text {
				if strings.HasPrefix(text[i:], pattern) && (all || len(r.matches) == 0) {
					r.matches = append(r.matches, i)
				}
			}

			for _, k := range random.Perm(len(algorithms))[:1+random.IntN(5)] {
				options := algo.Options{Algorithm: algorithms[k], All: all, Base: 7, Modulus: 5}
				search := fixture.Search(text, pattern, options)
				r.Searches = append(r.Searches, search)

				result := narrate.Result{Search: search, Counts: search.Count()}
				for pass := range search.Passes() {
					result.LastOffset = pass.Offset
				}
				r.results = append(r.results, result)
			}

			if !yield(r) {
				return
			}
		}
	}
}

func (r race) has(algorithm algo.Algorithm) bool {
	return slices.ContainsFunc(r.Searches, func(s *algo.Search) bool { return s.Options().Algorithm == algorithm })
}

func passCount(search *algo.Search) int { return len(slices.Collect(search.Passes())) }

func (r race) table(n notation.Notation) []string {
	lines := []string{"algorithm|comparisons|passes|shifts|backups|matches|table cost"}
	for _, result := range r.results {
		comparisons := fmt.Sprint(result.Comparisons)
		if result.Options().Algorithm == algo.RabinKarp {
			comparisons += fmt.Sprintf(" + %d hashes", result.HashTests)
		}

		lines = append(lines, fmt.Sprintf("%s|%s|%d|%d|%d|%d|%d", n.AlgorithmOf(result.Search), comparisons,
			passCount(result.Search), result.Shifts, result.Backups, len(r.matches), result.TableComparisons()))
	}
	return lines
}

func (r race) positions(base int) string {
	if len(r.matches) == 0 {
		return "The pattern does not occur."
	}

	var listed []string
	for _, at := range r.matches {
		listed = append(listed, fmt.Sprint(at+base))
	}
	if len(listed) > 10 {
		listed = append(listed[:10], "…")
	}
	return fmt.Sprintf("Found at %s (counting from %d).", strings.Join(listed, ", "), base)
}

// notes takes its sentences from package narrate, whose tests check their numbers.
func (r race) notes(n notation.Notation) string {
	var notes []string
	if r.has(algo.KMP) || r.has(algo.KMPNextval) {
		notes = append(notes, narrate.NextByTheBook(n, fixture.Pattern(r.pattern)))
	}

	for _, result := range r.results {
		switch result.Options().Algorithm {
		case algo.DFA:
			notes = append(notes, "The DFA compares nothing: its count is of transitions.")
		case algo.RabinKarp:
			notes = append(notes, narrate.FalseHits(n, result))
		case algo.KMP, algo.KMPNextval:
			passes := slices.Collect(result.Search.Passes())
			notes = append(notes, narrate.SearchByTheBook(n, result, passes[len(passes)-1]))
		default:
		}
	}
	return n.Sentences(notes...)
}

func TestAComparisonForPeople(t *testing.T) {
	matchCounts := map[int]bool{}

	k := 0
	for r := range races() {
		n := english(nthConvention(k))
		k++
		matchCounts[len(r.matches)] = true

		want := r.table(n)
		verdict := n.Sentences(narrate.Verdict(n, r.results).String(), narrate.BetterRunner(n, r.results))
		want = append(want, r.positions(n.Convention.Base()), verdict)
		if notes := r.notes(n); notes != "" {
			want = append(want, notes)
		}

		out := newRecorder()
		err := r.Write(t.Context(), out, n, 80)
		out.check(t, fmt.Sprintf("%q in %q", r.pattern, r.text), err, want)
	}

	if !matchCounts[0] || !matchCounts[10] || !matchCounts[11] {
		t.Errorf("the limit on the matches listed was not tried from both sides: %v", matchCounts)
	}
}

func TestAComparisonAsCSV(t *testing.T) {
	for r := range races() {
		want := "algorithm,comparisons,passes,shifts,backups,matches,table_comparisons,first_match,pattern"
		if r.has(algo.RabinKarp) {
			want += ",hash_tests,false_hits"
		}

		firstMatch := ""
		if len(r.matches) > 0 {
			firstMatch = fmt.Sprint(r.matches[0])
		}
		for _, result := range r.results {
			want += fmt.Sprintf("\n%s,%d,%d,%d,%d,%d,%d,%s,%s",
				result.Options().Algorithm, result.Comparisons, passCount(result.Search), result.Shifts,
				result.Backups, len(r.matches), result.TableComparisons(), firstMatch, r.pattern)
			if r.has(algo.RabinKarp) {
				want += fmt.Sprintf(",%d,%d", result.HashTests, result.FalseHits)
			}
		}

		// Positions count from 0, whatever the convention.
		var got strings.Builder
		if err := r.WriteCSV(t.Context(), &got, english(algo.OneBased)); err != nil || got.String() != want+"\n" {
			t.Fatalf("%q in %q (error %v): got\n%s\nwant\n%s", r.pattern, r.text, err, &got, want)
		}
	}
}

func TestAPatternInCSVIsSafeForSpreadsheetsAndTerminals(t *testing.T) {
	comparison := Comparison{Searches: []*algo.Search{fixture.Search("", "=a\x1b", algo.Options{})}}

	var out strings.Builder
	err := comparison.WriteCSV(t.Context(), &out, english(algo.PMT))
	if got := out.String(); err != nil || !strings.Contains(got, ",'=a") || strings.Contains(got, "\x1b") {
		t.Errorf("got %q, error %v", got, err)
	}
}

// jsonList writes numbers as a JSON list.
func jsonList(numbers []int) string { return strings.ReplaceAll(fmt.Sprint(numbers), " ", ",") }

// shiftFields returns the last fields of a result's JSON, counted from its passes and the text.
func (r race) shiftFields(result narrate.Result) string {
	counts := map[int]int{}
	for pass := range result.Search.Passes() {
		counts[pass.By]++
	}

	var lengths []string
	for length := 1; length <= len(r.pattern)+1; length++ {
		if counts[length] > 0 {
			lengths = append(lengths, fmt.Sprintf(`{"length":%d,"count":%d}`, length, counts[length]))
		}
	}

	disjoint := min(strings.Count(r.text, r.pattern), len(r.matches))
	return fmt.Sprintf(`,"shift_lengths":[%s],"skipped":%d,"disjoint_matches":%d`,
		strings.Join(lengths, ","), int64(result.LastOffset)-result.Shifts, disjoint)
}

func TestAComparisonAsJSON(t *testing.T) {
	for r := range races() {
		var results []string
		for _, result := range r.results {
			fields := fmt.Sprintf(`"algorithm":"%s","matches":%s,`, result.Options().Algorithm, jsonList(r.matches))
			fields += fmt.Sprintf(`"comparisons":%d,"passes":%d,"shifts":%d,"backups":%d,"table_comparisons":%d`,
				result.Comparisons, passCount(result.Search), result.Shifts, result.Backups, result.TableComparisons())
			if result.Options().Algorithm == algo.RabinKarp {
				fields += fmt.Sprintf(`,"hash_tests":%d,"false_hits":%d`, result.HashTests, result.FalseHits)
				fields += `,"base":7,"modulus":5`
			}
			results = append(results, "{"+fields+r.shiftFields(result)+"}")
		}
		want := `{"version":1,"results":[` + strings.Join(results, ",") + "]}\n"

		var got strings.Builder
		if err := r.WriteJSON(t.Context(), &got); err != nil || got.String() != want {
			t.Fatalf("%q in %q (error %v): got\n%s\nwant\n%s", r.pattern, r.text, err, &got, want)
		}
	}
}
