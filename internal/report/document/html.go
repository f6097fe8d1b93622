package document

import (
	"html"
	"io"

	"golang.org/x/text/language"
)

// Each heading begins a section, which a page break doesn't split.
const htmlStyle = `body { max-width: 46em; margin: 2em auto; padding: 0 1em; font: 11pt/1.4 system-ui, sans-serif; color: #000; background: #fff }
@page { margin: 2cm }
@media print { body { max-width: none; margin: 0; padding: 0 } hr { visibility: hidden; margin: 0 } }
section { break-inside: avoid }
hr { break-after: page; margin: 3em 0 }
h1 { font-size: 1.5em; break-after: avoid } h2 { font-size: 1.1em; margin: 1.2em 0 .3em } p { margin: .3em 0 }
table { border-collapse: collapse; margin: .6em 0; font-family: ui-monospace, "DejaVu Sans Mono", Consolas, monospace }
th { text-align: left; font-weight: normal; padding-right: 1em; white-space: nowrap } td { text-align: center; min-width: 1.5em }
.boxes th, .boxes td { border: 1px solid; height: 2em; min-width: 1.6em; padding: 0 .4em }`

type page struct {
	output
	language  language.Tag
	inSection bool
}

// NewHTML returns a writer of a page that needs no other file, and prints from a
// browser. It must begin with a title. It doesn't show roles.
func NewHTML(w io.Writer, tag language.Tag) Writer { return &page{output: newOutput(w), language: tag} }

func element(name, text string) string {
	return "<" + name + ">" + html.EscapeString(text) + "</" + name + ">"
}

func (p *page) Title(s string) {
	if !p.started {
		p.started = true
		p.line(`<!DOCTYPE html>` + "\n" + `<html lang="` + p.language.String() + `">`)
		p.line(`<head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">` + element("title", s))
		p.line("<style>\n" + htmlStyle + "\n</style></head>\n<body>")
	}
	p.endSection()
	p.line(element("h1", s))
}

func (p *page) Heading(s string) {
	p.endSection()
	p.inSection = true
	p.line("<section>" + element("h2", s))
}

func (p *page) endSection() {
	if p.inSection {
		p.inSection = false
		p.line("</section>")
	}
}

func (p *page) Paragraph(s string) { p.line(element("p", s)) }

// Legend writes nothing, since no role is shown.
func (*page) Legend(...Marked) {}

func (p *page) Table(table Table) {
	if table.Style == Boxes {
		p.line(`<table class="boxes">`)
	} else {
		p.line("<table>")
	}
	for row := range table.Rows {
		cells := element("th", table.Cell(row, 0))
		for column := 1; column < table.Columns; column++ {
			cells += element("td", table.Cell(row, column))
		}
		p.line("<tr>" + cells + "</tr>")
	}
	p.line("</table>")
}

func (p *page) NewPage() {
	p.endSection()
	p.line("<hr>")
}

func (p *page) Close() error {
	p.endSection()
	p.line("</body>\n</html>")
	return p.output.Close()
}
