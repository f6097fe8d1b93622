package report

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/report/document"
	"kmpviz/internal/words/notation"
)

// Automaton writes the pattern's DFA as a table.
func Automaton(out document.Writer, n notation.Notation, pattern *algo.Pattern) error {
	dfa := pattern.Automaton()
	chars := dfa.Alphabet()
	labels := []string{n.Word("row.state")}
	for _, char := range chars {
		labels = append(labels, n.Glyphs.Char(char))
	}
	labels = append(labels, n.Word("row.outside"), n.Word("row.restart"))
	out.Heading(n.Say("dfa.heading", locale.Args{"pattern": n.Prefix(pattern, pattern.Len()), "m": strconv.Itoa(pattern.Len())}))
	out.Table(document.Table{Rows: len(labels), Columns: pattern.Len() + 2, Cell: func(row, column int) string {
		switch state := column - 1; {
		case column == 0:
			return labels[row]
		case row == 0:
			return strconv.Itoa(state)
		case row <= len(chars):
			return strconv.Itoa(dfa.Next(state, chars[row-1]))
		case row == len(labels)-1:
			return strconv.Itoa(dfa.Restart(state))
		default:
			return "0"
		}
	}})
	return out.Close()
}

// AutomatonJSON writes a row at a time: the table may have m² cells.
func AutomatonJSON(w io.Writer, pattern *algo.Pattern) error {
	dfa, out := pattern.Automaton(), bufio.NewWriter(w)
	byState := func(value func(state int) int) string {
		values := make([]string, pattern.Len()+1)
		for state := range values {
			values[state] = strconv.Itoa(value(state))
		}
		return "[" + strings.Join(values, ",") + "]"
	}
	fmt.Fprintf(out, `{"version":%d,"transitions":{`, jsonVersion)
	for k, char := range dfa.Alphabet() {
		var key strings.Builder
		if err := document.WriteJSON(&key, char); err != nil {
			return err
		}
		fmt.Fprintf(out, "%s%s:%s", comma(k), strings.TrimSpace(key.String()), byState(func(state int) int { return dfa.Next(state, char) }))
	}
	fmt.Fprintf(out, `},"restart":%s}`+"\n", byState(dfa.Restart))
	return out.Flush()
}

// Graphviz reads backslashes and HTML entities within quotes.
var dotEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")

// AutomatonDot writes the DFA for Graphviz.
func AutomatonDot(w io.Writer, n notation.Notation, pattern *algo.Pattern) error {
	out, m := bufio.NewWriter(w), pattern.Len()
	fmt.Fprintf(out, "digraph dfa {\n  rankdir=LR;\n  label=\"%s\";\n  node [shape=circle];\n  %d [shape=doublecircle];\n", dotEscaper.Replace(n.Word("dfa.dot")), m)
	for state := range m + 1 {
		for char, to := range pattern.Automaton().Edges(state) {
			style := "constraint=false"
			if to > state {
				style = "weight=100, penwidth=2"
			}
			fmt.Fprintf(out, "  %d -> %d [label=\"%s\", %s];\n", state, to, dotEscaper.Replace(n.Glyphs.Char(char)), style)
		}
	}
	fmt.Fprintln(out, "}")
	return out.Flush()
}
