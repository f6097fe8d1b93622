package algo

// horspool compares from right to left. However a pass ends, it shifts by the
// text character under the pattern's end, until an equal one lies under that:
//
//	a b a a b a a b c
//	a b a a b c         T[5] = a last occurs 2 before the end: shift 2
//	    a b a a b c
type horspool struct {
	*Search
	// shift is how far each character last occurs from the pattern's end, not
	// counting the end itself, or m. For abaabc: a 2, b 1, c 6.
	shift charTable
}

func newHorspool(s *Search) matcher {
	m := len(s.p)
	shift := newCharTable(s, ShiftTable{Name: "shift"}, m)
	for j := range m - 1 {
		shift.set(j, m-1-j)
	}
	return &horspool{s, shift}
}

func (*horspool) traits() traits { return traits{rightToLeft: true, neverOverhangs: true} }

func (s *horspool) search(end, _ int, record *recorder) { s.searchFromRight(end, record, s.shiftAfter) }

func (s *horspool) shiftAfter(i, j int, _ bool) int {
	windowEnd := i - j + len(s.p) - 1
	return s.shift.of(windowEnd)
}

func (s *horspool) shiftTables() []ShiftTable { return []ShiftTable{s.shift.table()} }

func (s *horspool) rules(ended Pass) []Rule {
	i := ended.Offset + len(s.p) - 1
	rule := Rule{Name: "last-character", Shift: s.shift.of(i), Entry: s.shift.entry(i), I: i}
	if rule.Shift == len(s.p) {
		rule.Name = "whole-length"
	}
	return []Rule{rule}
}
