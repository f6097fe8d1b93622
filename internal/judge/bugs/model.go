package bugs

import (
	"iter"
	"slices"

	"kmpviz/algo"
)

// A Model is a KMP program on strings of bytes. The zero value is right, and is
// the judge's oracle: [algo] takes no pattern as long as the large cases have.
type Model struct {
	Bug       Bug
	ByNextval bool // whether its loops fall back by that table

	table, search rule
	// staysAtEnd leaves j at m after a match, for the next character to fail
	// against, as loops over pattern + "#" + text do.
	staysAtEnd bool
}

// Table returns f[0..m] as the model builds it.
func (m Model) Table(pattern string, kind algo.TableKind) []int {
	next, nextval := make([]int, len(pattern)+1), make([]int, len(pattern)+1)
	next[0], nextval[0] = -1, -1
	tables := [...][]int{algo.Next: next, algo.Nextval: nextval}
	for k := 1; k <= len(pattern); k++ {
		j := m.table.advance(pattern, tables[m.Kind()], next[k-1], pattern[k-1])
		next[k], nextval[k] = j, j
		if k < len(pattern) && pattern[k] == pattern[j] {
			nextval[k] = nextval[j]
		}
	}
	return tables[kind]
}

// Kind returns the table that the model falls back by.
func (m Model) Kind() algo.TableKind {
	if m.ByNextval {
		return algo.Nextval
	}
	return algo.Next
}

// Matches returns the positions that the model reports, counting from 0.
func (m Model) Matches(text, pattern string) (positions []int) {
	if m.Bug == MissesEnd {
		text = text[:len(text)-1]
	}
	for i, j := range m.progress(text, pattern) {
		if j == len(pattern) {
			positions = append(positions, i+1-j)
		}
	}
	return positions
}

// progress yields each i, with how many characters match once T[i] is read.
func (m Model) progress(text, pattern string) iter.Seq2[int, int] {
	return func(yield func(i, j int) bool) {
		f, j := m.Table(pattern, m.Kind()), 0
		for i := range len(text) {
			if j = m.search.advance(pattern, f, j, text[i]); !yield(i, j) {
				return
			}
			if j == len(pattern) && m.Bug == NoOverlap {
				j = 0
			} else if j == len(pattern) && !m.staysAtEnd {
				j = f[j]
			}
		}
	}
}

// SearchStrays returns the i at which the search's own bug first puts j wrong.
// It reports false unless that bug alone changes the matches.
func (m Model) SearchStrays(text, pattern string) (i int, ok bool) {
	if m.table = followTable; slices.Equal(m.Matches(text, pattern), Model{}.Matches(text, pattern)) {
		return 0, false
	}
	var right []int
	for _, j := range (Model{}).progress(text, pattern) {
		right = append(right, j)
	}
	for i, j := range m.progress(text, pattern) {
		if j != right[i] {
			return i, true
		}
	}
	return 0, false
}

// TableStrays returns the i at which the table's loop first puts j wrong.
func (m Model) TableStrays(pattern string) (i int, ok bool) {
	right := Model{}.Table(pattern, algo.Next)
	for k, entry := range m.Table(pattern, algo.Next) {
		if entry != right[k] {
			return k - 1, true
		}
	}
	return 0, false
}
