package narrate_test

import (
	"fmt"
	"strconv"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
)

// This file has the search oracle's sentences for fallbacks and shifts.

func (o *searchOracle) fallback() string {
	k := o.pass.matched
	border := failure(o.pattern, o.kind, k)
	lookup := o.book.lookup(o.pattern, o.kind, k)

	switch {
	case o.options.Algorithm == algo.DFA:
		return o.say("The next match may overlap this one.\n"+
			"So the DFA goes on from state %d, the restart state of its last.", border)
	case o.pass.found && border > 0:
		return o.say("The match starts and ends with %s, so the next may overlap it.\n"+
			"The table is used again: %s.", quoted(o.pattern[:border], canvas.Border), lookup)
	case o.pass.found:
		return o.say("%q has no border, so the next match can't overlap this one.\n"+
			"The table is used again, and says so: %s.", o.pattern, lookup)
	case k == 0 && o.book.sentinel:
		return o.say("Nothing is matched: %s, which means \"before the start\".\n"+
			"No match begins here, and i has to move on.", lookup)
	case k == 0:
		return message("search.nothing_matched")
	default:
		return o.fallbackAtMismatch(k, border, lookup)
	}
}

func (o *searchOracle) fallbackAtMismatch(k, border int, lookup string) string {
	matched := o.pattern[:k]
	failed := quoted(o.pattern[k:k+1], canvas.Mismatched)

	switch {
	case border < 0:
		return o.say("nextval passes over every border of %q, the empty one too.\n"+
			"Each is followed by %s, which has just failed. So %s, and i has to move on.", matched, failed, lookup)
	case border < failure(o.pattern, algo.Next, k):
		return o.say("The longest border of %q is followed by %s, which has just failed.\n"+
			"So nextval passes over it: %s.", matched, failed, lookup)
	case border == 0:
		return o.say("What matched, %q, has no border, so none of it can stay.\n", matched) + o.resumption(k, lookup)
	default:
		chip := quoted(matched[:border], canvas.Border)
		return o.say("What matched starts and ends with %s: border length %d.\n", chip, border) +
			o.resumption(k, lookup)
	}
}

func (o *searchOracle) resumption(k int, lookup string) string {
	i := o.lastRead + o.book.base
	if o.book.firstEntry == 1 {
		return o.say("The last to match was at j-1 = %d, so %s; i stays at %d.", k-1+o.book.base, lookup, i)
	}
	return o.say("So %s, and i stays at %d.", lookup, i)
}

func (o *searchOracle) shift() string {
	switch o.options.Algorithm {
	case algo.Naive:
		return o.naiveShift()
	case algo.KMP, algo.KMPNextval:
		return o.kmpShift()
	case algo.DFA:
		return o.dfaShift()
	case algo.RabinKarp:
		return o.roll()
	default:
		by, rules := o.rules()
		return o.say("Shift = %d.\n%s", by, rules)
	}
}

func (o *searchOracle) pointedI(i int) string { return pointed(strconv.Itoa(i + o.book.base)) }

func (o *searchOracle) resumeIndex(j int) string {
	return " Resume index: " + pointed(fmt.Sprint("j = ", j+o.book.base)) + "."
}

func (o *searchOracle) naiveShift() string {
	i := o.ended.offset + 1
	if i >= o.lastRead {
		return o.say("Shift = 1.\nThe next pass begins at i = %s.", o.pointedI(i)) + o.resumeIndex(0)
	}

	from := o.lastRead
	if o.ended.found {
		from++
	}
	return o.say("Shift = 1, and i goes BACK from %d to %s.\n", from+o.book.base, o.pointedI(i)) +
		"It reads again what it has already seen." + o.resumeIndex(0)
}

