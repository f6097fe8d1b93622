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

func (s naive) run(i, j int, yield func(Event) bool) bool {
	t, p := s.t, s.p
	for i < len(t) {
		equal := t[i] == p[j]
		if !yield(compared(i, j, equal)) {
			return false
		}
		if equal {
			if i, j = i+1, j+1; j < len(p) {
				continue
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
