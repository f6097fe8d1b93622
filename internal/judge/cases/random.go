package cases

import "math/rand/v2"

const randomCount = 24

// Random returns ever longer cases. Letters drawn one by one would seldom have
// borders or match, so both strings are glued from pieces of the pattern.
func Random(seed uint64) []Case {
	source := rand.New(rand.NewPCG(seed, 0))

	var cases []Case
	for k := range randomCount {
		anyFour := generator{source, alphabet}.letters(4)
		alphabets := []string{"ab", "ab", "abc", "ab", "xyz", anyFour}
		random := generator{source, alphabets[k%len(alphabets)]}

		m := 3 + random.IntN(4+k)
		cases = append(cases, random.newCase(m))
	}
	return cases
}

// A generator draws strings over an alphabet.
type generator struct {
	*rand.Rand
	alphabet string
}

// newCase returns a case whose pattern has at least m letters.
func (g generator) newCase(m int) Case {
	pattern := g.withBorders(m)
	text := g.nearMisses(pattern, m*(2+g.IntN(4)))

	// A program that stops at the first match shows only what leads up to that
	// match. So two cases in three are built around one.
	switch g.IntN(3) {
	case 0: // a match straight after a partial one
		partial := pattern[:g.IntN(m)]
		ending := text[:g.IntN(3)]
		return Case{text + partial + pattern + ending, pattern}
	case 1: // a match that depends on a fallback in the table, or one time in three a near miss
		prefix := g.withTableFallback(m)
		j := longestBorder(prefix)
		if g.IntN(3) == 2 {
			j++
		}
		return restartAfter(prefix, prefix+"q", j)
	default:
		return Case{text, pattern}
	}
}

func (g generator) letters(count int) string {
	drawn := make([]byte, count)
	for k := range drawn {
		drawn[k] = g.alphabet[g.IntN(len(g.alphabet))]
	}
	return string(drawn)
}

// withBorders grows a string by its own prefixes. Three times in four, a letter follows the prefix.
func (g generator) withBorders(length int) string {
	s := g.letters(2)
	for len(s) < length {
		s += s[:g.IntN(len(s)+1)]
		if g.IntN(4) > 0 {
			s += g.letters(1)
		}
	}
	return s[:length]
}

// withTableFallback looks for a string, a little longer than the given length,
// whose longest border is found by giving up a longer one.
func (g generator) withTableFallback(length int) string {
	const attempts = 100

	var s string
	for range attempts {
		s = g.withBorders(length+5) + g.letters(1)
		border := longestBorder(s)
		previousBorder := longestBorder(s[:len(s)-1])
		if 1 < border && border <= previousBorder {
			break
		}
	}
	return s
}

// nearMisses joins prefixes of the pattern to suffixes of it, at times with a
// letter between, until the text has at least the given length.
func (g generator) nearMisses(pattern string, length int) string {
	m := len(pattern)

	text := ""
	for len(text) < length {
		prefix := pattern[:1+g.IntN(m)]
		between := g.letters(g.IntN(2))
		suffix := pattern[1+g.IntN(m):]
		text += prefix + between + suffix
	}
	return text
}
