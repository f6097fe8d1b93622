package algo

import (
	"encoding/json"
	"os"
	"slices"
	"testing"
)

type workedAnswers struct {
	Tables []struct {
		Pattern       string
		Next, Nextval map[string][]int
	}
	DFAs []struct {
		Pattern     string
		Transitions map[string][]int
		Restart     []int
	}
	Searches []struct {
		Name, Text, Pattern string
		All                 bool
		NoOverhang          bool `json:"no_overhang"`
		Modulus             int64
		Results             map[string]struct {
			Matches                              []int
			Comparisons, Passes, Shifts, Backups int64
			FalseHits                            int64 `json:"false_hits"`
			HashTests                            int64 `json:"hash_tests"`
		}
	}
}

func readWorkedAnswers(t *testing.T) workedAnswers {
	t.Helper()
	data, err := os.ReadFile("testdata/worked.json")
	if err != nil {
		t.Fatal(err)
	}

	var answers workedAnswers
	if err := json.Unmarshal(data, &answers); err != nil {
		t.Fatal(err)
	}
	if len(answers.Tables) == 0 || len(answers.DFAs) == 0 || len(answers.Searches) == 0 {
		t.Fatal("a section of the worked answers is missing")
	}
	return answers
}

func TestWorkedTables(t *testing.T) {
	for _, worked := range readWorkedAnswers(t).Tables {
		for kind, tables := range map[TableKind]map[string][]int{Next: worked.Next, Nextval: worked.Nextval} {
			for _, c := range Conventions() {
				want := tables[c.For(kind).String()]
				if got := c.Values(mustPattern(worked.Pattern), kind); !slices.Equal(got, want) {
					t.Errorf("%s of %s in %s = %v, want %v", kind, worked.Pattern, c, got, want)
				}
			}
		}
	}
}

func TestWorkedAutomata(t *testing.T) {
	for _, worked := range readWorkedAnswers(t).DFAs {
		a := mustPattern(worked.Pattern).Automaton()
		if len(a.Alphabet()) != len(worked.Transitions) {
			t.Errorf("%s: alphabet %q", worked.Pattern, a.Alphabet())
		}
		for state, restart := range worked.Restart {
			if got := a.Restart(state); got != restart {
				t.Errorf("%s: restart of %d = %d, want %d", worked.Pattern, state, got, restart)
			}
			for char, row := range worked.Transitions {
				if got := a.Next(state, char); got != row[state] {
					t.Errorf("%s: %d on %s = %d, want %d", worked.Pattern, state, char, got, row[state])
				}
			}
		}
	}
}

func TestWorkedSearches(t *testing.T) {
	for _, worked := range readWorkedAnswers(t).Searches {
		for name, want := range worked.Results {
			algorithm, ok := ParseAlgorithm(name)
			if !ok {
				t.Fatalf("no algorithm %q", name)
			}
			s := newTestSearch(worked.Text, worked.Pattern, Options{
				Algorithm:  algorithm,
				All:        worked.All,
				NoOverhang: worked.NoOverhang,
				Modulus:    worked.Modulus,
			})

			got := s.Count()
			wantCounts := Counts{
				Comparisons: want.Comparisons,
				Shifts:      want.Shifts,
				Backups:     want.Backups,
				Matches:     int64(len(want.Matches)),
				HashTests:   want.HashTests,
				FalseHits:   want.FalseHits,
			}
			if got != wantCounts || got.Passes() != want.Passes || !slices.Equal(matchesOf(s), want.Matches) {
				t.Errorf("%s, %s: %+v at %v, want %+v", worked.Name, name, got, matchesOf(s), want)
			}
		}
	}
}

func TestTableComparisons(t *testing.T) {
	wants := map[Algorithm]int{KMP: 7, KMPNextval: 12, DFA: 5, BoyerMoore: 5} // the others spend none

	for _, algorithm := range Algorithms() {
		want := wants[algorithm]
		if got := newTestSearch("", "abaabc", Options{Algorithm: algorithm}).TableComparisons(); got != want {
			t.Errorf("%s spends %d comparisons on its table, want %d", algorithm, got, want)
		}
	}
}
