package marking

import (
	"fmt"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/notation"
)

var english = notation.New(language.English, false, algo.PMT)

// A book describes how a table is printed, without the help of the code under test.
type book struct {
	convention algo.Convention
	kind       algo.TableKind
	nextName   string // what it calls next
	base       int
	firstK     int // the k of the first f[k] that it prints
	extra      int // how many entries it has beyond m
	added      int // to each value
}

var books = []book{
	{convention: algo.PMT, nextName: "pmt", firstK: 1},
	{convention: algo.MinusOne, nextName: "next", firstK: 1, added: -1},
	{convention: algo.Length, nextName: "next", extra: 1},
	{convention: algo.Shifted, nextName: "next"},
	{convention: algo.Full, nextName: "next", extra: 1},
	{convention: algo.OneBased, nextName: "next", base: 1, added: 1},
	{convention: algo.ShiftedZero, nextName: "next"},
	{convention: algo.CLRS, nextName: "pi", base: 1, firstK: 1},
	{convention: algo.Shifted, kind: algo.Nextval, nextName: "next"},
	{convention: algo.Full, kind: algo.Nextval, nextName: "next", extra: 1},
	{convention: algo.OneBased, kind: algo.Nextval, nextName: "next", base: 1, added: 1},
}

func (b book) notation() notation.Notation { return english.With(b.convention, b.kind) }

func (b book) label() string { return fmt.Sprintf("%s (%s)", b.kind, b.convention) }

func (b book) subscript(k int) int { return k - b.firstK + b.base }

func (b book) entry(k int) string {
	name := b.nextName
	if b.kind == algo.Nextval {
		name = "nextval"
	}
	return fmt.Sprintf("%s[%d]", name, b.subscript(k))
}

func (b book) row(pattern string) []int {
	printed := fixture.Printed(pattern, b.kind.String(), b.convention)

	row := make([]int, len(pattern)+b.extra)
	for column := range row {
		row[column] = printed[b.base+column]
	}
	return row
}

// working words how f[k] is found.
func (b book) working(pattern string, k int) string {
	value := b.row(pattern)[k-b.firstK]
	if k == 0 {
		return fmt.Sprintf("%s = %d by definition.", b.entry(k), value)
	}

	border := k - 1
	for !isBorder(pattern[:k], border) {
		border--
	}

	sums := map[int]string{
		0:  fmt.Sprint(border),
		+1: fmt.Sprintf("%d + 1 = %d", border, border+1),
		-1: fmt.Sprintf("%d - 1 = %d", border, border-1),
	}
	next := fmt.Sprintf("%s[%d] = %s", b.nextName, b.subscript(k), sums[b.added])

	working := fmt.Sprintf("The longest border of %q is %q, so %s.", pattern[:k], pattern[:border], next)
	if border == 0 {
		working = fmt.Sprintf("%q has no border, so %s.", pattern[:k], next)
	}
	if b.kind == algo.Next || k == len(pattern) {
		return working
	}

	char := func(j int) string { return fmt.Sprintf("P[%d] = %q", j+b.base, pattern[j:j+1]) }
	if pattern[k] == pattern[border] {
		const inherit = "%s %s equals %s, so %s = %s = %d."
		return fmt.Sprintf(inherit, working, char(k), char(border), b.entry(k), b.entry(border), value)
	}
	return fmt.Sprintf("%s %s differs from %s, so %s = %d too.", working, char(k), char(border), b.entry(k), value)
}

func isBorder(s string, length int) bool {
	return 0 <= length && length < len(s) && s[:length] == s[len(s)-length:]
}
