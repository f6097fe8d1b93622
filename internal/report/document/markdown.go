package document

import (
	"io"
	"regexp"
	"strings"

	"kmpviz/internal/canvas"
)

// markdownEscaper covers GitHub's extensions too: tables, strikethrough,
// mathematics and bare links.
var markdownEscaper = func() *strings.Replacer {
	pairs := []string{"://", `\://`, "www.", `www\.`}
	for _, special := range strings.Split("\\`*_[]<>|~&$#", "") {
		pairs = append(pairs, special, `\`+special)
	}
	return strings.NewReplacer(pairs...)
}()

// An address is found after escapes are read, so only markup can break it up.
var address = regexp.MustCompile(`@([\pL\pN\\.-])`)

func escapeMarkdown(s string) string {
	if s = markdownEscaper.Replace(s); strings.Contains(s, "@") {
		return address.ReplaceAllString(s, "@<!-- -->$1")
	}
	return s
}

type markdown struct{ output }

// NewMarkdown returns a writer of GitHub-flavoured Markdown.
func NewMarkdown(w io.Writer) Writer { return &markdown{newOutput(w)} }

func (m *markdown) Title(s string)     { m.block("## " + escapeMarkdown(s)) }
func (m *markdown) Heading(s string)   { m.block("### " + escapeMarkdown(s)) }
func (m *markdown) Paragraph(s string) { m.block(escapeMarkdown(s)) }
func (m *markdown) NewPage()           { m.block("---") }

func (m *markdown) Legend(entries ...Marked) { m.block(setAll(entries, emphasized, " / ")) }

// Markdown has no colours.
var emphases = map[canvas.Role]string{canvas.Matched: "**", canvas.Mismatched: "~~", canvas.Border: "*"}

func emphasized(m Marked) string {
	return emphases[m.Role] + escapeMarkdown(m.Text) + emphases[m.Role]
}

func (m *markdown) block(s string) {
	m.beginBlock()
	m.line(s)
}

func (m *markdown) Table(table Table) {
	m.beginBlock()
	alignment := [...]string{Grid: ":-:|", Boxes: ":-:|", Figures: "--:|", Words: ":--|"}[table.Style]
	cells := make([]string, table.Columns)
	for row := range table.Rows {
		for column := range cells {
			cells[column] = emphasized(table.marked(row, column))
		}
		m.line("| " + strings.Join(cells, " | ") + " |")
		if row == 0 {
			m.line("|:--|" + strings.Repeat(alignment, table.Columns-1))
		}
	}
}
