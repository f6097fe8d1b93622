package algo

// kmp never moves i back. On a mismatch the border of what has matched stays
// matched, and j resumes just after it. It costs at most 2n comparisons:
//
//	a b a a b a a b c
//	a b a a b c         mismatch at i = 5, j = 5
//	      a b a a b c   j = f[5] = 2; i stays at 5
type kmp struct {
	*Search
	kind TableKind
}

func newKMP(s *Search) matcher { return kmp{s, s.options.Algorithm.TableKind()} }

func (s kmp) traits() traits { return traits{tableComparisons: s.pattern.tableComparisons[s.kind]} }

func (s kmp) runs(i, j int, yield func(run) bool) bool {
	n, m, f := len(s.t), len(s.p), s.pattern.tables[s.kind]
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
		if !yield(fellBack(i, j, f[j])) {
			return false
		}
		by := j - f[j]
		if j = f[j]; j < 0 {
			i, j = i+1, 0
		}
		if !s.canStart(i, j) {
			break
		}
		if !yield(shifted(by, i, j)) {
			return false
		}
	}
	return true
}
