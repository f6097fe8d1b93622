package document

import (
	"html"
	"io"

	"golang.org/x/text/language"
)

// htmlStyle suits both a screen and paper. Each heading begins a section, which a
// page break doesn't split.
const htmlStyle = `body { max-width: 46em; margin: 2em auto; padding: 0 1em; ` +
	`font: 11pt/1.4 system-ui, sans-serif; color: #000; background: #fff }
@page { margin: 2cm }
@media print { body { max-width: none; margin: 0; padding: 0 } hr { visibility: hidden; margin: 0 } }
section { break-inside: avoid }
hr { break-after: page; margin: 3em 0 }
h1 { font-size: 1.5em; break-after: avoid } h2 { font-size: 1.1em; margin: 1.2em 0 .3em } p { margin: .3em 0 }
table { border-collapse: collapse; margin: .6em 0; font-family: ui-monospace, "DejaVu Sans Mono", Consolas, monospace }
th { text-align: left; font-weight: normal; padding-right: 1em; white-space: nowrap } ` +
	`td { text-align: center; min-width: 1.5em }
.boxes th, .boxes td { border: 1px solid; height: 2em; min-width: 1.6em; padding: 0 .4em }`

const htmlMeta = `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">`

type htmlWriter struct {
	output
	language  language.Tag
	hasHead   bool
	inSection bool
}

// NewHTML returns a writer of a page that needs no other file, and prints from a
// browser. The document must begin with a title. The page doesn't show roles.
func NewHTML(w io.Writer, tag language.Tag) Writer {
	return &htmlWriter{output: newOutput(w), language: tag}
}

func element(name, text string) string {
	return "<" + name + ">" + html.EscapeString(text) + "</" + name + ">"
}

func (w *htmlWriter) Title(text string) {
	if !w.hasHead {
		w.writeHead(text)
	}

	w.endSection()
	w.writeLine(element("h1", text))
}

func (w *htmlWriter) writeHead(title string) {
	w.writeLine("<!DOCTYPE html>")
	w.writeLine(`<html lang="` + w.language.String() + `">`)
	w.writeLine("<head>" + htmlMeta + element("title", title))
	w.writeLine("<style>\n" + htmlStyle + "\n</style></head>")
	w.writeLine("<body>")
	w.hasHead = true
}

func (w *htmlWriter) Heading(text string) {
	w.endSection()
	w.writeLine("<section>" + element("h2", text))
	w.inSection = true
}

func (w *htmlWriter) endSection() {
	if w.inSection {
		w.writeLine("</section>")
		w.inSection = false
	}
}

func (w *htmlWriter) Paragraph(text string) { w.writeLine(element("p", text)) }

// Legend writes nothing, since no role is shown.
func (*htmlWriter) Legend(...Marked) {}

func (w *htmlWriter) Table(table Table) {
	if table.Style == Boxes {
		w.writeLine(`<table class="boxes">`)
	} else {
		w.writeLine("<table>")
	}

	for row := range table.Rows {
		cells := element("th", table.Cell(row, 0))
		for column := 1; column < table.Columns; column++ {
			cells += element("td", table.Cell(row, column))
		}
		w.writeLine("<tr>" + cells + "</tr>")
	}
	w.writeLine("</table>")
}

func (w *htmlWriter) NewPage() {
	w.endSection()
	w.writeLine("<hr>")
}

func (w *htmlWriter) Close() error {
	w.endSection()
	w.writeLine("</body>\n</html>")
	return w.output.Close()
}
