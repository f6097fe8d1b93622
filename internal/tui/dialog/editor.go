package dialog

import (
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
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
	fields      [2]field
	focus       int
	kept        *algo.Text // a text too long to edit, until it is cleared
	ignoresCase bool
	problem     error // with the focused field
}

// Editor returns a dialog for the strings of a search. It ends in [Edited].
func Editor(search *algo.Search) Dialog {
	e, text := &editor{ignoresCase: input.IgnoresCase(search.Pattern())}, search.Text()
	e.fields[patternField] = newField(search.Pattern().String())
	if text.Len() > longestEditable {
		e.kept, e.focus = text, patternField
	} else {
		e.fields[textField] = newField(text.String())
	}
	return e
}

func (e *editor) Press(msg tea.KeyMsg, _ screen.Display) Result {
	switch e.problem = nil; {
	case key.Matches(msg, keys.Cancel):
		return Closed{}
	case key.Matches(msg, keys.Confirm) && e.focus == patternField:
		return e.apply()
	case key.Matches(msg, keys.Confirm, keys.Named("tab", "shift+tab", "up", "down")):
		e.focus = 1 - e.focus
	case e.focus != textField || e.kept == nil:
		e.fields[e.focus].press(msg)
	case msg.Type == tea.KeyCtrlU:
		e.kept = nil
	}
	return nil
}

func (e *editor) apply() Result {
	edited := Edited{Text: e.kept}
	if e.kept == nil {
		if edited.Text, e.problem = input.Text(e.fields[textField].String()); e.problem != nil {
			e.focus = textField
			return nil
		}
	}
	if edited.Pattern, e.problem = input.Pattern(e.fields[patternField].String()); e.problem != nil {
		e.focus = patternField
		return nil
	}
	if e.ignoresCase {
		edited.Pattern = input.IgnoringCase(edited.Pattern)
	}
	return edited
}

func (e *editor) Draw(s screen.Display) (cover, foot canvas.Block) {
	labels := []string{s.Word("row.text"), s.Word("row.pattern")}
	foot = canvas.Block{s.Hints(hint("Tab", "field"), hint("Ctrl+U", "clear"), hint("Enter", [...]string{"next", "apply"}[e.focus]), hint("Esc", "cancel"))}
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
			e.fields[k].draw(&line, s.Glyphs, s.Glyphs.Char, s.Width, k == e.focus)
		}
		foot = append(foot, withProblem(s, line, problem)...)
	}
	return nil, foot
}
