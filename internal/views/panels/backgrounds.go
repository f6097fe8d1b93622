package panels

import "kmpviz/internal/canvas"

// Backgrounds gives each position of a row the background of its tile, or Plain for none.
type Backgrounds func(position int) canvas.Role

// NoBackgrounds gives no position a background.
func NoBackgrounds(int) canvas.Role { return canvas.Plain }

// BorderEnds returns the backgrounds that highlight a border at both ends of the
// first k characters. With k = 5 and a border of 2, those are 0, 1, 3 and 4.
func BorderEnds(k, border int) Backgrounds {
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
func (backgrounds Backgrounds) With(position int, background canvas.Role) Backgrounds {
	return func(j int) canvas.Role {
		if j == position {
			return background
		}
		return backgrounds(j)
	}
}

// MovedBy returns the same backgrounds moved right, so that they begin at an offset.
func (backgrounds Backgrounds) MovedBy(offset int) Backgrounds {
	return func(position int) canvas.Role { return backgrounds(position - offset) }
}
