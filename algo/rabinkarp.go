package algo

// rabinKarp tries every alignment, but compares characters only where the
// window's hash is the pattern's. Each hash follows from the one before:
//
//	5 9 1 4 6     base 10, modulus 11; 36 hashes to 3
//	3 6           59 hashes to 4
//	  3 6         91 hashes to 3, but 9 is not 3: a false hit
type rabinKarp struct {
	*Search
	hash *RollingHash
}

func newRabinKarp(s *Search) matcher { return rabinKarp{s, newRollingHash(s)} }

func (rabinKarp) traits() traits { return traits{neverOverhangs: true} }

func (s rabinKarp) runs(i, _ int, yield func(run) bool) bool {
	text := s.scanner()
	for window := s.hash.At(i); ; window = window.Next() {
		if !yield(hashed(window)) {
			return false
		}
		if window.IsHit() {
			last := text.scan(window.Offset, 0) // while T[i] == P[j]: i++, j++
			if !yield(last) || !last.equal && !yield(hitFalsely(last.i, last.j)) {
				return false
			}
			if last.equal {
				if ok := yield(matched(window.Offset, len(s.p))); !ok || !s.options.All {
					return ok
				}
			}
		}
		if !s.canStart(window.Offset+1, 0) {
			return true
		}
		if !yield(shifted(1, window.Offset+1, 0)) {
			return false
		}
	}
}
