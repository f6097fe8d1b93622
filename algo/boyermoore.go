package algo

import "slices"

// boyerMoore compares from right to left, and shifts by the larger of what the
// mismatched text character and the matched suffix allow. It often reads only
// part of the text:
//
//	a b a a b a a b c
//	a b a a b c         T[5] = a last occurs at P[3]: shift 2
//	    a b a a b c
type boyerMoore struct {
	*Search
	last byCharacter
	// good[j] is the least shift that keeps P[j+1:] matched and puts another
	// character where P[j] was. For abaabc it is 6 6 6 6 6 1.
	good        []int
	period      int
	comparisons int
}

func newBoyerMoore(s *Search) matcher {
	bm := &boyerMoore{Search: s, last: lastOccurrences(s)}
	p, m := s.p, len(s.p)

	// This is next's construction in a mirror: border[i] is where the longest
	// border of the suffix P[i:] starts. A border that fails to extend is
	// just a reoccurrence of a suffix with another character before it.
	shift, border := make([]int, m+1), make([]int, m+1)
	border[m] = m + 1
	for i, j := m, m+1; i > 0; {
		for ; j <= m; j = border[j] {
			if bm.comparisons++; p[i-1] == p[j-1] {
				break
			}
			if shift[j] == 0 {
				shift[j] = j - i
			}
		}
		i, j = i-1, j-1
		border[i] = j
	}
	// Elsewhere, line up the longest border of P that fits in the suffix.
	for i, j := 0, border[0]; i <= m; i++ {
		if shift[i] == 0 {
			shift[i] = j
		}
		if i == j {
			j = border[j]
		}
	}
	bm.period, bm.good = shift[0], shift[1:]
	return bm
}

func (s *boyerMoore) traits() traits {
	return traits{tableComparisons: s.comparisons, rightToLeft: true, neverOverhangs: true}
}

func (s *boyerMoore) runs(i, _ int, yield func(run) bool) bool {
	return s.runsFromTheRight(i, yield, func(last run) int {
		if last.equal {
			return s.period
		}
		return max(last.j-s.last.of(last.i), s.good[last.j])
	})
}

func (s *boyerMoore) shiftTables() []ShiftTable {
	return []ShiftTable{s.last.table(), {Name: "good", Values: slices.Clone(s.good)}}
}

func (s *boyerMoore) rules(ended Pass) []Rule {
	if ended.Outcome == Found {
		return []Rule{{Name: "period", Shift: s.period, Table: -1, I: -1}}
	}
	return []Rule{badCharacterRule(&s.last, ended), {Name: "good-suffix", Shift: s.good[ended.Last], Table: 1, Entry: ended.Last, I: -1}}
}
