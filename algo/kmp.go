package algo

// kmp is the Knuth-Morris-Pratt search. It never moves i back.
//
// When T[i] differs from P[j], the j characters before T[i] are known: they are
// P[:j]. A match that begins among them must start with a prefix of the pattern
// that also ends P[:j], which is a border of P[:j]. The longer the border, the
// shorter the slide that lines it up. So the search slides to the longest border,
// and skips no match. That border is known to match, and j resumes just after it.
// The table f has its length ready, as f[j]:
//
//	a b a a b a a b c
//	a b a a b c         mismatch at i = 5, j = 5; "abaab" has the border "ab"
//	      a b a a b c   j = f[5] = 2, and i stays at 5
//
// If nothing has matched there is no border at all, and f[0] = -1 says so.
//
// Each comparison either moves i on or slides the pattern. Neither can happen
// more than n times, so the search makes at most 2n comparisons.
//
// The same loop serves with nextval as f. That table also passes over the borders
// that are sure to fail again; see buildNextval.
type kmp struct {
	*Search
	kind TableKind // which table f is
}

func newKMP(s *Search) matcher { return kmp{s, s.options.Algorithm.TableKind()} }

func (s kmp) traits() traits { return traits{tableComparisons: s.pattern.tableComparisons[s.kind]} }

func (s kmp) search(i, j int, record *recorder) {
	t, p := &s.t, s.p
	n, m := t.len(), len(p)
	f := s.pattern.tables[s.kind]

	for i < n && !record.stopped {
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

		// This alignment is finished, by a mismatch or by a whole match.
		// Keep the longest border of the j characters that matched.
		record.fallback(i, j, f[j])
		shift := j - f[j]
		j = f[j]

		// No border is left to try, so no match includes T[i]. Go past it.
		if j == -1 {
			i++
			j = 0
		}

		// Stop if the text has run out.
		if !s.canStartPass(i, j) {
			return
		}
		record.shift(shift, i, j)
	}
}
