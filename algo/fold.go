package algo

// Folded returns a pattern that is spelt like p, but takes two characters for
// equal if fold gives the same for both. That holds in its tables and in every
// search for it, so with a fold such as [strings.ToLower] it ignores case.
func (p *Pattern) Folded(fold func(char string) string) *Pattern {
	compared := &Text{symbolOf: map[string]symbol{}}
	for j := range p.Len() {
		key := fold(p.At(j))
		c, known := compared.symbolOf[key]
		if !known {
			c = symbol(len(compared.alphabet))
			compared.symbolOf[key] = c
			compared.alphabet = append(compared.alphabet, p.At(j))
		}
		compared.symbols = append(compared.symbols, c)
	}

	folded := &Pattern{Text: p.Text, fold: fold, compared: compared}
	folded.prepare()
	return folded
}

// Canonical returns one spelling for all the characters that p takes for equal
// to char: the first in p, if there is one. Its [Automaton] is written in those.
func (p *Pattern) Canonical(char string) string {
	if c := p.symbolFor(char); c != absent {
		return p.compared.alphabet[c]
	}
	return p.key(char)
}

// key returns what a character folds to.
func (p *Pattern) key(char string) string {
	if p.fold == nil {
		return char
	}
	return p.fold(char)
}

func (p *Pattern) symbolFor(char string) symbol {
	if c, ok := p.compared.symbolOf[p.key(char)]; ok {
		return c
	}
	return absent
}

// A translatedText is a text read in a pattern's symbols, so that the two can be
// compared. A character that the pattern lacks reads as [absent].
type translatedText struct {
	symbols   []symbol // the text's own
	inPattern []symbol // the pattern's symbol for each of those
}

func (t *translatedText) len() int        { return len(t.symbols) }
func (t *translatedText) at(i int) symbol { return t.inPattern[t.symbols[i]] }

// translate copies nothing of the text: it looks up only the alphabet.
func (p *Pattern) translate(text *Text) translatedText {
	inPattern := make([]symbol, len(text.alphabet))
	for c, char := range text.alphabet {
		inPattern[c] = p.symbolFor(char)
	}
	return translatedText{text.symbols, inPattern}
}
