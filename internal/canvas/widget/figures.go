package widget

import "kmpviz/internal/canvas"

// A Figure is a named number, such as "comparisons 12".
type Figure struct{ Name, Value, Unit string }

// The columns between two figures.
const (
	wideFigureGap   = 3
	narrowFigureGap = 2
)

// Figures draws figures in a line. If they don't fit, it moves them closer and
// then drops the last ones. It never cuts one, since half a number is a wrong number.
func Figures(width int, figures ...Figure) canvas.Line {
	if line := figureLine(figures, wideFigureGap); line.Width() <= width {
		return line
	}

	for count := len(figures); count > 0; count-- {
		if line := figureLine(figures[:count], narrowFigureGap); line.Width() <= width {
			return line
		}
	}
	return canvas.Line{}
}

func figureLine(figures []Figure, gap int) canvas.Line {
	line := canvas.Line{}
	column := 0
	for _, f := range figures {
		line.Put(column, canvas.Quiet, f.Name)
		line.Put(line.Width()+1, canvas.Strong, f.Value)
		line.Add(canvas.Quiet, f.Unit)
		column = line.Width() + gap
	}
	return line
}
