// Package document writes headings, paragraphs and tables as plain text, coloured
// text, Markdown, LaTeX or HTML, one after another as they are made. Every string
// given to it is text: each format escapes what it would take for markup.
//
// It also makes values safe to write as JSON and CSV.
package document

import (
	"bufio"
	"io"
	"strings"

	"kmpviz/internal/canvas"
)

// A Writer writes one document. Strings must already be safe for a terminal.
type Writer interface {
	Title(text string)
	Heading(text string)
	Paragraph(text string)
	Table(table Table)
	// Legend says what the roles in tables mean, if the format shows them.
	Legend(entries ...Marked)
	// NewPage separates what should be printed apart.
	NewPage()
	// Err returns the first error in writing so far.
	Err() error
	// Close ends the document and returns the first error in writing it.
	Close() error
}

// A PictureWriter is a [Writer] that can also keep a picture's characters in their columns.
type PictureWriter interface {
	Writer
	Picture(picture canvas.Block)
}

// Marked is text with a role, which a format may show as a colour or an emphasis.
type Marked struct {
	Text string
	Role canvas.Role
}

// joinLegend formats each entry of a legend, and joins them with a separator.
func joinLegend(entries []Marked, format func(Marked) string, separator string) string {
	formatted := make([]string, len(entries))
	for k, entry := range entries {
		formatted[k] = format(entry)
	}
	return strings.Join(formatted, separator)
}

// output is what the formats share: buffering, and blank lines between blocks.
type output struct {
	buffer         *bufio.Writer
	needsBlankLine bool // before the next block
	err            error
}

func newOutput(w io.Writer) output {
	const bufferSize = 32 << 10
	return output{buffer: bufio.NewWriterSize(w, bufferSize)}
}

func (o *output) beginBlock() {
	if o.needsBlankLine {
		o.writeLine("")
	}
	o.needsBlankLine = true
}

// writeBlock writes a block that is all in one string.
func (o *output) writeBlock(s string) {
	o.beginBlock()
	o.writeLine(s)
}

func (o *output) writeLine(s string) {
	// A bufio.Writer keeps its first error, so the second write reports that of the first.
	_, _ = o.buffer.WriteString(s)
	o.err = o.buffer.WriteByte('\n')
}

func (o *output) Err() error   { return o.err }
func (o *output) Close() error { return o.buffer.Flush() }
