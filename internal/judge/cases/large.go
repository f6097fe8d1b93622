package cases

import (
	"math/rand/v2"
	"slices"
	"strings"
)

// A Family is a kind of case that can be made at any size.
type Family uint8

// The families. All but the first are some slow algorithm's worst case. If
// there is only one match, it comes last, so that the whole text is read.
const (
	Harmless   Family = iota // random letters
	NearMisses               // a…aba…a in a…a, which is slow from either end
	Periodic                 // ab…abc in ab…ab
	Overlaps                 // a…a in a longer run
	Fibonacci                // the longest chains of fallbacks
)

// Families returns every family, the harmless one first.
func Families() []Family { return []Family{Harmless, NearMisses, Periodic, Overlaps, Fibonacci} }

// At returns the family's case of the given lengths.
func (f Family) At(size Limits, seed uint64) Case {
	n, m := size.N, size.M
	var filler, pattern string
	switch f {
	case Harmless:
		r := rand.New(rand.NewPCG(seed, uint64(n)))
		filler, pattern = letters(r, alphabet, n), letters(r, alphabet, m)
	case NearMisses:
		filler, pattern = strings.Repeat("a", n), strings.Repeat("a", m/2)+"b"+strings.Repeat("a", m-m/2-1)
	case Periodic:
		filler = strings.Repeat("ab", n/2+1)
		filler, pattern = filler[(n-m)%2:], filler[:m-1]+"c"
	case Overlaps:
		run := min(4*m, n) // more would only be more to print
		return Case{strings.Repeat("b", n-run) + strings.Repeat("a", run), strings.Repeat("a", m)}
	case Fibonacci:
		return Case{fibonacci(n), fibonacci(m)}
	}
	return Case{filler[:n-m] + pattern, pattern}
}

// Ladder returns sizes that quadruple, from one that even a cubic program can
// do up to the limits.
func (l Limits) Ladder() []Limits {
	rungs := []Limits{{l.N, min(l.M, l.N/2)}}
	for top := rungs[0]; top.N >= 2000 || top.M >= 200; {
		top = Limits{top.N / 4, max(top.M/4, LeastLimit)}
		rungs = append(rungs, top)
	}
	slices.Reverse(rungs)
	if l.M > l.N/2 { // which leaves too few alignments to be a worst case
		rungs = append(rungs, Limits{l.N, min(l.M, l.N)})
	}
	return rungs
}