func (o *searchOracle) kmpShift() string {
	k := o.ended.matched
	border := failure(o.pattern, o.kind, k)
	i := o.ended.offset + k

	switch {
	case k == 0:
		return o.say("Shift = 1: i moves on to %s.\n", o.pointedI(i+1)) + strings.TrimSpace(o.resumeIndex(0))
	case border < 0:
		return o.say("Shift = %d matched + 1 = %d, right past the mismatch.\ni moves on to %s.",
			k, k+1, o.pointedI(i+1)) + o.resumeIndex(0)
	case border == 0:
		return o.say("Shift = %d matched - 0 border = %d.\ni stays at %s.", k, k, o.pointedI(i)) + o.resumeIndex(0)
	default:
		known := quoted(o.pattern[:border], canvas.Border)
		return o.say("Shift = %d matched - %d border = %d.\n%s is known to match, and i stays at %s.",
			k, border, k-border, known, o.pointedI(i)) + o.resumeIndex(border)
	}
}

func (o *searchOracle) dfaShift() string {
	i := o.lastRead + 1
	read := i - o.ended.offset
	state := dfaState(o.pattern, o.text[o.ended.offset+1:i])

	return o.say("Shift = %d read in this pass - %d still matched = %d.\nThe DFA goes on in state %d, with i = %s.",
		read, state, read-state, state, o.pointedI(i))
}

// rules returns the shift of an algorithm that has rules, and what they say.
func (o *searchOracle) rules() (int, string) {
	switch algorithm := o.options.Algorithm; {
	case algorithm == algo.Sunday:
		return o.nextCharacterRule()
	case algorithm == algo.Horspool:
		return o.lastCharacterRule()
	case algorithm == algo.BadCharacter && o.ended.found:
		return 1, o.say("After a match no character is bad, so it shifts by 1.")
	case algorithm == algo.BadCharacter:
		by, words := o.badCharacterRule()
		if by < 1 {
			return 1, words + o.say(" But the pattern must move right, by at least 1.")
		}
		return by, words
	case o.ended.found:
		m := len(o.pattern)
		period := m - failure(o.pattern, algo.Next, m)
		return period, o.say("After a match, shift by the pattern's period, %d: no match can begin sooner.", period)
	default:
		bad, words := o.badCharacterRule()
		j := o.lastRead - o.ended.offset
		good := goodSuffixShift(o.pattern, j)
		by := max(bad, good)
		return by, words + o.say(" Good suffix: good[%d] = %d. The larger, %d, is taken.", j+o.book.base, good, by)
	}
}

// last returns the position at which T[i] last occurs in the pattern, as the book numbers it.
func (o *searchOracle) last(i int) int {
	return strings.LastIndexByte(o.pattern, o.text[i]) + o.book.base
}

func subtraction(a, b int) string {
	if b < 0 {
		return fmt.Sprintf("%d - (%d) = %d", a, b, a-b)
	}
	return fmt.Sprintf("%d - %d = %d", a, b, a-b)
}

func (o *searchOracle) badCharacterRule() (int, string) {
	i := o.lastRead
	j := i - o.ended.offset + o.book.base
	last := o.last(i)

	return j - last, o.say("Bad character %s has last = %d, which allows %s.",
		o.t(i, canvas.Accent), last, subtraction(j, last))
}

func (o *searchOracle) nextCharacterRule() (int, string) {
	i := o.ended.offset + len(o.pattern)
	end := len(o.pattern) + o.book.base
	last := o.last(i)

	return end - last, o.say("Just past the pattern stands %s, which has last = %d. Shift = %s.",
		o.t(i, canvas.Accent), last, subtraction(end, last))
}

func (o *searchOracle) lastCharacterRule() (int, string) {
	m := len(o.pattern)
	i := o.ended.offset + m - 1
	by := m - 1 - strings.LastIndexByte(o.pattern[:m-1], o.text[i])
	window := "The window ends in " + o.t(i, canvas.Accent) + ". "

	if by == m {
		return m, window + o.say("The pattern has none before its end, so it slides past: its whole length, %d.", m)
	}
	return by, window + o.say("Not counting the pattern's end, "+
		"the last such character is %d before it, and slides under.", by)
}

// goodSuffixShift returns the least shift that keeps P[j+1:] matched, and doesn't
// put the same character where P[j] has failed.
func goodSuffixShift(pattern string, j int) int {
	for by := 1; ; by++ {
		fits := j < by || pattern[j-by] != pattern[j]
		for k := max(j+1, by); k < len(pattern); k++ {
			fits = fits && pattern[k-by] == pattern[k]
		}
		if fits {
			return by
		}
	}
}
