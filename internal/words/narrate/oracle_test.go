package narrate_test

import (
	"fmt"
	"strconv"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
)

// Most tests here write out the whole English sentence that a step should have,
// with its colours, and with numbers that they work out by brute force. This file
// has what they share.

// A book is how a convention writes the table.
type book struct {
	convention algo.Convention
	table      string // its name for next
	base       int    // the number of the first position
	firstEntry int    // the first k for which it prints f[k]
	added      int    // what it adds to a border's length
	correction string // what its lookup adds to a value, to make a position
	sentinel   bool   // whether it can write f[0] = -1
	dropsLast  bool   // whether it leaves out f[m]
}

var books = []book{
	algo.PMT:         {convention: algo.PMT, table: "pmt", firstEntry: 1},
	algo.MinusOne:    {convention: algo.MinusOne, table: "next", firstEntry: 1, added: -1, correction: " + 1"},
	algo.Length:      {convention: algo.Length, table: "next"},
	algo.Shifted:     {convention: algo.Shifted, table: "next", sentinel: true, dropsLast: true},
	algo.Full:        {convention: algo.Full, table: "next", sentinel: true},
	algo.OneBased:    {convention: algo.OneBased, table: "next", base: 1, added: 1, sentinel: true, dropsLast: true},
	algo.ShiftedZero: {convention: algo.ShiftedZero, table: "next", dropsLast: true},
	algo.CLRS:        {convention: algo.CLRS, table: "pi", base: 1, firstEntry: 1, correction: " + 1"},
}

// nthBook takes the books in turn, so that many inputs cover them all.
func nthBook(k int) book { return books[k%len(books)] }

// forKind returns the book in which a kind of table is shown: nextval needs a sentinel.
func (b book) forKind(kind algo.TableKind) book {
	if kind == algo.Nextval && !b.sentinel {
		return books[algo.Shifted]
	}
	return b
}

// notation returns the notation to narrate with, in English and in colour.
func (b book) notation(kind algo.TableKind) notation.Notation {
	return english(b.convention).With(b.convention, kind).WithChips()
}

func english(convention algo.Convention) notation.Notation {
	return notation.New(language.English, false, convention)
}

// entry names f[k] of a kind of table.
func (b book) entry(kind algo.TableKind, k int) string {
	name := b.table
	if kind == algo.Nextval {
		name = "nextval"
	}
	return fmt.Sprintf("%s[%d]", name, k-b.firstEntry+b.base)
}

// lookup writes where j goes with k characters of a pattern matched.
func (b book) lookup(pattern string, kind algo.TableKind, k int) string {
	return pointed(fmt.Sprintf("j = %s%s = %d", b.entry(kind, k), b.correction, failure(pattern, kind, k)+b.base))
}

// element writes a position of the string called name, with its character.
func (b book) element(name, s string, i int, role canvas.Role) string {
	return fmt.Sprintf("%s[%d] = %s", name, i+b.base, quoted(s[i:i+1], role))
}

// nextCost follows the book's get_next, and returns its sentence about the cost.
func (b book) nextCost(pattern string) string {
	if !b.sentinel {
		return ""
	}

	last := len(pattern)
	if b.dropsLast {
		last--
	}

	comparisons, turns := 0, 0
	for i, j := 0, -1; i < last; turns++ {
		if j >= 0 {
			comparisons++
		}
		if j < 0 || pattern[i] == pattern[j] {
			i++
			j++
		} else {
			j = failure(pattern, algo.Next, j)
		}
	}

	costs := fmt.Sprintf("%s, or %d with its steps at j = %d.", amount(comparisons, "comparison"), turns, b.base-1)
	if b.dropsLast {
		return "A book's get_next stops an entry sooner: " + costs
	}
	return "A book's get_next makes " + costs
}

// failure returns f[k] from its definition.
func failure(pattern string, kind algo.TableKind, k int) int {
	for b := k - 1; b >= 0; b-- {
		isDoomed := kind == algo.Nextval && k < len(pattern) && pattern[b] == pattern[k]
		if pattern[:b] == pattern[k-b:k] && !isDoomed {
			return b
		}
	}
	return -1
}

// dfaState returns the length of the longest prefix of the pattern that ends what has been read.
func dfaState(pattern, read string) int {
	state := min(len(pattern), len(read))
	for pattern[:state] != read[len(read)-state:] {
		state--
	}
	return state
}

var algorithmNames = map[algo.Algorithm]string{
	algo.Naive:        "naive",
	algo.KMP:          "KMP",
	algo.KMPNextval:   "nextval",
	algo.DFA:          "DFA",
	algo.BoyerMoore:   "Boyer-Moore",
	algo.Sunday:       "Sunday",
	algo.BadCharacter: "bad-character",
	algo.Horspool:     "Horspool",
	algo.RabinKarp:    "Rabin-Karp",
}

func quoted(s string, role canvas.Role) string {
	if role == canvas.Plain {
		return `"` + s + `"`
	}
	return canvas.Chip(role, s)
}

func pointed(words string) string { return canvas.WithRole(canvas.Accent, words) }

func comparedRole(equal bool) canvas.Role {
	if equal {
		return canvas.Matched
	}
	return canvas.Mismatched
}

// amount words a count that is under a thousand.
func amount[N int | int64](count N, unit string) string {
	switch {
	case count == 1:
		return "1 " + unit
	case unit == "pass":
		return fmt.Sprintf("%d passes", count)
	default:
		return fmt.Sprintf("%d %ss", count, unit)
	}
}

// message returns an English message that has no numbers to check.
func message(id string) string { return locale.For(language.English).Word(id) }

// lines returns a narration with a line break after its point.
func lines(told narrate.Narration) string {
	if told.Detail == "" {
		return told.Point
	}
	return told.Point + "\n" + told.Detail
}

// A script writes expected sentences, and remembers each wording that it has used.
type script map[string]bool

func (s script) say(format string, args ...any) string {
	s[format] = true
	return fmt.Sprintf(format, args...)
}

// mustHaveUsed fails unless the inputs led to every one of a test's wordings.
func (s script) mustHaveUsed(t *testing.T, wordings int) {
	t.Helper()
	if len(s) != wordings {
		t.Errorf("%d wordings came up, want %d: %v", len(s), wordings, s)
	}
}

func atoi(s string) int {
	n, _ := strconv.Atoi(s)
	return n
}
