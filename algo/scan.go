package algo

// A scanner finds where runs end. It remembers the match that reached furthest
// into the text, so a pass that begins inside it needn't read that part again:
// how far the pass gets there depends on the pattern alone. Its comparisons are
// all counted, but naive search takes linear time to count them.
type scanner struct {
	t, p        []symbol
	inPattern   []symbol
	selfMatch   []int
	offset, end int // T[offset:end] equals the start of P
}

func (s *Search) scanner() scanner {
	return scanner{t: s.t, p: s.p, inPattern: s.inPattern, selfMatch: s.pattern.selfMatch}
}

// A shorter run is quicker to read again than to look up.
const worthRemembering = 4

// scan compares T[i] with P[j], and moves both on while they are equal. It
// ends on the first pair that differs, or on the last that there is. P[:j] must
// have matched, at an offset no less than that of any earlier scan.
func (s *scanner) scan(i, j int) run {
	if s.inPattern[s.t[i]] != s.p[j] { // as most passes end, in most texts
		return compared(i, j, false, 0)
	}
	t, p, inPattern := s.t[i:], s.p[j:], s.inPattern
	last, k := min(len(t), len(p))-1, 0
	if j == 0 && i < s.end {
		k = min(s.selfMatch[i-s.offset], s.end-i)
	}
	for k < last && inPattern[t[k]] == p[k] {
		k++
	}
	if k >= worthRemembering && i+k > s.end {
		s.offset, s.end = i-j, i+k
	}
	return compared(i+k, j+k, inPattern[t[k]] == p[k], k)
}

// A leftScanner is a scanner in a mirror. It remembers the latest long match.
type leftScanner struct {
	*Search
	end, length int // so many characters up to T[end] equal the end of P
}

// scan compares T[i] with P's last character, and moves left while they are
// equal. i must be greater than in any earlier scan.
func (s *leftScanner) scan(i int) run {
	j, k := len(s.p)-1, 0
	for k < j && s.equal(i-k, j-k) {
		if k++; i-k == s.end {
			k = min(k+min(s.pattern.mirrorMatch[k], s.length), j)
		}
	}
	if k >= worthRemembering {
		s.end, s.length = i, k
	}
	return compared(i-k, j-k, s.equal(i-k, j-k), k)
}

// selfMatches returns how many characters of P[d:] equal the start of P, for
// each d. It is known as the Z array. For abaabc it is 6 0 1 2 0 0.
func selfMatches(p []symbol) []int {
	z := make([]int, len(p))
	z[0] = len(p)
	for d, offset, end := 1, 0, 0; d < len(p); d++ {
		if d < end {
			z[d] = min(z[d-offset], end-d)
		}
		for d+z[d] < len(p) && p[d+z[d]] == p[z[d]] {
			z[d]++
		}
		if d+z[d] > end {
			offset, end = d, d+z[d]
		}
	}
	return z
}
