// Package document writes headings, paragraphs and tables as plain text,
// Markdown, LaTeX or HTML, one after another as they are made. Every string given to
// it is text: each format escapes what it would take for markup.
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

// Marked is text that is set as a table's cell with its role would be.
type Marked struct {
	Text string
	Role canvas.Role
}

// setAll sets each entry of a legend, with a gap between.
func setAll(entries []Marked, set func(Marked) string, gap string) string {
	var all []string
	for _, entry := range entries {
		all = append(all, set(entry))
	}
	return strings.Join(all, gap)
}

// output is what the formats share: buffering, and blank lines between blocks.
type output struct {
	buffer  *bufio.Writer
	started bool
	err     error
}

func newOutput(w io.Writer) output { return output{buffer: bufio.NewWriterSize(w, 32<<10)} }

func (o *output) beginBlock() {
	if o.started {
		o.line("")
	}
	o.started = true
}

func (o *output) line(s string) {
	_, _ = o.buffer.WriteString(s) // a failure lasts, so the next write reports it
	o.err = o.buffer.WriteByte('\n')
}

func (o *output) Err() error   { return o.err }
func (o *output) Close() error { return o.buffer.Flush() }
