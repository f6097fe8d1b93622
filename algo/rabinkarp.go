package algo

import (
	"cmp"
	"unicode/utf8"

	"kmpviz/internal/rolling"
	"kmpviz/internal/unlisted"
)

// rabinKarp tries every alignment, but compares characters only where the
// window's hash is the pattern's. Each hash follows from the one before:
//
//	5 9 1 4 6     base 10, modulus 11; 36 hashes to 3
//	3 6           59 hashes to 4
//	  3 6         91 hashes to 3, but 9 is not 3: a false hit
type rabinKarp struct {
	*Search
	hash *rolling.Hash
}

// hashing lets the views show a search's arithmetic.
type hashing = unlisted.Field[rolling.Hash]

func newRabinKarp(s *Search) matcher {
	hash := unlisted.In(&s.hashing)
	hash.M, hash.ByDigit = len(s.p), isAllDigits(s.text) && isAllDigits(s.pattern.Text)
	zero, usualBase := '\x00', int64(256)
	if hash.ByDigit {
		zero, usualBase = '0', 10
	}
	valuesIn := func(text *Text) func(int) uint64 {
		values := make([]uint64, len(text.alphabet))
		for c, char := range text.alphabet {
			first, _ := utf8.DecodeRuneInString(s.pattern.key(char)) // so that equal characters hash alike
			values[c] = uint64(first - zero)
		}
		return func(position int) uint64 { return values[text.symbols[position]] }
	}
	inRange := func(given, usual int64) uint64 {
		return uint64(min(max(cmp.Or(given, usual), rolling.Least), rolling.Most))
	}
	hash.T, hash.P = valuesIn(s.text), valuesIn(s.pattern.Text)
	hash.Base, hash.Modulus = inRange(s.options.Base, usualBase), inRange(s.options.Modulus, rolling.UsualModulus)
	hash.Prepare()
	return rabinKarp{s, hash}
}

func isAllDigits(text *Text) bool {
	for _, char := range text.alphabet {
		if len(char) > 1 || char < "0" || char > "9" {
			return false
		}
	}
	return true
}

func (rabinKarp) traits() traits { return traits{neverOverhangs: true} }

func (s rabinKarp) runs(i, _ int, yield func(run) bool) bool {
	text := s.scanner()
	for window := s.hash.At(i); ; window = window.Next() {
		if !yield(hashed(window)) {
			return false
		}
		if window.IsHit() {
			last := text.scan(window.Offset, 0) // while T[i] == P[j]: i++, j++
			if !yield(last) || !last.equal && !yield(hitFalsely(last.i, last.j)) {
				return false
			}
			if last.equal {
				if ok := yield(matched(window.Offset, len(s.p))); !ok || !s.options.All {
					return ok
				}
			}
		}
		if !s.canStart(window.Offset+1, 0) {
			return true
		}
		if !yield(shifted(1, window.Offset+1, 0)) {
			return false
		}
	}
}
