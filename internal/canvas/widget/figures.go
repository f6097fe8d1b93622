package widget

import "kmpviz/internal/canvas"

// A Figure is a named number.
type Figure struct{ Name, Value, Unit string }

// Figures draws as many figures as fit whole: half a number is a wrong number.
func Figures(width int, figures ...Figure) canvas.Line {
	for gap := 3; len(figures) > 0; {
		var line canvas.Line
		for k, f := range figures {
			line.Put(line.Width()+min(k, 1)*gap, canvas.Quiet, f.Name)
			line.Put(line.Width()+1, canvas.Strong, f.Value)
			line.Add(canvas.Quiet, f.Unit)
		}
		switch {
		case line.Width() <= width:
			return line
		case gap > 2:
			gap--
		default:
			figures = figures[:len(figures)-1]
		}
	}
	return canvas.Line{}
}
