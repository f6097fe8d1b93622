package quiz

import (
	"fmt"
	"io"
	"strings"
	"unicode"

	"kmpviz/internal/document"
	"kmpviz/internal/locale"
	"kmpviz/internal/notation"
)

// WriteText writes the marking for a person to read.
func (m Marking) WriteText(w io.Writer, width int) error {
	out, n := document.NewText(w, width), m.Closest
	if m.Right != nil {
		var labels []string
		for _, table := range m.Right {
			labels = append(labels, table.Label())
		}
		out.Paragraph(n.Say("check.right", locale.Args{"tables": n.List(labels...)}))
		return out.Close()
	}
	right := n.Values(m.Pattern)
	marks := make([]string, m.FirstWrong+2)
	marks[m.FirstWrong+1] = n.Glyphs.Cross
	out.Paragraph(n.Say("check.wrong", locale.Args{"table": n.Label()}))
	out.Table(document.TableOf(document.Grid, append(n.Heads(m.Pattern, len(right)),
		notation.Row(n.TableName(), right), notation.Row(n.Word("check.yours"), m.Given), marks)...))
	out.Paragraph(m.Diagnosis())
	out.Heading(n.Word("check.watch"))
	if err := out.Close(); err != nil {
		return err
	}
	_, err := fmt.Fprintln(w, m.command()) // never wrapped, so that it can be copied
	return err
}

// command opens the player where it explains the mistake. A pattern that a
// shell might misread is left for the user to fill in.
func (m Marking) command() string {
	scene, pattern := m.Scene(), m.Pattern.String()
	if len(pattern) > 200 || strings.ContainsFunc(pattern, func(r rune) bool { return !unicode.In(r, unicode.Lu, unicode.Ll, unicode.Han, unicode.Nd) }) {
		pattern = "PATTERN"
	}
	return fmt.Sprintf("kmpviz play %s --view %s --algo %s --convention %s --step %d", pattern, scene.View, scene.Options.Algorithm, scene.Convention, scene.Step)
}

// WriteJSON writes the marking for a program to read.
func (m Marking) WriteJSON(w io.Writer) error {
	type table struct {
		Convention string `json:"convention"`
		Kind       string `json:"kind"`
	}
	name := func(n notation.Notation) table { return table{n.Convention.String(), n.Kind.String()} }
	report := struct {
		Version    int     `json:"version"`
		Correct    bool    `json:"correct"`
		Matches    []table `json:"matches,omitempty"`
		Closest    *table  `json:"closest,omitempty"`
		FirstWrong *int    `json:"first_wrong,omitempty"`
		Expected   []int   `json:"expected,omitempty"`
	}{Version: 1, Correct: m.Right != nil}
	for _, n := range m.Right {
		report.Matches = append(report.Matches, name(n))
	}
	if !report.Correct {
		report.Closest, report.FirstWrong, report.Expected = new(name(m.Closest)), &m.FirstWrong, m.Closest.Values(m.Pattern)
	}
	return document.WriteJSON(w, report)
}
