package document

import (
	"io"
	"regexp"
	"strings"

	"kmpviz/internal/canvas"
)

type markdownWriter struct{ output }

// NewMarkdown returns a writer of GitHub-flavoured Markdown.
func NewMarkdown(w io.Writer) PictureWriter { return &markdownWriter{newOutput(w)} }

func (w *markdownWriter) Title(text string)     { w.writeBlock("## " + escapeMarkdown(text)) }
func (w *markdownWriter) Heading(text string)   { w.writeBlock("### " + escapeMarkdown(text)) }
func (w *markdownWriter) Paragraph(text string) { w.writeBlock(escapeMarkdown(text)) }
func (w *markdownWriter) NewPage()              { w.writeBlock("---") }

// Picture indents its lines as code. Unlike a fence, that is nothing a user's text could end.
func (w *markdownWriter) Picture(picture canvas.Block) {
	const codeIndent = 4
	w.writeBlock(picture.Indent(codeIndent).String())
}

func (w *markdownWriter) Legend(entries ...Marked) {
	w.writeBlock(joinLegend(entries, emphasized, " / "))
}

// markdownAlignments has the cell that aligns a column, in the row under the header.
var markdownAlignments = [...]string{Grid: ":-:|", Boxes: ":-:|", Figures: "--:|", Words: ":--|"}

func (w *markdownWriter) Table(table Table) {
	w.beginBlock()

	cells := make([]string, table.Columns)
	for row := range table.Rows {
		for column := range cells {
			cells[column] = emphasized(table.markedCell(row, column))
		}
		w.writeLine("| " + strings.Join(cells, " | ") + " |")

		if row == 0 {
			w.writeLine("|:--|" + strings.Repeat(markdownAlignments[table.Style], table.Columns-1))
		}
	}
}

// emphases stand in for colours, which Markdown lacks.
var emphases = map[canvas.Role]string{canvas.Matched: "**", canvas.Mismatched: "~~", canvas.Border: "*"}

func emphasized(marked Marked) string {
	emphasis := emphases[marked.Role]
	return emphasis + escapeMarkdown(marked.Text) + emphasis
}

var markdownEscaper = newMarkdownEscaper()

// newMarkdownEscaper covers GitHub's extensions too: tables, strikethrough,
// mathematics and bare links.
func newMarkdownEscaper() *strings.Replacer {
	pairs := []string{"://", `\://`, "www.", `www\.`}
	for _, special := range "\\`*_[]<>|~&$#" {
		pairs = append(pairs, string(special), `\`+string(special))
	}
	return strings.NewReplacer(pairs...)
}

// emailAt matches an @ with the first character of a domain. GitHub links an e-mail
// address even if its @ is escaped, so an empty comment has to break it up.
var emailAt = regexp.MustCompile(`@([\pL\pN\\.-])`)

func escapeMarkdown(s string) string {
	escaped := markdownEscaper.Replace(s)
	if !strings.Contains(escaped, "@") { // this spares most cells the slower search
		return escaped
	}
	return emailAt.ReplaceAllString(escaped, "@<!-- -->$1")
}
