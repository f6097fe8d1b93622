package model

import (
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
	"golang.org/x/text/unicode/norm"

	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
)

// withProblem puts a complaint beside a field, or under it if there is no room.
func withProblem(a *app, line canvas.Line, problem string) canvas.Block {
	s := a.screen()
	if problem == "" {
		return canvas.Block{line}
	}
	if problem = s.Glyphs.Safe(problem); line.Width()+2+canvas.Width(problem) > a.width {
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

func (p *prompt) lines(a *app, labelID string) canvas.Block {
	s := a.screen()
	var line canvas.Line
	line.Put(1, canvas.Accent, s.Word(labelID))
	p.draw(&line, s.Glyphs, s.Glyphs.Safe, a.width, true)
	if p.problem == nil {
		return canvas.Block{line}
	}
	return withProblem(a, line, s.Explain(p.problem))
}

func (p *prompt) edit(msg tea.KeyMsg) {
	p.problem = nil
	p.press(msg)
}

// goTo asks for a step.
type goTo struct{ prompt }

func (g *goTo) press(a *app, msg tea.KeyMsg) {
	switch {
	case key.Matches(msg, cancel):
		a.dialog = nil
	case key.Matches(msg, confirm):
		step, err := strconv.ParseUint(strings.NewReplacer(",", "", " ", "").Replace(norm.NFKC.String(g.String())), 10, 63)
		if last, final := a.timeline().Last(); err != nil || final && int64(step) > last {
			g.problem = locale.Fail("input.no_such_step", locale.Args{"last": locale.Grouped(last)})
			return
		}
		a.dialog = nil
		a.jumpTo(int64(step))
	case !a.performAnywhere(msg):
		g.edit(msg)
	}
}

func (g *goTo) draw(a *app, _ int) (body, foot canvas.Block) {
	return nil, append(canvas.Block{a.screen().Hints(hint("Enter", "apply"), hint("Esc", "cancel"))}, g.lines(a, "editor.go_to")...)
}
