package cases

import "math/rand/v2"

const randomCount = 24

// Random returns ever longer cases. Letters drawn one by one would seldom have
// borders or match, so both strings are glued from pieces of the pattern.
func Random(seed uint64) (cases []Case) {
	r := rand.New(rand.NewPCG(seed, 0))
	for k := range randomCount {
		from := []string{"ab", "ab", "abc", "ab", "xyz", letters(r, alphabet, 4)}[k%6]
		pattern := bordered(r, from, 3+r.IntN(4+k))
		c := Case{nearMisses(r, from, pattern, len(pattern)*(2+r.IntN(4))), pattern}
		switch r.IntN(3) { // a program that stops at the first match shows only what leads up to it
		case 0:
			c.Text += pattern[:r.IntN(len(pattern))] + pattern + c.Text[:r.IntN(3)]
		case 1:
			stem := fallingBack(r, from, len(pattern))
			c = resumed(stem, stem+"q", border(stem)+r.IntN(3)/2)
		}
		cases = append(cases, c)
	}
	return cases
}

func letters(r *rand.Rand, from string, count int) string {
	drawn := make([]byte, count)
	for k := range drawn {
		drawn[k] = from[r.IntN(len(from))]
	}
	return string(drawn)
}

// bordered grows a string by its own prefixes, with a letter after most.
func bordered(r *rand.Rand, from string, length int) string {
	s := letters(r, from, 2)
	for len(s) < length {
		s += s[:r.IntN(len(s)+1)] + letters(r, from, min(r.IntN(4), 1))
	}
	return s[:length]
}

// fallingBack returns a string whose longest border was found by giving up a longer one.
func fallingBack(r *rand.Rand, from string, length int) (s string) {
	for range 100 {
		s = bordered(r, from, length+5) + letters(r, from, 1)
		if kept := border(s); kept > 1 && kept <= border(s[:len(s)-1]) {
			break
		}
	}
	return s
}

// nearMisses joins starts of the pattern to ends of it, at times with a letter between.
func nearMisses(r *rand.Rand, from, pattern string, length int) (text string) {
	for m := len(pattern); len(text) < length; {
		text += pattern[:1+r.IntN(m)] + letters(r, from, r.IntN(2)) + pattern[1+r.IntN(m):]
	}
	return text
}
