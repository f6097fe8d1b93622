package check

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/examples"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

type dfaRow struct {
	n       notation.Notation
	pattern *algo.Pattern
	char    string
}

func dfaKeys(n notation.Notation, pattern *algo.Pattern, char string) []key {
	for own := range pattern.Alphabet() {
		if n.Glyphs.Char(own) == char && !slices.Contains(pattern.Automaton().Alphabet(), char) { // as the DFA is printed
			char = own
		}
	}
	values := make([]int, pattern.Len()+1)
	for state := range values {
		values[state] = pattern.Automaton().Next(state, char)
	}
	return withOrWithoutLast(dfaRow{n, pattern, char}, exercise.DFA, values)
}

func (d dfaRow) label() string {
	return d.n.Say("check.dfa_row", locale.Args{"char": d.n.Char(d.char)})
}
func (d dfaRow) name() string       { return d.n.Glyphs.Char(d.char) }
func (d dfaRow) identity() identity { return identity{Kind: exercise.DFA.String(), Char: d.char} }

func (d dfaRow) heads(entries int) [][]string {
	n := d.n.With(algo.PMT, algo.Next) // states count from 0 in every book
	return [][]string{n.Ruler(n.Word("row.state"), entries), n.Chars(n.Word("row.pattern"), d.pattern.Text)}
}

func (d dfaRow) entry(at int) string {
	return d.n.Say("check.state_at", locale.Args{"state": strconv.Itoa(at)})
}

func (d dfaRow) diagnosis(given, right []int, at int) string {
	return firstMistake(d.n, d, given, right, at, d.working)
}

func (d dfaRow) working(at int) string {
	dfa := d.pattern.Automaton()
	to := dfa.Next(at, d.char)
	facts := locale.Args{"matched": d.n.Prefix(d.pattern, at), "char": d.n.Char(d.char), "prefix": d.n.Prefix(d.pattern, to)}
	switch {
	case !slices.Contains(dfa.Alphabet(), d.char):
		return d.n.Say("check.foreign_char", facts)
	case to == 0:
		return d.n.Say("check.no_prefix", facts)
	default:
		return d.n.Say("check.longest_prefix", facts)
	}
}

func (d dfaRow) scene(_ []int, at int) examples.Scene {
	return examples.Scene{Pattern: d.pattern, View: render.DFA, Convention: &d.n.Convention, Step: marking.ColumnStep(d.pattern, at)}
}
