package notation

import (
	"fmt"
	"strconv"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/locale"
)

// Decimal writes a number as it stands in a sum, without grouping.
func Decimal(value uint64) string { return strconv.FormatUint(value, 10) }

// RollFacts returns the numbers that roll a window on, for a message.
func (n Notation) RollFacts(w algo.Window) locale.Args {
	valued := func(i int) string {
		if w.ByDigit {
			return Decimal(w.TextValue(i))
		}
		return n.Char(string(rune(w.TextValue(i)))) + " = " + Decimal(w.TextValue(i))
	}
	return locale.Args{
		"hash": Decimal(w.Value), "out": valued(w.Offset), "in": valued(w.Offset + w.M),
		"weight": Decimal(w.Weight), "base": Decimal(w.Base), "modulus": Decimal(w.Modulus),
	}
}

// Leaving writes how a window's first character is taken out of its hash: 4 - 5×10.
func (n Notation) Leaving(w algo.Window) string {
	return fmt.Sprintf("%d - %d%s%d", w.Value, w.TextValue(w.Offset), n.Glyphs.Times, w.Weight)
}

// Entering writes how the character after a window is added to what is left: 9×10 + 1.
func (n Notation) Entering(w algo.Window, left string) string {
	return fmt.Sprintf("%s%s%d + %d", left, n.Glyphs.Times, w.Base, w.TextValue(w.Offset+w.M))
}

// Powers writes the sum that defines a hash, from the value of each character:
// 3×10 + 6. Of a long one it leaves out the middle.
func (n Notation) Powers(h *algo.RollingHash, value func(j int) uint64) string {
	const mostTerms = 8
	return n.powers(h, value, mostTerms)
}

// OuterPowers writes only the first and the last of those terms.
func (n Notation) OuterPowers(h *algo.RollingHash, value func(j int) uint64) string {
	return n.powers(h, value, 2)
}

func (n Notation) powers(h *algo.RollingHash, value func(j int) uint64, most int) string {
	var terms []string
	for j := 0; j < h.M; j++ {
		term := Decimal(value(j))
		if power := h.M - 1 - j; power > 1 {
			term += fmt.Sprintf("%s%d^%d", n.Glyphs.Times, h.Base, power)
		} else if power == 1 {
			term += n.Glyphs.Times + Decimal(h.Base)
		}
		if terms = append(terms, term); j == 0 && h.M > most {
			terms, j = append(terms, n.Glyphs.Cut), h.M-2
		}
	}
	return strings.Join(terms, " + ")
}

// Power writes what a window's first character is multiplied by: 10^1.
func Power(h *algo.RollingHash) string { return fmt.Sprintf("%d^%d", h.Base, h.M-1) }

// Remainder writes a sum as one to be taken modulo the hash's modulus.
func Remainder(h *algo.RollingHash, sum string) string {
	if strings.ContainsAny(sum, "+-") {
		sum = "(" + sum + ")"
	}
	return sum + " mod " + Decimal(h.Modulus)
}

// HashTest writes how a window's hash stands to the pattern's: 4 ≠ 3.
func (n Notation) HashTest(window, pattern uint64) string {
	if window == pattern {
		return Decimal(window) + " = " + Decimal(pattern)
	}
	return Decimal(window) + " " + n.Glyphs.NotEqual + " " + Decimal(pattern)
}
