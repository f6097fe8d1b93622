package algo

// dfa reads each text character exactly once. Where KMP may fall back several
// times on one character, the automaton has the outcome in a single cell:
//
//	a a a b a a a c
//	a a a c           state 3 reads b and goes to 0
//	        a a a c
type dfa struct{ *Search }

func newDFA(s *Search) matcher { return dfa{s} }

// The construction's cost is the transitions that X takes.
func (s dfa) traits() traits { return traits{tableComparisons: len(s.p) - 1} }

func (s dfa) runs(i, j int, yield func(run) bool) bool {
	t, m, a := s.t, len(s.p), s.pattern.automaton
	for i < len(t) {
		offset := i - j
		to := a.follow(j, s.inPattern[t[i]])
		if !yield(moved(i, j, to)) {
			return false
		}
		if i, j = i+1, to; j == m {
			if ok := yield(matched(offset, m)); !ok || !s.options.All {
				return ok
			}
			if j = a.restart[m]; !yield(fellBack(i, m, j)) {
				return false
			}
		}
		if i-j == offset {
			continue
		}
		if !s.canStart(i, j) {
			break
		}
		if !yield(shifted(i-j-offset, i, j)) {
			return false
		}
	}
	return true
}
