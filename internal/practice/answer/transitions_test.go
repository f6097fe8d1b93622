package answer

import (
	"slices"
	"testing"
)

func TestARowOfTheDFAIsLabelledWithItsCharacter(t *testing.T) {
	charByRow := map[string]string{
		"A: 1 1 3":               "A",
		"A 1 1 3":                "A",
		"row A = 1 1 3":          "A",
		"A行：1 1 3":               "A",
		"dfa['A'][] = {1, 1, 3}": "A",
		"| **A** | 1 | 1 | 3 |":  "A",
		`| \| | 1 | 1 | 3 |`:     "|",
		"*: 1 1 3":               "*",
		"0: 1 1 3":               "0",
	}

	for typed, want := range charByRow {
		char, row, err := ReadTransitions(typed)
		entries, _ := row.Entries(3)
		if err != nil || char != want || !slices.Equal(entries, []int{1, 1, 3}) {
			t.Errorf("%q gives %q, %v, %v", typed, char, entries, err)
		}
	}
}

func TestARowOfTheDFAWithoutOneCharacterIsRefused(t *testing.T) {
	for _, typed := range []string{"1 1 3", "AB: 1 1 3", "dfa = 1 1 3"} {
		if char, _, err := ReadTransitions(typed); !gives(nil, err, "Label a row of the DFA") {
			t.Errorf("%q gives %q, %v", typed, char, err)
		}
	}
}
