package algo

// Folded returns a pattern that is spelt like p, but takes two characters for
// equal if fold gives the same for both. That holds in its tables and in every
// search for it, so with a fold such as [strings.ToLower] it ignores case.
func (p *Pattern) Folded(fold func(char string) string) *Pattern {
	compared := &Text{symbolOf: map[string]symbol{}}
	for j := range p.Len() {
		key := fold(p.At(j))
		if _, known := compared.symbolOf[key]; !known {
			compared.symbolOf[key], compared.alphabet = symbol(len(compared.alphabet)), append(compared.alphabet, p.At(j))
		}
		compared.symbols = append(compared.symbols, compared.symbolOf[key])
	}
	return (&Pattern{Text: p.Text, fold: fold, compared: compared}).withTables()
}

// Canonical returns one spelling for all the characters that p takes for equal
// to char: the first in p, if there is one. Its [Automaton] is written in those.
func (p *Pattern) Canonical(char string) string {
	if c := p.symbolFor(char); c != absent {
		return p.compared.alphabet[c]
	}
	return p.key(char)
}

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

// symbolsFor returns p's symbol for each of a text's.
func (p *Pattern) symbolsFor(text *Text) []symbol {
	symbols := make([]symbol, len(text.alphabet))
	for c, char := range text.alphabet {
		symbols[c] = p.symbolFor(char)
	}
	return symbols
}
