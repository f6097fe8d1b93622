package export

import "kmpviz/internal/canvas"

const fontFamilies = "DejaVu Sans Mono, Menlo, Consolas, monospace"

// colours returns the ink of a look, and its ground if that isn't the paper.
func colours(paper canvas.Paper, look canvas.Look) (ink, ground string) {
	inkColour, groundColour := paper.Colours(look)
	if look.Ground != canvas.Own {
		ground = canvas.Hex(groundColour)
	}
	return canvas.Hex(inkColour), ground
}

func weight(look canvas.Look) string {
	if look.Bold {
		return "bold"
	}
	return "normal"
}
