package check

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/test/fixture"
)

var samplePatterns = []string{"ab", "aaba", "ababac"}

// oneWrong yields a row with each column in turn set to every wrong value from -2
// to one more than the largest. It yields the column too.
func oneWrong(row []int, largest int) iter.Seq2[int, []int] {
	return func(yield func(int, []int) bool) {
		for column := range row {
			for value := -2; value <= largest+1; value++ {
				given := slices.Clone(row)
				given[column] = value
				if value != row[column] && !yield(column, given) {
					return
				}
			}
		}
	}
}

// comparisonOf returns the rows that a report sets under one another.
func comparisonOf(ruler string, base int, pattern, name string, key, given []int) string {
	for column := range key {
		ruler += fmt.Sprint(" ", base+column)
	}
	letters := strings.Join(strings.Split(pattern, ""), " ")
	return fmt.Sprintf("%s pattern %s %s %s yours %s ✗ ", ruler, letters, name, spaced(key), spaced(given))
}

// expectWrong checks how the report on a wrong answer begins, and the command that ends it.
func expectWrong(t *testing.T, request Request, beginning, command string) {
	t.Helper()

	got, isRight := reportOn(request)
	ending := "To watch it worked out: kmpviz play " + command
	if isRight || !strings.HasPrefix(got, beginning) || !strings.HasSuffix(got, ending) {
		t.Fatalf("%q:\n got %s\nwant %s ... %s", request.Words, got, beginning, ending)
	}
}

// The diagnosis and the step come from package marking, whose own tests check them.
func TestTheReportOnEveryWrongEntryOfATable(t *testing.T) {
	const pattern = "aaba"

	for _, table := range allTablesOf(pattern) {
		kind := exercise.Next
		algorithm := algo.KMP
		if table.kind == "nextval" {
			kind = exercise.Nextval
			algorithm = algo.KMPNextval
		}

		for _, given := range oneWrong(table.values, len(pattern)) {
			marked := marking.TableAnswer{
				Pattern:  fixture.Pattern(pattern),
				Notation: english.With(table.convention, algorithm.TableKind()),
				Given:    given,
			}
			beginning := "Not right. The closest table is " + table.label() + ": " +
				comparisonOf("j", table.convention.Base(), pattern, table.name(), table.values, given) +
				marked.Diagnosis()
			const flags = "%s --view table --algo %s --convention %s --step %d"
			command := fmt.Sprintf(flags, pattern, algorithm, table.convention, marked.Scene().Step)

			request := Request{Words: []string{pattern, spaced(given)}, Kind: kind, Convention: &table.convention}
			expectWrong(t, request, beginning, command)
		}
	}
}

func TestTheReportOnEveryWrongShift(t *testing.T) {
	for _, pattern := range samplePatterns {
		for table, algorithm := range map[string]string{"next": "kmp", "nextval": "nextval"} {
			m := len(pattern)
			name := "shift (" + table + ")"

			for _, key := range [][]int{shiftsOf(pattern, table)[:m], shiftsOf(pattern, table)} {
				for j, given := range oneWrong(key, m) {
					working := fmt.Sprintf("Shift = %d matched - %d that %s keeps = %d.", j, j-key[j], table, key[j])
					if key[j] > j {
						const past = "There %s slides the pattern right past the mismatch: shift = %d matched + 1 = %d."
						working = fmt.Sprintf(past, table, j, j+1)
					}
					const firstWrong = "The first wrong entry is the shift at j = %d: it is %d, not %d. "
					beginning := "Not right. The closest table is " + name + ": " +
						comparisonOf("j", 0, pattern, name, key, given) +
						fmt.Sprintf(firstWrong, j, key[j], given[j]) + working

					// The steps are the equal comparisons, the mismatch, the fallback and the shift.
					matched := min(j, m-1)
					const flags = "%sx%s %[2]s --view search --algo %s --convention pmt --step %d"
					command := fmt.Sprintf(flags, pattern[:matched], pattern, algorithm, matched+3)

					expectWrong(t, Request{Words: []string{pattern, name + ": " + spaced(given)}}, beginning, command)
				}
			}
		}
	}
}

