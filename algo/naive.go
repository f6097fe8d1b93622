package algo

// naive tries every alignment from its first character. On a mismatch i goes
// back to one past the start of the pass, so it may cost n×m comparisons:
//
//	a b a a b a a b c
//	a b a a b c         mismatch at i = 5
//	  a                 i is back at 1
type naive struct{ *Search }

func newNaive(s *Search) matcher { return naive{s} }

func (naive) traits() traits { return traits{} }

func (s naive) runs(i, j int, yield func(run) bool) bool {
	n, m := len(s.t), len(s.p)
	text := s.scanner()
	for i < n {
		last := text.scan(i, j) // while T[i] == P[j]: i++, j++
		if !yield(last) {
			return false
		}
		if i, j = last.i, last.j; last.equal {
			if i, j = i+1, j+1; j < m {
				break // the text has run out
			}
			if ok := yield(matched(i-j, j)); !ok || !s.options.All {
				return ok
			}
		}
		if i, j = i-j+1, 0; !s.canStart(i, j) {
			break
		}
		if !yield(shifted(1, i, j)) {
			return false
		}
	}
	return true
}
