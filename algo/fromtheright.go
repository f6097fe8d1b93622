package algo

// runsFromTheRight is the loop of Boyer-Moore and its simpler forms, from the
// pass whose window ends at T[end]. They differ only in how far they shift
// after a pass's last comparison, which is equal only if all of P has matched.
func (s *Search) runsFromTheRight(end int, yield func(run) bool, shiftAfter func(last run) int) bool {
	m, text := len(s.p), leftScanner{Search: s}
	for {
		last := text.scan(end) // while T[i] == P[j]: i--, j--
		if !yield(last) {
			return false
		}
		if last.equal {
			if ok := yield(matched(last.i, m)); !ok || !s.options.All {
				return ok
			}
		}
		by := shiftAfter(last)
		if end += by; !s.canStart(end, m-1) {
			return true
		}
		if !yield(shifted(by, end, m-1)) {
			return false
		}
	}
}
