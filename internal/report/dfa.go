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
	m := pattern.Len()

	out.Heading(n.Say("dfa.heading", locale.Args{"pattern": n.Prefix(pattern, m), "m": strconv.Itoa(m)}))
	out.Table(automatonTable(n, pattern))
	return out.Close()
}

// automatonTable has a column for each state. Its rows are the states' numbers,
// each of the pattern's characters, all other characters, and the restart states.
// It may have m² cells, so each is worked out only as it is written.
func automatonTable(n notation.Notation, pattern *algo.Pattern) document.Table {
	dfa := pattern.Automaton()
	chars := dfa.Alphabet()
	states := pattern.Len() + 1

	labels := []string{n.Word("row.state")}
	for _, char := range chars {
		labels = append(labels, n.Glyphs.Char(char))
	}
	labels = append(labels, n.Word("row.outside"), n.Word("row.restart"))
	restartRow := len(labels) - 1

	cell := func(row, column int) string {
		state := column - 1
		switch {
		case column == 0:
			return labels[row]
		case row == 0:
			return strconv.Itoa(state)
		case row <= len(chars):
			return strconv.Itoa(dfa.Next(state, chars[row-1]))
		case row == restartRow:
			return strconv.Itoa(dfa.Restart(state))
		default:
			return "0"
		}
	}
	return document.Table{Rows: len(labels), Columns: 1 + states, Cell: cell}
}

// AutomatonJSON writes the pattern's DFA as JSON. The table may have m² cells,
// so it is written a row at a time.
func AutomatonJSON(w io.Writer, pattern *algo.Pattern) error {
	out := bufio.NewWriter(w)
	dfa := pattern.Automaton()
	states := pattern.Len() + 1

	fmt.Fprintf(out, `{"version":%d,"transitions":{`, document.JSONVersion)
	for k, char := range dfa.Alphabet() {
		key, err := jsonString(char)
		if err != nil {
			return err
		}

		row := jsonRow(states, func(state int) int { return dfa.Next(state, char) })
		fmt.Fprintf(out, "%s%s:%s", comma(k), key, row)
	}
	fmt.Fprintf(out, `},"restart":%s}`+"\n", jsonRow(states, dfa.Restart))

	return out.Flush()
}

func jsonString(s string) (string, error) {
	var line strings.Builder
	err := document.WriteJSON(&line, s)
	return strings.TrimSpace(line.String()), err
}

// jsonRow writes a list with a value for each state.
func jsonRow(states int, value func(state int) int) string {
	values := make([]string, states)
	for state := range values {
		values[state] = strconv.Itoa(value(state))
	}
	return "[" + strings.Join(values, ",") + "]"
}

// dotEscaper is for quoted strings, in which Graphviz reads backslashes and HTML entities.
var dotEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")

// These styles make Graphviz set the states in one straight row, in order.
const (
	forwardEdgeStyle = "weight=100, penwidth=2"
	otherEdgeStyle   = "constraint=false"
)

// AutomatonDot writes the pattern's DFA for Graphviz, without the edges to state 0.
func AutomatonDot(w io.Writer, n notation.Notation, pattern *algo.Pattern) error {
	out := bufio.NewWriter(w)
	m := pattern.Len()

	fmt.Fprintln(out, "digraph dfa {")
	fmt.Fprintln(out, "  rankdir=LR;")
	fmt.Fprintf(out, "  label=\"%s\";\n", dotEscaper.Replace(n.Word("dfa.dot")))
	fmt.Fprintln(out, "  node [shape=circle];")
	fmt.Fprintf(out, "  %d [shape=doublecircle];\n", m)

	for state := range m + 1 {
		for char, to := range pattern.Automaton().Edges(state) {
			style := otherEdgeStyle
			if to > state {
				style = forwardEdgeStyle
			}

			label := dotEscaper.Replace(n.Glyphs.Char(char))
			fmt.Fprintf(out, "  %d -> %d [label=\"%s\", %s];\n", state, to, label, style)
		}
	}

	fmt.Fprintln(out, "}")
	return out.Flush()
}
