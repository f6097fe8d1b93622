package render

import (
	"errors"
	"io"
	"slices"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/document"
)

// A Format is a way of writing a document.
type Format uint8

// The formats. Each method of [Document] says which it takes.
const (
	Text Format = iota
	Markdown
	LaTeX
	JSON
	JSONLines
	CSV
	Dot
)

// String returns the format's name, such as "jsonl".
func (f Format) String() string {
	return [...]string{"text", "markdown", "latex", "json", "jsonl", "csv", "dot"}[f]
}

// ErrFormat is returned for a format that a document can't be written in.
var ErrFormat = errors.New("render: format not available for this document")

const jsonVersion = 1

// A Document says how to write searches and tables. The zero value is plain
// English text, 80 wide, with the PMT convention. In JSON and CSV, positions
// count from 0 whatever the convention, and nothing is translated.
type Document struct {
	Format     Format
	Width      int
	Convention algo.Convention
	Language   language.Tag
	ASCII      bool
	// Progress, if set, is told now and then what share of the work is done.
	Progress func(share float64)
}

func (d Document) painter() *painter {
	p := newPainter(Options{Convention: d.Convention, Language: d.Language, ASCII: d.ASCII})
	if p.width = d.Width; p.width <= 0 {
		p.width = 80
	}
	return p
}

// open begins a document for people, in which the texts may be quoted.
func (d Document) open(w io.Writer, texts ...*algo.Text) (document.Writer, error) {
	p := d.painter()
	switch d.Format {
	case Text:
		return document.NewText(w, p.width), nil
	case Markdown:
		return document.NewMarkdown(w), nil
	case LaTeX:
		return document.NewLaTeX(w, p.Language != language.English || slices.ContainsFunc(texts, hasChinese)), nil
	default:
		return nil, ErrFormat
	}
}

func hasChinese(text *algo.Text) bool {
	for char := range text.Alphabet() {
		if document.IsChinese(char) {
			return true
		}
	}
	return false
}
