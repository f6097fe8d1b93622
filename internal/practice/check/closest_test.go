package check

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
)

// rivals returns the tables of an answer's length, and the fewest wrong entries against any of them.
func rivals(pattern string, given []int) (tables []printedTable, fewest int) {
	fewest = len(given)
	for _, table := range allTablesOf(pattern) {
		if len(table.values) == len(given) {
			tables = append(tables, table)
			fewest = min(fewest, len(wrongColumns(given, table.values)))
		}
	}
	return tables, fewest
}

func (p printedTable) is(row *rowJSON) bool {
	return row != nil && row.Kind == p.kind && row.Convention == p.convention.String()
}

func TestTheClosestTableHasTheFewestWrongEntries(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 0))
	timesOffered := map[bool]int{}

	for _, pattern := range fixture.RandomPairs(600) {
		given := oneOf(r, allTablesOf(pattern)...).values
		for range 2 {
			given[r.IntN(len(given))] = r.IntN(len(pattern)+2) - 1
		}
		tables, fewest := rivals(pattern, given)
		if fewest == 0 {
			continue
		}

		request := Request{Words: []string{pattern, spaced(given)}}
		text, _ := reportOn(request)
		var report resultJSON
		if err := json.Unmarshal([]byte(jsonOn(t, request)), &report); err != nil {
			t.Fatal(err)
		}
		expect := func(holds bool, what string) {
			if !holds {
				t.Fatalf("%v for %s: it isn't true that %s\n%s\n%s", given, pattern, what, text, jsonOn(t, request))
			}
		}

		anyNear := false
		for _, table := range tables {
			columns := wrongColumns(given, table.values)
			first := columns[0]
			isNear := len(columns) <= fewest+1 && !slices.Equal(table.values, report.Expected)
			anyNear = anyNear || isNear

			if table.is(report.Closest) {
				expect(len(columns) == fewest, "the closest has the fewest wrong entries")
				expect(slices.Equal(report.Expected, table.values), "its values are right")
				expect(*report.FirstWrong == first, "its first wrong column is right")
				expect(strings.Contains(text, "The closest table is "+table.label()), "the text names it")
			}
			if len(columns) == fewest {
				expect(first <= *report.FirstWrong, "a tie goes to the table that is right for longest")
			}
			if isNear && table.convention == algo.PMT {
				expect(table.is(report.AlsoClose), "pmt is offered if it is near")
			}

			if table.is(report.AlsoClose) {
				offer := fmt.Sprintf("You may have meant %s, which is %s. ", table.label(), spaced(table.values))
				offer += fmt.Sprintf("Then the first wrong entry is %s: it is %d, not %d.",
					table.entry(first), table.values[first], given[first])

				expect(isNear, "the other table offered is near")
				expect(strings.Contains(text, offer) || strings.Contains(text, "Yours is right as"), offer)
			}
		}

		expect(len(report.Expected) == len(given), "the closest has the answer's length")
		expect(anyNear == (report.AlsoClose != nil), "another table is offered just if one is near")
		timesOffered[anyNear]++
	}

	if timesOffered[true] == 0 || timesOffered[false] == 0 {
		t.Errorf("another table was offered or not %v times", timesOffered)
	}
}
