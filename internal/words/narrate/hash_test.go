package narrate_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/narrate"
)

const (
	base    = 256 // the default for letters
	modulus = 11  // small, so that false hits are common
)

func hashOf(s string) int {
	hash := 0
	for _, char := range s {
		hash = (hash*base + int(char)) % modulus
	}
	return hash
}

// firstWeight returns what the first of m characters is multiplied by.
func firstWeight(m int) int { return hashOf("\x01" + strings.Repeat("\x00", m-1)) }

func (o *searchOracle) window(offset int) string { return o.text[offset : offset+len(o.pattern)] }

func (o *searchOracle) hashTest() string {
	window := hashOf(o.window(o.pass.offset))
	pattern := hashOf(o.pattern)
	inked := func(hash int) string { return canvas.WithRole(comparedRole(window == pattern), strconv.Itoa(hash)) }

	if window == pattern {
		return o.say("A hit: the window's hash %s equals the pattern's %s.\n"+
			"It may be chance, so the characters are compared.", inked(window), inked(pattern))
	}
	return o.say("The window's hash %s is not the pattern's %s.\n"+
		"So they differ, and no character need be compared.", inked(window), inked(pattern))
}

func (o *searchOracle) falseHit() string {
	window := quoted(o.window(o.pass.offset), canvas.Mismatched)
	return o.say("False hit number %d.\n%s has the same hash as %q, but is another string.",
		o.falseHits, window, o.pattern)
}

func (o *searchOracle) roll() string {
	m := len(o.pattern)
	before := o.window(o.ended.offset)
	after := o.window(o.ended.offset + 1)
	out, in := before[:1], after[m-1:]

	sum := fmt.Sprintf("((%d - %d×%d)×%d + %d) mod %d", hashOf(before), out[0], firstWeight(m), base, in[0], modulus)
	return o.say("The window rolls on: %s leaves and %s enters.\nIts hash is %s = %s.",
		quoted(out, canvas.Accent), quoted(in, canvas.Accent), sum, pointed(strconv.Itoa(hashOf(after))))
}

// definingSum writes the sum for a string's hash, and its result.
func definingSum(s string) string {
	terms := make([]string, len(s))
	for j, char := range s {
		terms[j] = fmt.Sprintf("%d×%d^%d", char, base, len(s)-1-j)
	}
	sum := strings.NewReplacer("×256^0", "", "×256^1", "×256").Replace(strings.Join(terms, " + "))

	if len(s) > 1 {
		sum = "(" + sum + ")"
	}
	return fmt.Sprintf("%s mod %d = %d", sum, modulus, hashOf(s))
}

func TestWhatIsSaidOfAWholeRabinKarpSearch(t *testing.T) {
	n := english(algo.PMT)

	for text, pattern := range fixture.RandomPairs(200) {
		text += pattern
		m := len(pattern)
		search := fixture.Search(text, pattern, algo.Options{Algorithm: algo.RabinKarp, All: true, Modulus: modulus})
		result := narrate.Result{Search: search, Counts: search.Count()}

		windows := len(text) - m + 1
		falseHits := 0
		for offset := range windows {
			if window := text[offset : offset+m]; window != pattern && hashOf(window) == hashOf(pattern) {
				falseHits++
			}
		}

		definition := fmt.Sprintf("Each character is its code. The pattern's hash is %s. "+
			"A window's first character has the weight 256^%d mod 11 = %d.", definingSum(pattern), m-1, firstWeight(m))
		first := "The first window's hash is " + definingSum(text[:m]) + "."
		work := "Rabin-Karp made " + amount(result.Comparisons, "comparison") +
			" and " + amount(windows, "hash test") + "."
		totals := "With base 256 and modulus 11, Rabin-Karp had " + amount(falseHits, "false hit") + "."

		for want, got := range map[string]string{
			definition: narrate.HashOfPattern(n, search.RollingHash()),
			first:      narrate.FirstWindow(n, search.RollingHash().At(0)),
			work:       narrate.HashWork(n, result),
			totals:     narrate.FalseHits(n, result),
		} {
			if got != want {
				t.Fatalf("%q in %q:\n got %q\nwant %q", pattern, text, got, want)
			}
		}
	}
}

func TestDigitsAreHashedAsThemselves(t *testing.T) {
	search := fixture.Search("59146", "36", algo.Options{Algorithm: algo.RabinKarp, Modulus: 11})
	const want = "Each digit is itself. The pattern's hash is (3×10 + 6) mod 11 = 3. " +
		"A window's first character has the weight 10^1 mod 11 = 10."

	if got := narrate.HashOfPattern(english(algo.PMT), search.RollingHash()); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
