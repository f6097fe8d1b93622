package notation

import "kmpviz/internal/canvas"

// WithChips returns the notation for sentences beside a picture, which name
// things in the colours that they have there. A chip is a quote that is drawn as
// a coloured tile. The colours travel as marks in the string, for [canvas.Wrap].
func (n Notation) WithChips() Notation {
	n.coloured = true
	return n
}

func (n Notation) withRole(role canvas.Role) Notation {
	n.role = role
	return n
}

// AsBorder returns the notation for quoting a border, or what is known to match.
func (n Notation) AsBorder() Notation { return n.withRole(canvas.Border) }

// AsInner returns the notation for quoting a border within a border.
func (n Notation) AsInner() Notation { return n.withRole(canvas.Inner) }

// AsCurrent returns the notation for quoting what is being read.
func (n Notation) AsCurrent() Notation { return n.withRole(canvas.Accent) }

// AsCompared returns the notation for quoting what was found equal, or not.
func (n Notation) AsCompared(equal bool) Notation {
	if equal {
		return n.withRole(canvas.Matched)
	}
	return n.withRole(canvas.Mismatched)
}

// Highlighted gives words the colour that a quote would have, without making them a chip.
func (n Notation) Highlighted(words string) string {
	if n.coloured {
		return canvas.WithRole(n.role, words)
	}
	return words
}

// Accented gives words about i, j or the entry in use the colour of the picture's pointers.
func (n Notation) Accented(words string) string { return n.AsCurrent().Highlighted(words) }
