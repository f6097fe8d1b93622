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
	last charTable
}

func newSunday(s *Search) matcher { return &sunday{s, lastOccurrences(s)} }

func (*sunday) traits() traits { return traits{neverOverhangs: true} }

func (s *sunday) search(offset, _ int, record *recorder) {
	n, m := s.t.len(), len(s.p)
	shortcut := s.shortcutFromLeft(record)

	for !record.stopped {
		// A pass goes right until a pair differs, or until it reaches the pattern's end.
		i, j := shortcut.skipEqual(offset, 0)
		found := s.equal(i, j)
		record.compare(i, j, found)

		if found {
			record.match(offset, m)
			if !s.options.All {
				return
			}
		}

		// No character lies past the last window.
		if offset+m == n {
			return
		}

		shift := s.shiftFrom(offset)
		offset += shift
		if !s.canStartPass(offset, 0) {
			return
		}
		record.shift(shift, offset, 0)
	}
}

func (s *sunday) shiftFrom(offset int) int { return len(s.p) - s.last.of(offset+len(s.p)) }

func (s *sunday) shiftTables() []ShiftTable { return []ShiftTable{s.last.table()} }

func (s *sunday) rules(ended Pass) []Rule {
	i := ended.Offset + len(s.p)
	return []Rule{{Name: "next-character", Shift: s.shiftFrom(ended.Offset), Entry: s.last.entry(i), I: i}}
}
