package cli

import (
	"regexp"
	"strings"
	"testing"
)

func TestAWorksheetHasAsManyQuestionsAsAsked(t *testing.T) {
	for flags, want := range map[string]int{"": 6, "--count 1": 1, "--count 9": 9} {
		if got := strings.Count(outputOf(t, "worksheet --seed 1 "+flags), "### Question "); got != want {
			t.Errorf("with %q there are %d questions, want %d", flags, got, want)
		}
	}
}

func TestAWorksheetStatesTheShortSeedThatMakesItAgain(t *testing.T) {
	title := regexp.MustCompile(`^## KMP worksheet (\d{1,5})\n`)

	seeds := map[string]bool{}
	for range 5 {
		sheet := outputOf(t, "worksheet --count 2")
		parts := title.FindStringSubmatch(sheet)
		if parts == nil || outputOf(t, "worksheet --count 2 --seed "+parts[1]) != sheet {
			t.Fatal(sheet)
		}
		seeds[parts[1]] = true
	}
	if len(seeds) == 1 {
		t.Error("the seed is always the same")
	}

	if sheet := outputOf(t, "worksheet --seed 0"); !strings.HasPrefix(sheet, "## KMP worksheet 0\n") {
		t.Errorf("the seed 0 gives %.40q", sheet)
	}
}

func TestAWorksheetKeepsToItsKindAndConvention(t *testing.T) {
	sheet := outputOf(t, "worksheet --seed 1 --kind next --convention clrs")
	if strings.Count(sheet, "\nWrite the ") != 6 || strings.Count(sheet, "\nConvention clrs") != 6 {
		t.Error(sheet)
	}
}
