// Package notation writes positions, characters and table entries the way the
// reader's book does. Every index that a sentence quotes goes through it, so
// there is one place to be off by one.
package notation

import (
	"fmt"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
)

// LongestQuote is how many characters a sentence quotes in full.
const LongestQuote = 12

// mostCodes is how many parts of an invisible character it names.
const mostCodes = 3

// A Notation is a language, a set of marks, and a convention for one table.
type Notation struct {
	*locale.Printer
	Glyphs     *canvas.Glyphs
	Convention algo.Convention
	Kind       algo.TableKind

	chips   bool        // whether sentences are marked for [canvas.Wrap]
	meaning canvas.Role // of what is quoted, if it is to be a chip
	isCode  bool        // whether it is quoted as in code, whatever the language
}

// New returns the notation for the next table under a convention.
func New(tag language.Tag, ascii bool, convention algo.Convention) Notation {
	printer := locale.For(tag)
	if ascii {
		printer = printer.StraightQuotes()
	}
	return Notation{Printer: printer, Glyphs: canvas.GlyphsFor(ascii), Convention: convention}
}

// With returns the notation for a kind of table under a convention, or under
// the one that stands in where it can't write that table.
func (n Notation) With(convention algo.Convention, kind algo.TableKind) Notation {
	n.Convention, n.Kind = convention.For(kind), kind
	return n
}

// Position writes a position in the text or the pattern.
func (n Notation) Position(i int) string { return strconv.Itoa(i + n.Convention.Base()) }

// Char quotes one character. Invisible ones share a stand-in, so they are
// named by code point instead.
func (n Notation) Char(char string) string {
	if char[0] <= ' ' && len(char) == 1 || !canvas.IsInvisible(char) {
		return n.quote(n.Glyphs.Char(char))
	}
	letter, codes := canvas.SplitHidden(char)
	var parts []string
	if letter != "" {
		parts = append(parts, n.quote(n.Glyphs.Char(letter)))
	}
	for _, code := range codes {
		if len(parts) == mostCodes {
			return strings.Join(parts, "+") + n.Glyphs.Cut
		}
		parts = append(parts, fmt.Sprintf("%U", code))
	}
	return strings.Join(parts, "+")
}

// Run writes characters from up to to, side by side.
func (n Notation) Run(text *algo.Text, from, to int) string {
	var run strings.Builder
	for i := from; i < to; i++ {
		run.WriteString(n.Glyphs.Char(text.At(i)))
	}
	return run.String()
}

// Brief writes a text, leaving out its middle if it has more than most characters.
func (n Notation) Brief(text *algo.Text, most int) string {
	end := text.Len()
	if end <= most {
		return n.Run(text, 0, end)
	}
	return n.Run(text, 0, most/2) + n.Glyphs.Cut + n.Run(text, end-most/2+1, end)
}

// Prefix quotes the first k characters of the pattern, briefly.
func (n Notation) Prefix(p *algo.Pattern, k int) string { return n.Quote(p.Slice(0, k)) }

// Quote quotes a text, briefly.
func (n Notation) Quote(text *algo.Text) string { return n.quote(n.Brief(text, LongestQuote)) }

// T writes a text position with its character: T[5] = "a".
func (n Notation) T(text *algo.Text, i int) string { return n.element(n.TextName(), text, i) }

// TextName returns the text's letter. Chinese books have S, and T for the pattern.
func (n Notation) TextName() string { return n.Word("row.text_letter") }

func (n Notation) element(name string, text *algo.Text, i int) string {
	n.isCode = true
	return name + "[" + n.Position(i) + "] = " + n.Char(text.At(i))
}

// P writes a pattern position with its character: P[5] = "c".
func (n Notation) P(p *algo.Pattern, j int) string { return n.element("P", p.Text, j) }

// TableName returns what the convention calls the table.
func (n Notation) TableName() string {
	switch n.Convention {
	case algo.PMT:
		return "pmt"
	case algo.CLRS:
		return "pi"
	default:
		return n.Kind.String()
	}
}

// Entry names f[k]: next[6].
func (n Notation) Entry(k int) string {
	return n.TableName() + "[" + strconv.Itoa(n.Convention.Index(k)) + "]"
}

// Value writes an entry of f as the table shows it.
func (n Notation) Value(entry int) string { return strconv.Itoa(n.Convention.Value(entry)) }

// EntryIs works out f[k] from a border's length: next[6] = 2 + 1 = 3.
func (n Notation) EntryIs(k, border int) string {
	switch added := n.Convention.Value(border) - border; {
	case border < 0 || added == 0:
		return n.Entry(k) + " = " + n.Value(border)
	case added > 0:
		return fmt.Sprintf("%s = %d + %d = %s", n.Entry(k), border, added, n.Value(border))
	default:
		return fmt.Sprintf("%s = %d - %d = %s", n.Entry(k), border, -added, n.Value(border))
	}
}

// Lookup writes the table lookup made with k characters matched, and its
// result: j = next[6] = 3.
func (n Notation) Lookup(k, to int) string {
	return n.Pointed("j = " + n.Entry(k) + n.correction() + " = " + n.Position(to))
}

// LooksBack reports whether a mismatch at j uses the entry before j's own.
func (n Notation) LooksBack() bool { return n.Convention.Index(0) < n.Convention.Base() }

// LookupCode writes a [Notation.Lookup] as code, where j has the given name: pmt[j-1].
func (n Notation) LookupCode(j string) string {
	if n.LooksBack() {
		j += "-1"
	}
	return n.TableName() + "[" + j + "]" + n.correction()
}

// correction turns a printed value back into an index.
func (n Notation) correction() string {
	if lost := n.Convention.Base() - n.Convention.Value(0); lost > 0 {
		return " + " + strconv.Itoa(lost)
	}
	return ""
}

// Label names the table and its convention: next (one-based).
func (n Notation) Label() string {
	return n.Say("tables.label", locale.Args{"kind": n.Kind.String(), "convention": n.ConventionName()})
}

// ConventionName returns the convention's name, with a label in the reader's language.
func (n Notation) ConventionName() string { return n.Word("convention_name." + n.Convention.String()) }

// CountingFrom says all that the convention means to an algorithm without next.
func (n Notation) CountingFrom() string {
	return n.Say("tables.from", locale.Args{"base": n.Position(0)})
}

// Definition says in a sentence what the convention's entries are.
func (n Notation) Definition() string { return n.Word("convention." + n.Convention.String()) }

// Algorithm returns an algorithm's name as people write it.
func (n Notation) Algorithm(a algo.Algorithm) string { return n.Word("algorithm." + a.String()) }

// Runner returns the name of a search's algorithm.
func (n Notation) Runner(s *algo.Search) string { return n.Algorithm(s.Options().Algorithm) }

// Tables returns the notation of every table that books print: next in each
// convention, then nextval in those that can write it.
func (n Notation) Tables() []Notation {
	var all []Notation
	for _, kind := range []algo.TableKind{algo.Next, algo.Nextval} {
		for _, c := range algo.Conventions() {
			if c.For(kind) == c {
				all = append(all, n.With(c, kind))
			}
		}
	}
	return all
}

// ByAge orders tables for JSON, whose lists only ever grow at the end.
func ByAge(a, b Notation) int {
	return int(max(a.Convention, algo.OneBased)) - int(max(b.Convention, algo.OneBased))
}

// Values returns p's table as this notation prints it.
func (n Notation) Values(p *algo.Pattern) []int { return n.Convention.Values(p, n.Kind) }

// Numbers writes values with spaces between them.
func Numbers(values []int) string { return strings.Trim(fmt.Sprint(values), "[]") }
