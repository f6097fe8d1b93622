package notation

import (
	"fmt"
	"strconv"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/locale"
)

// maxTerms is the most terms of a hash's sum that are written in full.
const maxTerms = 8

// Decimal writes a number as it stands in a sum, without grouping.
func Decimal(value uint64) string { return strconv.FormatUint(value, 10) }

// RollArgs returns the numbers that roll a window on, as a message's arguments.
func (n Notation) RollArgs(w algo.Window) locale.Args {
	return locale.Args{
		"hash":    Decimal(w.Value),
		"out":     n.charWithValue(w.RollingHash, w.Offset),
		"in":      n.charWithValue(w.RollingHash, w.Offset+w.M),
		"weight":  Decimal(w.Weight),
		"base":    Decimal(w.Base),
		"modulus": Decimal(w.Modulus),
	}
}

// charWithValue writes what T[i] is worth: "a" = 97, or for a digit just the digit.
func (n Notation) charWithValue(hash *algo.RollingHash, i int) string {
	value := hash.TextValue(i)
	if hash.ByDigit {
		return Decimal(value)
	}
	return n.Char(string(rune(value))) + " = " + Decimal(value)
}

// Leaving writes how a window's first character is taken out of its hash: 4 - 5×10.
func (n Notation) Leaving(w algo.Window) string {
	return fmt.Sprintf("%d - %d%s%d", w.Value, w.TextValue(w.Offset), n.Glyphs.Times, w.Weight)
}

// Entering writes how the character after a window is added to the rest of its hash: 9×10 + 1.
func (n Notation) Entering(w algo.Window, rest string) string {
	return fmt.Sprintf("%s%s%d + %d", rest, n.Glyphs.Times, w.Base, w.TextValue(w.Offset+w.M))
}

// Powers writes the sum that defines a hash, from the value of each character:
// 3×10 + 6. It leaves out the middle of a long sum.
func (n Notation) Powers(hash *algo.RollingHash, value func(j int) uint64) string {
	return n.sumOfPowers(hash, value, maxTerms)
}

// OuterPowers writes only the first and the last of those terms: 3×10^2 + … + 6.
func (n Notation) OuterPowers(hash *algo.RollingHash, value func(j int) uint64) string {
	return n.sumOfPowers(hash, value, 2)
}

// sumOfPowers writes every term if there are at most limit, and otherwise the outer two.
func (n Notation) sumOfPowers(hash *algo.RollingHash, value func(j int) uint64, limit int) string {
	last := hash.M - 1
	term := func(j int) string { return n.timesPower(value(j), hash.Base, last-j) }

	if hash.M > limit {
		return term(0) + " + " + n.Glyphs.Ellipsis + " + " + term(last)
	}

	terms := make([]string, hash.M)
	for j := range terms {
		terms[j] = term(j)
	}
	return strings.Join(terms, " + ")
}

// timesPower writes one term of a sum: 3, 3×10 or 3×10^2.
func (n Notation) timesPower(value, base uint64, exponent int) string {
	switch exponent {
	case 0:
		return Decimal(value)
	case 1:
		return fmt.Sprintf("%d%s%d", value, n.Glyphs.Times, base)
	default:
		return fmt.Sprintf("%d%s%d^%d", value, n.Glyphs.Times, base, exponent)
	}
}

// Power writes what a window's first character is multiplied by: 10^1.
func Power(hash *algo.RollingHash) string { return fmt.Sprintf("%d^%d", hash.Base, hash.M-1) }

// Remainder writes a sum modulo the hash's modulus: (3×10 + 6) mod 11.
func Remainder(hash *algo.RollingHash, sum string) string {
	if strings.ContainsAny(sum, "+-") {
		sum = "(" + sum + ")"
	}
	return sum + " mod " + Decimal(hash.Modulus)
}

// HashTest writes whether a window's hash is the pattern's: 4 ≠ 3.
func (n Notation) HashTest(window, pattern uint64) string {
	if window == pattern {
		return Decimal(window) + " = " + Decimal(pattern)
	}
	return Decimal(window) + " " + n.Glyphs.NotEqual + " " + Decimal(pattern)
}
