package checkscreen

import (
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/words/notation"
)

var hint = screen.HintFor

// LayOut implements [tui.Screen].
func (s *Screen) LayOut() widget.Layout {
	d := s.settings.Display()
	foot := canvas.Block{d.Hints(s.hints(d)...)}

	fields, _ := s.fields.Draw(d)
	head := slices.Concat(canvas.Block{d.Heading(d.Word("check.title")), nil}, fields, canvas.Block{nil})
	rows := d.Height - len(foot)

	if s.mark == nil {
		intro := d.Prose(canvas.Quiet, d.Sentences(d.Word("check.intro"), example(d)))
		return d.LayOutCover(screen.Spaced(rows, slices.Concat(head, intro)), foot)
	}
	return d.LayOutCover(s.mark.draw(d, head, rows), foot)
}

// example is in the learner's own convention.
func example(d screen.Display) string {
	sample := dialog.SampleUnlike(nil)
	return d.Say("check.example", locale.Args{"pattern": sample.String(), "values": notation.Numbers(d.Values(sample))})
}

func (s *Screen) hints(d screen.Display) []screen.Hint {
	home := hint("Esc", "home")

	switch {
	case !s.fields.IsOnSecond():
		return []screen.Hint{hint("Ctrl+U", "clear"), hint("Enter", "next"), home}
	case s.mark == nil:
		return []screen.Hint{hint(d.Glyphs.ArrowsUp, "field"), hint("Ctrl+U", "clear"), hint("Enter", "mark"), home}
	default:
		return []screen.Hint{hint(d.Glyphs.KeyDown, "show"), hint("Ctrl+U", "clear"), hint("Ctrl+N", "another"), home}
	}
}

// draw puts the mark under a head, in so many rows. What matters least is left out first.
func (m *mark) draw(d screen.Display, head canvas.Block, rows int) canvas.Block {
	sections := []canvas.Block{m.drawVerdict(d)}
	if m.Heads != nil {
		sections = append(sections, dialog.Columns{Heads: m.Heads, Given: m.Given, Right: m.Right}.DrawMarked(d))
	}

	for k, paragraph := range m.Paragraphs {
		text := d.Prose(canvas.Plain, paragraph)
		if k == 0 || len(head)+len(slices.Concat(sections...))+len(text) <= rows {
			sections = append(sections, text)
		}
	}

	body := screen.Spaced(rows-len(head), sections...)
	whole := screen.Spaced(rows, slices.Concat(head, body))
	return whole[:min(len(whole), rows)]
}

// drawVerdict has neither a tick nor a cross for a table that is right only in another book.
func (m *mark) drawVerdict(d screen.Display) canvas.Block {
	switch {
	case m.isRight:
		return dialog.DrawRight(d, m.Verdict)
	case m.IsForeign:
		return d.Prose(canvas.Strong, m.Verdict)
	default:
		return dialog.DrawWrong(d, m.Verdict)
	}
}
