package panels

import "kmpviz/internal/canvas"

// Grounds gives each position of a row the background of its tile, or Plain for none.
type Grounds func(position int) canvas.Role

// NoGrounds gives no position a background.
func NoGrounds(int) canvas.Role { return canvas.Plain }

// BothEnds returns the backgrounds that highlight a border at both ends of the
// first k characters. With k = 5 and a border of 2, those are 0, 1, 3 and 4.
func BothEnds(k, border int) Grounds {
	return func(j int) canvas.Role {
		inPrefix := 0 <= j && j < border
		inSuffix := k-border <= j && j < k
		if inPrefix || inSuffix {
			return canvas.Border
		}
		return canvas.Plain
	}
}

// With returns the same backgrounds with one position changed.
func (grounds Grounds) With(position int, ground canvas.Role) Grounds {
	return func(j int) canvas.Role {
		if j == position {
			return ground
		}
		return grounds(j)
	}
}

// From returns the same backgrounds moved right, so that they begin at an offset.
func (grounds Grounds) From(offset int) Grounds {
	return func(position int) canvas.Role { return grounds(position - offset) }
}
