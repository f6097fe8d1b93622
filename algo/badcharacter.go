package algo

// badCharacter is Boyer-Moore as many courses teach it, with that rule alone.
// It brings the mismatched text character's last occurrence in the pattern under
// it. If that lies right of the mismatch it shifts by 1, and so may cost n×m:
//
//	a a a a a a
//	b a a         T[0] = a last occurs at P[2]: 0 - 2 is no shift
//	  b a a
type badCharacter struct {
	*Search
	last charTable
}

func newBadCharacter(s *Search) matcher { return &badCharacter{s, lastOccurrences(s)} }

func (*badCharacter) traits() traits { return traits{rightToLeft: true, neverOverhangs: true} }

func (s *badCharacter) search(end, _ int, record *recorder) {
	s.searchFromRight(end, record, s.shiftAfter)
}

func (s *badCharacter) shiftAfter(i, j int, found bool) int {
	if found {
		return 1
	}
	return max(1, j-s.last.of(i))
}

func (s *badCharacter) shiftTables() []ShiftTable { return []ShiftTable{s.last.table()} }

func (s *badCharacter) rules(ended Pass) []Rule {
	if ended.Outcome == Found {
		return []Rule{{Name: "after-match", Shift: 1, Table: -1, I: -1}}
	}

	rule := badCharacterRule(&s.last, ended)
	if rule.Shift < 1 {
		return []Rule{rule, {Name: "at-least-one", Shift: 1, Table: -1, I: -1}}
	}
	return []Rule{rule}
}

func badCharacterRule(last *charTable, ended Pass) Rule {
	i := ended.Offset + ended.Last
	return Rule{Name: "bad-character", Shift: ended.Last - last.of(i), Entry: last.entry(i), I: i}
}
