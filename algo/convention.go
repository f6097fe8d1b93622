package algo

import (
	"slices"
	"strings"
)

// A Convention is one of the ways in which books print the table f and number
// positions. It changes what is shown, never the events or the counts.
type Convention uint8

// The conventions, each with the next table of abaabc.
const (
	PMT         Convention = iota // f[1..m]:            0  0 1 1 2  0
	MinusOne                      // f[1..m] - 1:       -1 -1 0 0 1 -1
	Length                        // 0, f[1..m]:         0  0 0 1 1  2 0
	Shifted                       // f[0..m-1]:         -1  0 0 1 1  2
	Full                          // f[0..m]:           -1  0 0 1 1  2 0
	OneBased                      // f[0..m-1] + 1:      0  1 1 2 2  3
	ShiftedZero                   // 0, f[1..m-1]:       0  0 0 1 1  2
	CLRS                          // f[1..m], from 1:    0  0 1 1 2  0
)

var conventions = [...]struct {
	names     []string // its own, and then its aliases and books
	first     int      // the first k shown
	dropsLast bool     // whether f[m] is left out
	add       int      // added to every value
	base      int      // the number of the first position
	sentinel  bool     // whether f's -1, "before the start", has a value of its own
}{
	PMT:      {names: []string{"pmt", "lps", "pi"}, first: 1},
	MinusOne: {names: []string{"minus-one", "代码随想录", "代碼隨想錄"}, first: 1, add: -1},
	Length:   {names: []string{"length"}},
	Shifted:  {names: []string{"shifted", "408"}, dropsLast: true, sentinel: true},
	Full:     {names: []string{"full"}, sentinel: true},
	OneBased: {
		names:     []string{"one-based", "王道", "wangdao", "严蔚敏", "嚴蔚敏", "yanweimin"},
		dropsLast: true,
		add:       1,
		base:      1,
		sentinel:  true,
	},
	ShiftedZero: {names: []string{"shifted-zero", "小灰"}, dropsLast: true},
	CLRS:        {names: []string{"clrs", "算法导论", "算法導論", "演算法導論"}, first: 1, base: 1},
}

// Conventions returns every convention.
func Conventions() []Convention { return enumerate[Convention](len(conventions)) }

// ParseConvention finds a convention by its name, an alias or its book, in any case.
func ParseConvention(name string) (Convention, bool) {
	for _, c := range Conventions() {
		if slices.Contains(conventions[c].names, strings.ToLower(name)) {
			return c, true
		}
	}
	return 0, false
}

// String returns the convention's name, such as "one-based".
func (c Convention) String() string { return conventions[c].names[0] }

// Base returns the number of the first position: 0 or 1.
func (c Convention) Base() int { return conventions[c].base }

// HasSentinel reports whether c can write "before the pattern's start".
func (c Convention) HasSentinel() bool { return conventions[c].sentinel }

// For returns the convention in which c shows a kind of table. That is c,
// except that nextval needs a sentinel and is [Shifted] where c has none.
func (c Convention) For(kind TableKind) Convention {
	if kind == Nextval && !c.HasSentinel() {
		return Shifted
	}
	return c
}

// Entries returns the first and the last k for which c prints f[k], for a
// pattern of m characters.
func (c Convention) Entries(m int) (first, last int) {
	if conventions[c].dropsLast {
		m--
	}
	return conventions[c].first, m
}

// Index returns the subscript under which c prints f[k].
func (c Convention) Index(k int) int { return k - conventions[c].first + c.Base() }

// Value returns what c prints for an entry of f.
func (c Convention) Value(entry int) int {
	if !c.HasSentinel() {
		entry = max(entry, 0)
	}
	return entry + conventions[c].add
}

// Values returns p's table as c.For(kind) prints it.
func (c Convention) Values(p *Pattern, kind TableKind) []int {
	c = c.For(kind)
	first, last := c.Entries(p.Len())

	values := make([]int, 0, last-first+1)
	for _, entry := range p.tables[kind][first : last+1] {
		values = append(values, c.Value(entry))
	}
	return values
}

// enumerate returns the first count constants of a type.
func enumerate[E ~uint8](count int) []E {
	all := make([]E, count)
	for i := range all {
		all[i] = E(i)
	}
	return all
}
