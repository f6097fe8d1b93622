package cli

import (
	"strings"
	"testing"
)

func TestGrowthMeasuresWhatItsFlagsDescribe(t *testing.T) {
	for flags, want := range map[string]string{
		"--points 2": `"source":"worst","pattern":"aaaaaaaaab","n":[5000,10000]`,
		"--points 2 --length 8 --pattern-length 3":   `"source":"worst","pattern":"aab","n":[4,8]`,
		"--points 1 --length 8 --source binary xy":   `"source":"binary","pattern":"xy","n":[8]`,
		"--points 1 --length 8 --algo dfa":           `"series":[{"algorithm":"dfa","comparisons":[8]`,
		"--points 1 --length 4 aab":                  `{"algorithm":"naive","comparisons":[8]`,
		"--points 1 --length 4 aab --no-overhang":    `{"algorithm":"naive","comparisons":[6]`,
		"--points 1 --text-file - ab":                `"source":"-","pattern":"ab","n":[12000]`,
		"--points 1 --text-file - ab --length 11999": `"n":[11999]`,
		"--points 1 --text-file - ab --length 12001": `"n":[12000]`,
	} {
		got := kmpvizWithInput(t, strings.Repeat("ab", 6000), words("growth --format json "+flags)...)
		if !strings.Contains(got.stdout, want) {
			t.Errorf("%s: %+v, want %s", flags, got, want)
		}
	}
}

func TestGrowthsSeedChoosesBothTextAndPattern(t *testing.T) {
	const line = "growth --source dna --length 500 --format json "

	for _, pattern := range []string{"", "ACG"} {
		first := outputOf(t, line+pattern+" --seed 1")
		if outputOf(t, line+pattern) != first || outputOf(t, line+pattern+" --seed 2") == first {
			t.Errorf("with the pattern %q, the seed is not used as it should be", pattern)
		}
	}
}
