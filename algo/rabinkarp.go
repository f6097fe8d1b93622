package algo

// rabinKarp tries every alignment, but compares characters only where the
// window's hash is the pattern's. Each hash follows from the one before:
//
//	5 9 1 4 6     base 10, modulus 11; 36 hashes to 3
//	3 6           59 hashes to 4
//	  3 6         91 hashes to 3, but 9 is not 3: a false hit
type rabinKarp struct {
	*Search
	hash *RollingHash
}

func newRabinKarp(s *Search) matcher { return rabinKarp{s, newRollingHash(s)} }

func (rabinKarp) traits() traits { return traits{neverOverhangs: true} }

func (s rabinKarp) search(offset, _ int, record *recorder) {
	shortcut := s.shortcutFromLeft(record)

	for window := s.hash.At(offset); !record.stopped; window = window.Next() {
		record.hash(window)

		if window.IsHit() {
			// Different strings can share a hash, so the characters decide.
			i, j := shortcut.skipEqual(window.Offset, 0)
			found := s.equal(i, j)
			record.compare(i, j, found)

			if found {
				record.match(window.Offset, len(s.p))
			} else {
				record.falseHit(i, j)
			}
			if found && !s.options.All {
				return
			}
		}

		if !s.canStartPass(window.Offset+1, 0) {
			return
		}
		record.shift(1, window.Offset+1, 0)
	}
}
