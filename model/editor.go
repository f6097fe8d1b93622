package model

import (
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
)

// longestEditable is the most characters of text that the editor takes in.
const longestEditable = 100_000

const (
	textField = iota
	patternField
)

// An editor changes the text and the pattern. It sits at the foot of the
// screen, where an input method shows its candidates.
type editor struct {
	fields  [2]field
	focus   int
	kept    *algo.Text // a text too long to edit, until it is cleared
	problem error      // with the focused field
}

func (a *app) edit() {
	e := &editor{}
	e.fields[patternField] = newField(a.scene.Pattern.String())
	if text := a.scene.Text; text.Len() > longestEditable {
		e.kept, e.focus = text, patternField
	} else {
		e.fields[textField] = newField(text.String())
	}
	a.show(e)
}

func (e *editor) press(a *app, msg tea.KeyMsg) {
	switch e.problem = nil; {
	case key.Matches(msg, cancel):
		a.dialog = nil
	case key.Matches(msg, confirm):
		e.apply(a)
	case key.Matches(msg, keys("tab", "shift+tab", "up", "down")):
		e.focus = 1 - e.focus
	case e.focus != textField || e.kept == nil:
		e.fields[e.focus].press(msg)
	case msg.Type == tea.KeyCtrlU:
		e.kept = nil
	}
}

func (e *editor) apply(a *app) {
	scene := a.scene
	scene.Text, scene.Step, scene.LastStep = e.kept, 0, 0
	if e.kept == nil {
		if scene.Text, e.problem = input.Text(e.fields[textField].String()); e.problem != nil {
			e.focus = textField
			return
		}
	}
	if scene.Pattern, e.problem = input.Pattern(e.fields[patternField].String()); e.problem != nil {
		e.focus = patternField
		return
	}
	a.dialog = nil
	a.load(scene)
}

func (e *editor) draw(a *app, _ int) (body, foot canvas.Block) {
	s := a.screen()
	labels := []string{s.Word("row.text"), s.Word("row.pattern")}
	foot = canvas.Block{s.Hints(hint("Tab", "field"), hint("Ctrl+U", "clear"), hint("Enter", "apply"), hint("Esc", "cancel"))}
	for k, label := range labels {
		var line canvas.Line
		if k == e.focus {
			line.Put(1, canvas.Accent, s.Glyphs.Right)
		}
		line.Put(3, canvas.Strong, label+strings.Repeat(" ", canvas.Widest(labels...)-canvas.Width(label)+1))
		problem := ""
		if k == e.focus && e.problem != nil {
			problem = s.Explain(e.problem)
		}
		if k == textField && e.kept != nil {
			line.Add(canvas.Quiet, " "+s.Say("editor.kept", locale.Args{"n": locale.Grouped(int64(e.kept.Len()))}))
		} else {
			e.fields[k].draw(&line, s.Glyphs, s.Glyphs.Char, a.width, k == e.focus)
		}
		foot = append(foot, withProblem(a, line, problem)...)
	}
	return nil, foot
}
