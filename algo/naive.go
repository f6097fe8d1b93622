package algo

// naive tries every alignment from its first character. After a mismatch it
// forgets what has matched, and puts i back to one past the start of the pass:
//
//	a b a a b a a b c
//	a b a a b c         mismatch at i = 5
//	  a                 i is back at 1
//
// So it may read each character of the text m times, and make n×m comparisons.
type naive struct{ *Search }

func newNaive(s *Search) matcher { return naive{s} }

func (naive) traits() traits { return traits{} }

func (s naive) search(i, j int, record *recorder) {
	t, p := &s.t, s.p
	n, m := t.len(), len(p)
	shortcut := s.shortcutFromLeft(record)

	for i < n && !record.stopped {
		// This line is no part of the algorithm. It only counts a row of equal
		// comparisons faster than the loop would.
		i, j = shortcut.skipEqual(i, j)

		equal := t.at(i) == p[j]
		record.compare(i, j, equal)

		if equal {
			i++
			j++
			if j < m {
				continue
			}

			record.match(i-m, m)
			if !s.options.All {
				return
			}
		}

		// Start again, one place to the right of where this pass began.
		i = i - j + 1
		j = 0

		if !s.canStartPass(i, j) {
			return
		}
		record.shift(1, i, j)
	}
}
