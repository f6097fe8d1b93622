package growth

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"kmpviz/algo"
)

func TestEveryNumberInTheCSVIsThatOfBruteForce(t *testing.T) {
	var backups, matches, falseHits int64

	for s := range samples(t) {
		want := "algorithm,n,m,comparisons,shifts,backups,matches,source"
		if s.hashes() {
			want += ",hash_tests,false_hits"
		}

		for a, algorithm := range s.Algorithms {
			for k, c := range s.wantCounts[a] {
				want += fmt.Sprintf("\n%s,%d,%d,", algorithm, s.wantLengths[k], s.Pattern.Len())
				want += fmt.Sprintf("%d,%d,%d,%d,book.txt", c.Comparisons, c.Shifts, c.Backups, c.Matches)
				if s.hashes() {
					want += fmt.Sprintf(",%d,%d", c.HashTests, c.FalseHits)
				}

				backups += c.Backups
				matches += c.Matches
				falseHits += c.FalseHits
			}
		}

		var got strings.Builder
		if err := s.WriteCSV(&got, english); err != nil || got.String() != want+"\n" {
			t.Fatalf("%v: %v, with\n%swant\n%s", s, err, &got, want)
		}
	}

	if backups == 0 || matches == 0 || falseHits == 0 {
		t.Errorf("the samples have %d backups, %d matches and %d false hits", backups, matches, falseHits)
	}
}

func TestEveryNumberInTheJSONIsThatOfBruteForce(t *testing.T) {
	for s := range samples(t) {
		var series []string
		for a, algorithm := range s.Algorithms {
			series = append(series, wantedSeries(t, algorithm, s.wantCounts[a]))
		}
		want := fmt.Sprintf(`{"version":1,"source":"book.txt","pattern":"%s","n":%s,"series":[%s]}`,
			s.Pattern, jsonList(t, s.wantLengths), strings.Join(series, ","))

		var got strings.Builder
		if err := s.WriteJSON(&got); err != nil || got.String() != want+"\n" {
			t.Fatalf("%v: %v, with\n%swant\n%s", s, err, &got, want)
		}
	}
}

func wantedSeries(t *testing.T, algorithm algo.Algorithm, counts []algo.Counts) string {
	t.Helper()

	var comparisons, shifts, hashTests, falseHits []int64
	for _, c := range counts {
		comparisons = append(comparisons, c.Comparisons)
		shifts = append(shifts, c.Shifts)
		hashTests = append(hashTests, c.HashTests)
		falseHits = append(falseHits, c.FalseHits)
	}

	fields := fmt.Sprintf(`"algorithm":"%s"`, algorithm)
	fields += fmt.Sprintf(`,"comparisons":%s,"shifts":%s`, jsonList(t, comparisons), jsonList(t, shifts))
	if algorithm == algo.RabinKarp {
		fields += fmt.Sprintf(`,"hash_tests":%s,"false_hits":%s`, jsonList(t, hashTests), jsonList(t, falseHits))
	}
	return "{" + fields + "}"
}

func jsonList[N int | int64](t *testing.T, numbers []N) []byte {
	t.Helper()

	list, err := json.Marshal(numbers)
	if err != nil {
		t.Fatal(err)
	}
	return list
}

func TestAFilesNameIsNoFormulaInTheCSV(t *testing.T) {
	study := generatedStudy(t, Worst, 10)
	study.Source = "=1+1\x1b"

	var got strings.Builder
	if err := study.WriteCSV(&got, english); err != nil {
		t.Fatal(err)
	}
	if csv := got.String(); !strings.Contains(csv, ",'=1+1") || strings.Contains(csv, "\x1b") {
		t.Errorf("%q", csv)
	}
}
