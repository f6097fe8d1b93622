package narrate

import (
	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/notation"
)

// HashTest tells how a window's hash stands to the pattern's.
func HashTest(n notation.Notation, w algo.Window) string {
	tested := n.AsCompared(w.IsHit())
	facts := locale.Args{"window": tested.Inked(notation.Decimal(w.Value)), "pattern": tested.Inked(notation.Decimal(w.Pattern))}
	return n.Say(pick(w.IsHit(), "rolling.equal", "rolling.differs"), facts)
}

// Roll tells how the hash of a window becomes that of the next.
func Roll(n notation.Notation, text *algo.Text, w algo.Window) string {
	moved := n.AsCurrent()
	return n.Say("rolling.roll", locale.Args{
		"out": moved.Char(text.At(w.Offset)), "in": moved.Char(text.At(w.Offset + w.M)),
		"sum": notation.Remainder(w.RollingHash, n.Entering(w, "("+n.Leaving(w)+")")), "hash": n.Pointed(notation.Decimal(w.Next().Value)),
	})
}

// FirstWindow tells how the first window's hash is made.
func FirstWindow(n notation.Notation, w algo.Window) string {
	return n.Say("rolling.first", locale.Args{"sum": notation.Remainder(w.RollingHash, n.Powers(w.RollingHash, w.TextValue)), "hash": notation.Decimal(w.Value)})
}

// HashOfPattern tells how hashes are made, and what the pattern's is.
func HashOfPattern(n notation.Notation, h *algo.RollingHash) string {
	return n.Sentences(Values(n, h), n.Say("rolling.defined", locale.Args{
		"sum": notation.Remainder(h, n.Powers(h, h.PatternValue)), "hash": notation.Decimal(h.Pattern), "power": notation.Remainder(h, notation.Power(h)), "weight": notation.Decimal(h.Weight),
	}))
}

// Values says what number a character stands for.
func Values(n notation.Notation, h *algo.RollingHash) string {
	return n.Word(pick(h.ByDigit, "rolling.by_digit", "rolling.by_code"))
}

// FalseHit tells of the nth window that had the pattern's hash and was not the pattern.
func FalseHit(n notation.Notation, search *algo.Search, offset int, nth int64) string {
	pattern := search.Pattern()
	return n.Say("rolling.false_hit", locale.Args{
		"n": locale.Grouped(nth), "window": n.AsCompared(false).Quote(search.Text().Slice(offset, offset+pattern.Len())), "pattern": n.Prefix(pattern, pattern.Len()),
	})
}

// HashWork parts the work of a search that hashes into comparisons and hash tests.
func HashWork(n notation.Notation, r Result) string {
	return n.Say("rolling.made", locale.Args{"name": n.Runner(r.Search), "work": r.effort(n)})
}

// FalseHits says how many such a search had, and with what hash.
func FalseHits(n notation.Notation, r Result) string {
	h := r.RollingHash()
	return n.Say("rolling.totals", locale.Args{
		"name": n.Runner(r.Search), "false_hits": n.Count("amount.false_hits", r.FalseHits), "base": notation.Decimal(h.Base), "modulus": notation.Decimal(h.Modulus),
	})
}
