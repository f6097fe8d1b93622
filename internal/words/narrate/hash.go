package narrate

import (
	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/notation"
)

// CharValues says what number a character stands for in a hash.
func CharValues(n notation.Notation, hash *algo.RollingHash) string {
	if hash.ByDigit {
		return n.Word("rolling.by_digit")
	}
	return n.Word("rolling.by_code")
}

// HashOfPattern tells how hashes are made, and what the pattern's is.
func HashOfPattern(n notation.Notation, hash *algo.RollingHash) string {
	definition := n.Say("rolling.defined", locale.Args{
		"sum":    notation.Remainder(hash, n.Powers(hash, hash.PatternValue)),
		"hash":   notation.Decimal(hash.Pattern),
		"power":  notation.Remainder(hash, notation.Power(hash)),
		"weight": notation.Decimal(hash.Weight),
	})
	return n.Sentences(CharValues(n, hash), definition)
}

// FirstWindow tells how the hash of the window at the text's start is made.
func FirstWindow(n notation.Notation, window algo.Window) string {
	hash := window.RollingHash

	return n.Say("rolling.first", locale.Args{
		"sum":  notation.Remainder(hash, n.Powers(hash, hash.TextValue)),
		"hash": notation.Decimal(window.Value),
	})
}

// Roll tells how the hash of a window becomes that of the next.
func Roll(n notation.Notation, text *algo.Text, window algo.Window) string {
	rest := "(" + n.Leaving(window) + ")"
	sum := n.Entering(window, rest)

	return n.Say("rolling.roll", locale.Args{
		"out":  n.AsCurrent().Char(text.At(window.Offset)),
		"in":   n.AsCurrent().Char(text.At(window.Offset + window.M)),
		"sum":  notation.Remainder(window.RollingHash, sum),
		"hash": n.Accented(notation.Decimal(window.Next().Value)),
	})
}

// HashTest tells whether a window's hash is the pattern's.
func HashTest(n notation.Notation, window algo.Window) string {
	tested := n.AsCompared(window.IsHit())
	args := locale.Args{
		"window":  tested.Highlighted(notation.Decimal(window.Value)),
		"pattern": tested.Highlighted(notation.Decimal(window.Pattern)),
	}

	if window.IsHit() {
		return n.Say("rolling.equal", args)
	}
	return n.Say("rolling.differs", args)
}

// FalseHit tells of the nth window that had the pattern's hash and was not the pattern.
func FalseHit(n notation.Notation, search *algo.Search, offset int, nth int64) string {
	m := search.Pattern().Len()
	window := search.Text().Slice(offset, offset+m)

	return n.Say("rolling.false_hit", locale.Args{
		"n":       locale.Grouped(nth),
		"window":  n.AsCompared(false).Quote(window),
		"pattern": n.Prefix(search.Pattern(), m),
	})
}

// HashWork says how many comparisons and how many hash tests a Rabin-Karp search made.
func HashWork(n notation.Notation, r Result) string {
	return n.Say("rolling.made", locale.Args{"name": n.AlgorithmOf(r.Search), "work": r.WorkInWords(n)})
}

// FalseHits says how many false hits a Rabin-Karp search had, and with what base and modulus.
func FalseHits(n notation.Notation, r Result) string {
	hash := r.RollingHash()

	return n.Say("rolling.totals", locale.Args{
		"name":       n.AlgorithmOf(r.Search),
		"false_hits": n.Count("amount.false_hits", r.FalseHits),
		"base":       notation.Decimal(hash.Base),
		"modulus":    notation.Decimal(hash.Modulus),
	})
}
