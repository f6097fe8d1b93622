package algo

// dfa searches with the pattern's [Automaton], whose state j is the number of
// characters that match. It reads each text character exactly once. Where KMP may
// fall back several times on one character, the automaton has the outcome ready:
//
//	a a a b a a a c
//	a a a c           state 3 reads b and goes to 0
//	        a a a c
type dfa struct{ *Search }

func newDFA(s *Search) matcher { return dfa{s} }

// traits counts the construction's cost as the transitions that its restart state takes.
func (s dfa) traits() traits { return traits{tableComparisons: len(s.p) - 1} }

func (s dfa) search(i, j int, record *recorder) {
	t := &s.t
	automaton := s.pattern.automaton
	n, m := t.len(), len(s.p)

	for i < n && !record.stopped {
		offset := i - j

		next := automaton.follow(j, t.at(i))
		record.transition(i, j, next)
		i++
		j = next

		if j == m {
			record.match(offset, m)
			if !s.options.All {
				return
			}

			// The next match may overlap this one, by its longest border.
			j = automaton.restart[m]
			record.fallback(i, m, j)
		}

		// The automaton never slides anything, but the pattern is drawn at i - j.
		if shift := i - j - offset; shift > 0 {
			if !s.canStartPass(i, j) {
				return
			}
			record.shift(shift, i, j)
		}
	}
}
