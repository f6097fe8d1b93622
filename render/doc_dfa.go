package render

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/document"
)

// Automaton writes the pattern's DFA as [Text], [Markdown], [LaTeX] or [JSON],
// or as [Dot] for Graphviz.
func (d Document) Automaton(w io.Writer, pattern *algo.Pattern) error {
	p, dfa := d.painter(), pattern.Automaton()
	switch d.Format {
	case JSON:
		return writeAutomatonJSON(w, pattern)
	case Dot:
		return p.writeDot(w, pattern)
	default:
	}
	out, err := d.open(w, pattern.Text)
	if err != nil {
		return err
	}
	chars := dfa.Alphabet()
	labels := []string{p.Word("row.state")}
	for _, char := range chars {
		labels = append(labels, p.Glyphs.Char(char))
	}
	labels = append(labels, p.Word("row.outside"), p.Word("row.restart"))
	out.Heading(p.Say("dfa.heading", args{"pattern": p.Prefix(pattern, pattern.Len()), "m": strconv.Itoa(pattern.Len())}))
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

// writeAutomatonJSON writes a row at a time: the table may have m² cells.
func writeAutomatonJSON(w io.Writer, pattern *algo.Pattern) error {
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
		fmt.Fprintf(out, "%s%s:%s", pick(k > 0, ",", ""), strings.TrimSpace(key.String()), byState(func(state int) int { return dfa.Next(state, char) }))
	}
	fmt.Fprintf(out, `},"restart":%s}`+"\n", byState(dfa.Restart))
	return out.Flush()
}

// Graphviz reads backslashes and HTML entities within quotes.
var dotEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")

func (p *painter) writeDot(w io.Writer, pattern *algo.Pattern) error {
	out, m := bufio.NewWriter(w), pattern.Len()
	fmt.Fprintf(out, "digraph dfa {\n  rankdir=LR;\n  label=\"%s\";\n  node [shape=circle];\n  %d [shape=doublecircle];\n", dotEscaper.Replace(p.Word("dfa.dot")), m)
	for state := range m + 1 {
		for char, to := range pattern.Automaton().Edges(state) {
			style := pick(to > state, "weight=100, penwidth=2", "constraint=false")
			fmt.Fprintf(out, "  %d -> %d [label=\"%s\", %s];\n", state, to, dotEscaper.Replace(p.Glyphs.Char(char)), style)
		}
	}
	fmt.Fprintln(out, "}")
	return out.Flush()
}
