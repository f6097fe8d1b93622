// Package rolling is the arithmetic of Rabin-Karp's hash. The search and the
// sums that are shown for it both use it.
package rolling

// The range of a base and of a modulus. Within it nothing overflows.
const (
	Least = 2
	Most  = 1 << 32
)

// UsualModulus is small, so that false hits occur and sums can be checked by hand.
const UsualModulus = 101

// A Hash reads M characters as the digits of a number, highest first, and takes
// its remainder. With base 10 and modulus 11, 59 hashes to 4.
type Hash struct {
	Base, Modulus uint64
	M             int
	T, P          func(position int) uint64 // the values of the characters
	ByDigit       bool                      // whether those are digits, and not code points

	Weight  uint64 // of a window's first character: Base to the M-1, as a remainder
	Pattern uint64 // the pattern's hash
}

// Prepare works out the Weight and the Pattern.
func (h *Hash) Prepare() {
	h.Weight = 1
	for j := range h.M {
		if h.Pattern = h.appended(h.Pattern, h.P(j)); j > 0 {
			h.Weight = h.appended(h.Weight, 0)
		}
	}
}

// A Window is M characters of the text, and their hash.
type Window struct {
	*Hash
	Offset int
	Value  uint64
}

// At hashes the window at an offset from all its characters.
func (h *Hash) At(offset int) Window {
	w := Window{Hash: h, Offset: offset}
	for i := offset; i < offset+h.M; i++ {
		w.Value = h.appended(w.Value, h.T(i))
	}
	return w
}

// Range returns the hashes of the windows from one offset to another, both included.
func (h *Hash) Range(first, last int) []uint64 {
	w := h.At(first)
	values := []uint64{w.Value}
	for w.Offset < last {
		w = w.Next()
		values = append(values, w.Value)
	}
	return values
}

func (h *Hash) appended(hash, value uint64) uint64 { return (hash*h.Base + value) % h.Modulus }

// IsHit reports whether the window's hash is the pattern's.
func (w Window) IsHit() bool { return w.Value == w.Pattern }

// Rest returns the hash once the window's first character has left.
func (w Window) Rest() uint64 {
	return (w.Value + w.Modulus - w.T(w.Offset)*w.Weight%w.Modulus) % w.Modulus
}

// Next rolls the window on by one character.
func (w Window) Next() Window {
	return Window{w.Hash, w.Offset + 1, w.appended(w.Rest(), w.T(w.Offset+w.M))}
}
