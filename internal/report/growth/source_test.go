package growth

import (
	"slices"
	"strings"
	"testing"

	"kmpviz/internal/test/fixture"
)

func TestANearMissRepeatsAllOfThePatternButItsEnd(t *testing.T) {
	for _, c := range []struct{ pattern, want string }{
		{pattern: NearMiss.Pattern(0, 4), want: "abbabbab"},
		{pattern: NearMiss.Pattern(0, 2), want: "aaaaaaaa"},
		{pattern: NearMiss.Pattern(0, 1), want: "bbbbbbbb"},
		{pattern: "b", want: "aaaaaaaa"},
		{pattern: "不上不下", want: "不上不不上不不上"},
	} {
		if got := NearMiss.Text(0, 8, fixture.Pattern(c.pattern)); got != c.want {
			t.Errorf("for %s the text is %s, want %s", c.pattern, got, c.want)
		}
	}
}

func TestTheWorstCaseFailsAtThePatternsLastCharacter(t *testing.T) {
	pattern := Worst.Pattern(0, 4)
	if text := Worst.Text(0, 6, fixture.Pattern(pattern)); pattern != "aaab" || text != "aaaaaa" {
		t.Errorf("%s in %s", pattern, text)
	}
}

func TestARandomTextDependsOnItsSeedAlone(t *testing.T) {
	for source, alphabet := range map[Source]string{Binary: "ab", DNA: "ACGT"} {
		pattern := source.Pattern(1, 30)
		textOf := func(seed uint64, n int) string { return source.Text(seed, n, fixture.Pattern(pattern)) }
		text := textOf(1, 200)

		letters := slices.Compact(slices.Sorted(slices.Values([]byte(text))))
		if len(text) != 200 || len(pattern) != 30 || string(letters) != alphabet {
			t.Errorf("%s: %s in %s", source, pattern, text)
		}
		if !strings.HasPrefix(textOf(1, 300), text) {
			t.Errorf("%s: a longer text doesn't begin with the shorter", source)
		}
		if textOf(2, 200) == text || source.Pattern(2, 30) == pattern {
			t.Errorf("%s: the seed is ignored", source)
		}
		if strings.HasPrefix(text, pattern) {
			t.Errorf("%s: the text begins with the pattern", source)
		}
	}
}

func TestCharBytesIsRoundedUp(t *testing.T) {
	for pattern, want := range map[string]int{"abc": 1, "abé": 2, "a串": 2, "模式": 3, "😀": 4} {
		if got := NearMiss.CharBytes(fixture.Pattern(pattern)); got != want {
			t.Errorf("a near miss of %s takes %d bytes a character, want %d", pattern, got, want)
		}
		if got := DNA.CharBytes(fixture.Pattern(pattern)); got != 1 {
			t.Errorf("DNA for %s takes %d bytes a character", pattern, got)
		}
	}
}