func transitionWorking(pattern, char string, state, to int) string {
	reading := fmt.Sprintf("With %q read after %q, ", char, pattern[:state])
	switch {
	case !strings.Contains(pattern, char):
		return fmt.Sprintf("%q is not in the pattern, so it always leads to state 0.", char)
	case to == 0:
		return reading + "no prefix of the pattern ends there."
	default:
		return reading + fmt.Sprintf("the longest prefix of the pattern that ends there is %q.", pattern[:to])
	}
}

func TestTheReportOnEveryWrongTransition(t *testing.T) {
	for _, pattern := range samplePatterns {
		for _, char := range []string{"a", "b", "c"} {
			m := len(pattern)

			for _, key := range [][]int{transitionsOf(pattern, char)[:m], transitionsOf(pattern, char)} {
				for state, given := range oneWrong(key, m) {
					const firstWrong = "The first wrong entry is that of state %d: it is %d, not %d. "
					beginning := fmt.Sprintf("Not right. The closest table is the DFA's row for %q: ", char) +
						comparisonOf("state", 0, pattern, char, key, given) +
						fmt.Sprintf(firstWrong, state, key[state], given[state]) +
						transitionWorking(pattern, char, state, key[state])

					step := marking.ColumnDoneStep(fixture.Pattern(pattern), state)
					command := fmt.Sprintf("%s --view dfa --convention pmt --step %d", pattern, step)

					request := Request{Words: []string{pattern, char + ": " + spaced(given)}, Kind: exercise.DFA}
					expectWrong(t, request, beginning, command)
				}
			}
		}
	}
}

func TestShiftsAreCountedAsInTheReadersBookButStatesFromZero(t *testing.T) {
	cases := map[string]string{
		"shift: 1 1 9":   "the shift at j = 3:",
		"dfa[a] = 1 1 9": "that of state 2:",
		"dfa[b] = 0 9 0": "state 0 1 2",
	}

	for typed, want := range cases {
		result, err := Mark(english.With(algo.OneBased, algo.Next), Request{Words: []string{"aba", typed}})
		if err != nil {
			t.Fatal(err)
		}
		var report strings.Builder
		if err := result.WriteText(&report, 200); err != nil {
			t.Fatal(err)
		}

		if got := fixture.OneLine(report.String()); !strings.Contains(got, want) {
			t.Errorf("%s: %q lacks %q", typed, got, want)
		}
	}
}

func TestTheCrossStandsUnderTheFirstWrongEntry(t *testing.T) {
	for column := range 6 {
		given := tableOf("abaabc", "next", algo.PMT)
		given[column] = 9
		result, err := Mark(english, Request{Words: []string{"abaabc", "pmt: " + spaced(given)}})
		if err != nil {
			t.Fatal(err)
		}
		var report strings.Builder
		if err := result.WriteText(&report, 80); err != nil {
			t.Fatal(err)
		}

		_, fromYours, _ := strings.Cut(report.String(), "\nyours")
		lines := strings.Split("yours"+fromYours, "\n")
		if len(lines) < 2 || strings.Index(lines[0], "9") != strings.Index(lines[1], "✗") {
			t.Errorf("column %d is wrong:\n%s", column, &report)
		}
	}
}

func TestNoWarningIsGivenWithoutCause(t *testing.T) {
	cases := []struct {
		typed string
		kind  exercise.Kind
		want  string
	}{
		{"lps: 0 0 1 2", anyTable, "Right, as next (pmt), next (clrs)."},
		{"next: 0 1 1 2", anyTable, "Right, as next (one-based)."},
		{"next: 0 1 1 2", exercise.Next, "Right, as next (one-based)."},
		{"0 1 0 1", exercise.Nextval, "Right, as nextval (one-based)."},
		{"next: 1 1 2 2", exercise.Shift, "Right, as shift (next)."},
	}

	for _, c := range cases {
		if got, _ := reportOn(Request{Words: []string{"abab", c.typed}, Kind: c.kind}); got != c.want {
			t.Errorf("%s: got %q, want %q", c.typed, got, c.want)
		}
	}
}
