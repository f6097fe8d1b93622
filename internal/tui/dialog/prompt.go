package dialog

import (
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/tui/screen"
)

// withProblem puts a complaint beside a field, or under it if there is no room.
func withProblem(s screen.Display, line canvas.Line, problem string) canvas.Block {
	if problem == "" {
		return canvas.Block{line}
	}
	if problem = s.Glyphs.Safe(problem); line.Width()+2+canvas.Width(problem) > s.Width {
		return append(canvas.Block{line}, s.Prose(canvas.Mismatched, problem)...)
	}
	line.Put(line.Width()+2, canvas.Mismatched, problem)
	return canvas.Block{line}
}

// A prompt is a field with a label, and what is wrong with it.
type prompt struct {
	field
	problem error
}

func (p *prompt) lines(s screen.Display, labelID string) canvas.Block {
	var line canvas.Line
	line.Put(1, canvas.Accent, s.Word(labelID))
	return p.following(s, line)
}

// following draws the field at the end of a line.
func (p *prompt) following(s screen.Display, line canvas.Line) canvas.Block {
	p.draw(&line, s.Glyphs, s.Glyphs.Safe, s.Width, true)
	if p.problem == nil {
		return canvas.Block{line}
	}
	return withProblem(s, line, s.Explain(p.problem))
}

func (p *prompt) edit(msg tea.KeyMsg) {
	p.problem = nil
	p.press(msg)
}
