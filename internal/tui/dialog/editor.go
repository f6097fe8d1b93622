package dialog

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
)

// An editor changes the text and the pattern. It sits at the foot of the
// screen, where an input method shows its candidates.
type editor struct {
	text, pattern field
	focus         *field     // one of those two
	longText      *algo.Text // a text too long to edit, which is kept until it is cleared
	ignoresCase   bool
	unit          input.Unit
	problem       error          // with the field in focus
	likelier      *input.Reading // of the strings as they stand, or nil
	hasPage       bool           // whether it covers the screen
}

// Editor returns a dialog for the strings of a search. It ends in [Edited].
func Editor(search *algo.Search) Dialog {
	e := &editor{
		pattern:     newField(input.Typed(search.Pattern().Text)),
		ignoresCase: input.IgnoresCase(search.Pattern()),
		unit:        input.UnitOf(search.Pattern().Text),
	}

	if search.Text().Len() > input.LongestTyped {
		e.longText = search.Text()
		e.focus = &e.pattern
	} else {
		e.text = newField(input.Typed(search.Text()))
		e.focus = &e.text
	}

	e.lookForLikelier(input.StringsOf(search))
	return e
}

// BlankEditor is [Editor] with nothing typed yet, on a page of its own.
func BlankEditor() Dialog {
	e := &editor{hasPage: true}
	e.focus = &e.text
	return e
}

func (e *editor) Press(msg tea.KeyMsg, _ screen.Display) Result {
	e.problem = nil

	switch {
	case key.Matches(msg, keys.Cancel):
		return Closed{}
	case key.Matches(msg, keys.Confirm) && e.focus == &e.pattern:
		return e.apply()
	case key.Matches(msg, keys.Confirm, switchField):
		e.switchField()
	case msg.Type == tea.KeyCtrlL:
		e.toggleUnit()
		return e.typed()
	case msg.Type == tea.KeyCtrlR && e.likelier != nil:
		e.takeLikelier()
		return e.typed()
	case !e.isLocked(e.focus):
		before := e.focus.String()
		e.focus.press(msg)
		if e.focus.String() != before {
			return e.typed()
		}
	case msg.Type == tea.KeyCtrlU:
		e.longText = nil
		return e.typed()
	}
	return nil
}

// isLocked reports whether a field stands for a text too long to edit.
func (e *editor) isLocked(f *field) bool { return f == &e.text && e.longText != nil }

// fields returns the two from top to bottom.
func (e *editor) fields() []*field { return []*field{&e.text, &e.pattern} }

func (e *editor) switchField() {
	if e.focus == &e.text {
		e.focus = &e.pattern
	} else {
		e.focus = &e.text
	}
}

// read returns the strings, or else a field that can't be used and why.
func (e *editor) read() (edited Edited, faulty *field, err error) {
	edited.Text = e.longText
	if edited.Text == nil {
		edited.Text, err = e.unit.Text(e.text.String())
	}
	if err != nil {
		return Edited{}, &e.text, err
	}

	edited.Pattern, err = e.unit.Pattern(e.pattern.String())
	if err != nil {
		return Edited{}, &e.pattern, err
	}

	if e.ignoresCase {
		edited.Pattern = input.IgnoringCase(edited.Pattern)
	}
	return edited, nil, nil
}

// typed returns the strings so far, or nil while they can't be searched.
func (e *editor) typed() Result {
	edited, _, err := e.read()
	if err != nil {
		e.likelier = nil
		return nil
	}

	e.lookForLikelier(input.Strings{Text: edited.Text, Pattern: edited.Pattern, IsTextKept: e.longText != nil})
	return Typed(edited)
}

// apply returns the strings, or nil after putting the focus on one that can't be used.
func (e *editor) apply() Result {
	edited, faulty, err := e.read()
	if err != nil {
		e.focus = faulty
		e.problem = err
		return nil
	}
	return edited
}

// Draw sets the hints beside the fields, so that the editor is no taller than the foot it replaces.
func (e *editor) Draw(d screen.Display) (cover, foot canvas.Block) {
	enter := hint("Enter", "next")
	if e.focus == &e.pattern {
		enter = hint("Enter", "apply")
	}

	text := e.drawField(d, &e.text, d.Word("row.text"), d.Word("row.pattern"))
	pattern := e.drawField(d, &e.pattern, d.Word("row.pattern"), d.Word("row.text"))
	if e.hasPage {
		return e.drawPage(d, slices.Concat(text, pattern), enter)
	}

	d.PutLineRight(&text[0], d.Hints(hint("Tab", "field"), hint("Ctrl+U", "clear")))
	d.PutLineRight(&pattern[0], d.Hints(enter, hint("Esc", "cancel")))
	return nil, slices.Concat(e.drawAdvice(d), text, pattern)
}

func (e *editor) drawPage(d screen.Display, fields canvas.Block, enter screen.Hint) (cover, foot canvas.Block) {
	advice := e.drawAdvice(d)
	if advice == nil {
		advice = d.Prose(canvas.Quiet, d.Word("editor.intro"))
	}

	cover = slices.Concat(canvas.Block{d.Heading(d.Word("editor.title")), nil}, fields, canvas.Block{nil}, advice)
	return cover, canvas.Block{fieldHints(d, enter)}
}

func (e *editor) drawField(d screen.Display, f *field, label, otherLabel string) canvas.Block {
	hasFocus := f == e.focus
	line := fieldLabel(d, label, otherLabel, hasFocus)

	if e.isLocked(f) {
		line.Add(canvas.Quiet, " "+d.Say("editor.kept", locale.Args{"n": locale.Grouped(e.longText.Len())}))
	} else {
		f.draw(&line, d, e.spelling(d), hasFocus)
	}

	line = line.Button(canvas.Choose, int64(slices.Index(e.fields(), f)))
	if !hasFocus {
		return canvas.Block{line}
	}
	return withProblem(d, line, e.problem)
}
