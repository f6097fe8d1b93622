package algo

// A shiftRule says how far to shift after a pass whose last comparison was of
// T[i] and P[j]. found tells a whole match from a mismatch.
type shiftRule func(i, j int, found bool) int

// searchFromRight is the loop of Boyer-Moore and its simpler forms, which differ
// only in how far they shift. Its first pass has the pattern's end under T[end].
func (s *Search) searchFromRight(end int, record *recorder, shiftAfter shiftRule) {
	m := len(s.p)
	shortcut := rightShortcut{Search: s, record: record}

	for !record.stopped {
		// A pass goes left until a pair differs, or until it reaches P[0].
		i, j := shortcut.skipEqual(end)
		found := s.equal(i, j)
		record.compare(i, j, found)

		if found {
			record.match(i, m)
			if !s.options.All {
				return
			}
		}

		shift := shiftAfter(i, j, found)
		end += shift
		if !s.canStartPass(end, m-1) {
			return
		}
		record.shift(shift, end, m-1)
	}
}
