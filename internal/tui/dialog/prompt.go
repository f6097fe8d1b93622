package dialog

import (
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/tui/screen"
)

// A prompt is a field, and what is wrong with it.
type prompt struct {
	field
	problem error
}

func (p *prompt) edit(msg tea.KeyMsg) {
	p.problem = nil
	p.press(msg)
}

// drawLabelled draws the field after a message.
func (p *prompt) drawLabelled(d screen.Display, labelID string) canvas.Block {
	var line canvas.Line
	line.Put(1, canvas.Accent, d.Word(labelID))
	return p.drawAfter(d, line)
}

// drawAfter draws the field at the end of a line.
func (p *prompt) drawAfter(d screen.Display, line canvas.Line) canvas.Block {
	p.draw(&line, d, d.Glyphs.Safe, true)
	return withProblem(d, line, p.problem)
}

// withProblem puts a problem, if there is one, beside a field's line, or under it if there is no room.
func withProblem(d screen.Display, line canvas.Line, problem error) canvas.Block {
	if problem == nil {
		return canvas.Block{line}
	}

	words := d.Glyphs.Safe(d.Explain(problem))
	column := line.Width() + 2
	if column+canvas.Width(words) > d.Width {
		return append(canvas.Block{line}, d.Prose(canvas.Mismatched, words)...)
	}

	line.Put(column, canvas.Mismatched, words)
	return canvas.Block{line}
}
