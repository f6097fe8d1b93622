package checkscreen

import (
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/screen"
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
		intro := d.Prose(canvas.Quiet, d.Sentences(d.Word("check.intro"), d.Word("check.example")))
		return d.LayOutCover(screen.Spaced(rows, slices.Concat(head, intro)), foot)
	}
	return d.LayOutCover(s.mark.draw(d, head, rows), foot)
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
	verdict := dialog.DrawWrong(d, m.Verdict)
	if m.isRight {
		verdict = dialog.DrawRight(d, m.Verdict)
	}

	sections := []canvas.Block{verdict}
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
