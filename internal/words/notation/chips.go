package notation

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
)

// WithChips returns the notation for sentences beside a picture, which name
// things in the colours that they have there.
func (n Notation) WithChips() Notation {
	n.chips = true
	return n
}

func (n Notation) as(meaning canvas.Role) Notation {
	n.meaning = meaning
	return n
}

// AsBorder returns the notation for quoting a border, or what is known to match.
func (n Notation) AsBorder() Notation { return n.as(canvas.Border) }

// AsCurrent returns the notation for quoting what is being read.
func (n Notation) AsCurrent() Notation { return n.as(canvas.Accent) }

// AsCompared returns the notation for quoting what was found equal, or not.
func (n Notation) AsCompared(equal bool) Notation {
	if equal {
		return n.as(canvas.Matched)
	}
	return n.as(canvas.Mismatched)
}

func (n Notation) quote(text string) string {
	if n.chips && n.meaning != canvas.Plain {
		return canvas.Chip(n.meaning, text)
	}
	if n.isCode {
		return `"` + text + `"`
	}
	return n.Say("join.quote", locale.Args{"a": text})
}

// Inked marks words with the colour of their meaning, as a chip does a quote.
func (n Notation) Inked(words string) string {
	if n.chips {
		return canvas.Inked(n.meaning, words)
	}
	return words
}

// Pointed marks words about i, j or the entry in use.
func (n Notation) Pointed(words string) string { return n.AsCurrent().Inked(words) }
