package algo

// sunday compares from left to right. However a pass ends, the character just
// past the window must be part of the next match, so it shifts that
// character's last occurrence in the pattern under it:
//
//	a b a a b a a b c
//	a b a a b c         T[6] = a last occurs at P[3]: shift 6 - 3
//	      a b a a b c
type sunday struct {
	*Search
	last byCharacter
}

func newSunday(s *Search) matcher { return &sunday{s, lastOccurrences(s)} }

func (*sunday) traits() traits { return traits{neverOverhangs: true} }

func (s *sunday) runs(i, j int, yield func(run) bool) bool {
	n, m := len(s.t), len(s.p)
	text := s.scanner()
	for {
		offset, last := i-j, text.scan(i, j)
		if !yield(last) {
			return false
		}
		if last.equal {
			if ok := yield(matched(offset, m)); !ok || !s.options.All {
				return ok
			}
		}
		if offset+m == n {
			return true
		}
		by := s.shiftFrom(offset)
		if i, j = offset+by, 0; !s.canStart(i, j) {
			return true
		}
		if !yield(shifted(by, i, j)) {
			return false
		}
	}
}

func (s *sunday) shiftFrom(offset int) int { return len(s.p) - s.last.of(offset+len(s.p)) }

func (s *sunday) shiftTables() []ShiftTable { return []ShiftTable{s.last.table()} }

func (s *sunday) rules(ended Pass) []Rule {
	i := ended.Offset + len(s.p)
	return []Rule{{Name: "next-character", Shift: s.shiftFrom(ended.Offset), Entry: s.last.entry(i), I: i}}
}
