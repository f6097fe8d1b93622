package algo

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
)

func charsOf(t *Text) []string {
	var chars []string
	for i := range t.Len() {
		chars = append(chars, t.At(i))
	}
	return chars
}

func TestCharactersAreWhatPeopleSee(t *testing.T) {
	for s, want := range map[string][]string{
		"":                   nil,
		"串e\u0301👩‍👩‍👧":      {"串", "\u00e9", "👩‍👩‍👧"},
		"abe\u0301\nc":       {"a", "b", "\u00e9", "\n", "c"},
		"a\r\nb\rc\n":        {"a", "\n", "b", "\n", "c", "\n"},
		"🇨🇳🇫🇷":               {"🇨🇳", "🇫🇷"},
		"\u1112\u1161\u11ab": {"한"},
	} {
		if got := charsOf(NewText(s)); !slices.Equal(got, want) {
			t.Errorf("%q splits into %q, want %q", s, got, want)
		}
	}
}

func TestReadTextJoinsCharactersAcrossChunks(t *testing.T) {
	unit := "串e\u0301\r\n👩‍👩‍👧🇨🇳🇫🇷"
	inputs := []string{"a" + strings.Repeat("\u0301", 200_000) + "b"}
	for pad := range len(unit) {
		inputs = append(inputs, strings.Repeat("x", pad)+strings.Repeat(unit, 2000))
	}
	for k, s := range inputs {
		got, err := ReadText(iotest.HalfReader(strings.NewReader(s)), 0)
		if err != nil || !slices.Equal(charsOf(got), charsOf(NewText(s))) {
			t.Errorf("input %d reads differently in chunks (error %v)", k, err)
		}
	}
}

func TestPatternLimits(t *testing.T) {
	wants := map[int]error{0: ErrEmptyPattern, MaxPatternLen: nil, MaxPatternLen + 1: ErrPatternTooLong}
	for length, want := range wants {
		if _, err := NewPattern(strings.Repeat("串", length)); !errors.Is(err, want) {
			t.Errorf("%d characters: error %v, want %v", length, err, want)
		}
	}
}
