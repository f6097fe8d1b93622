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
	last charTable
	// good[j] is the least shift that keeps P[j+1:] matched and puts another
	// character where P[j] was. For abaabc it is 6 6 6 6 6 1.
	good        []int
	period      int // the shift after a match
	comparisons int // spent on building good
}

func newBoyerMoore(s *Search) matcher {
	shifts, comparisons := goodSuffixShifts(s.p)
	return &boyerMoore{
		Search:      s,
		last:        lastOccurrences(s),
		good:        shifts[1:],
		period:      shifts[0],
		comparisons: comparisons,
	}
}

// goodSuffixShifts returns the shift once the suffix P[i:] has matched, for each i up to m.
func goodSuffixShifts(p []symbol) (shifts []int, comparisons int) {
	m := len(p)
	shifts = make([]int, m+1)

	// This is buildNext in a mirror: border[i] is where the longest border of P[i:] starts.
	border := make([]int, m+1)
	border[m] = m + 1
	for i := m; i > 0; i-- {
		j := border[i]
		for j <= m {
			comparisons++
			if p[i-1] == p[j-1] {
				break
			}

			// The suffix P[j:] occurs again at i, with another character before it.
			if shifts[j] == 0 {
				shifts[j] = j - i
			}
			j = border[j]
		}
		border[i-1] = j - 1
	}

	// Where a suffix doesn't occur again, line up the longest border of P that fits in it.
	j := border[0]
	for i := range shifts {
		if shifts[i] == 0 {
			shifts[i] = j
		}
		if i == j {
			j = border[j]
		}
	}
	return shifts, comparisons
}

func (s *boyerMoore) traits() traits {
	return traits{tableComparisons: s.comparisons, rightToLeft: true, neverOverhangs: true}
}

func (s *boyerMoore) search(end, _ int, record *recorder) {
	s.searchFromRight(end, record, s.shiftAfter)
}

func (s *boyerMoore) shiftAfter(i, j int, found bool) int {
	if found {
		return s.period
	}
	return max(j-s.last.of(i), s.good[j])
}

func (s *boyerMoore) shiftTables() []ShiftTable {
	return []ShiftTable{s.last.table(), {Name: "good", Values: slices.Clone(s.good)}}
}

func (s *boyerMoore) rules(ended Pass) []Rule {
	if ended.Outcome == Found {
		return []Rule{{Name: "period", Shift: s.period, Table: -1, I: -1}}
	}

	goodSuffix := Rule{Name: "good-suffix", Shift: s.good[ended.Last], Table: 1, Entry: ended.Last, I: -1}
	return []Rule{badCharacterRule(&s.last, ended), goodSuffix}
}
