package quizscreen

import (
	"slices"
	"strconv"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/report/document"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
)

// Draw puts the table first, so that it stays still while the passes grow under it.
func (f *passesForm) Draw(d screen.Display, title canvas.Line, rows int) canvas.Block {
	const (
		aroundEarlierPasses = 4 // the ruler, the text, the pattern and the pointer
		rowsForWords        = 4 // which are always kept, so that the picture stays still
		roomyRows           = 22
	)

	head := slices.Concat(canvas.Block{title}, f.drawTable(d), canvas.Block{nil})
	words := f.drawWords(d)
	if rows >= roomyRows {
		head = slices.Insert(head, 1, nil)
		words = append(canvas.Block{nil}, words...)
	}

	earlierRows := rows - len(head) - aroundEarlierPasses - max(len(words), rowsForWords)
	return slices.Concat(head, f.drawPicture(d, max(earlierRows, 0)), words)
}

func (f *passesForm) drawTable(d screen.Display) canvas.Block {
	pattern := f.question.Pattern()
	values := d.Values(pattern)

	rows := append(d.HeaderRows(pattern.Text, len(values)), notation.Row(d.TableName(), values))
	return document.TableOf(document.Grid, rows...).Block(d.Width - 1).Indent(1)
}

// drawPicture draws the text, up to so many of the passes that are over, and the current one.
func (f *passesForm) drawPicture(d screen.Display, earlierRows int) canvas.Block {
	c := views.NewContext(views.Options{Notation: d.Notation, Width: d.Width})
	g := panels.SearchGrid(c, f.question.Search)
	text := f.question.Text()
	task := f.task()

	block := canvas.Block{panels.Ruler(c, g, text.Len(), -1), panels.TextRow(c, g, text, 0, f.textBackgrounds)}
	for _, pass := range task.Before[max(len(task.Before)-earlierRows, 0):] {
		block = append(block, panels.PastRow(g, narrate.PassLabel(d.Notation, pass.Number), task.Pattern(), pass, true))
	}
	block = append(block, f.patternRow(d, g), f.pointerRow(d, g))

	for y, line := range block {
		line.Put(g.Width-1, canvas.Plain, " ") // so that a click past a short row counts too
		block[y] = line.Clickable(func(cell int) canvas.Target {
			return canvas.Target{Action: canvas.Point, Value: int64(g.From + (cell-g.Left(g.From))/g.Pitch)}
		})
	}
	return block.Indent(1)
}

// offset returns where the current pass's pattern stands. Until it is moved, that is under the pass before.
func (f *passesForm) offset() int {
	task := f.task()

	switch {
	case !task.IsPlacing:
		return task.Pass.Offset
	case f.at == nil:
		return task.Pass.Offset - task.Pass.By
	default:
		return *f.at
	}
}

// textBackgrounds highlights the match once it is found, and before that the character pointed to.
func (f *passesForm) textBackgrounds(i int) canvas.Role {
	task := f.task()
	isUnderPattern := task.Pass.Offset <= i && i < task.Pass.Offset+task.Pattern().Len()

	switch {
	case task.IsPlacing || !isUnderPattern:
		return canvas.Plain
	case f.isOver():
		return canvas.Matched
	case f.at != nil && (*f.at == i || task.MeansMatch(*f.at)):
		return canvas.Accent
	default:
		return canvas.Plain
	}
}

func (f *passesForm) patternRow(d screen.Display, g widget.Grid) canvas.Line {
	task := f.task()

	row := panels.SlidingRow{
		Label:       narrate.PassLabel(d.Notation, task.Pass.Number),
		Chars:       task.Pattern(),
		To:          f.offset(),
		Backgrounds: func(j int) canvas.Role { return f.textBackgrounds(f.offset() + j) },
	}
	return row.Row(g, 0)
}

// pointerRow says in words what is pointed to, so that it doesn't rest on colour.
func (f *passesForm) pointerRow(d screen.Display, g widget.Grid) canvas.Line {
	if f.at == nil {
		return nil
	}

	task := f.task()
	facts := locale.Args{"at": d.Position(*f.at)}

	switch {
	case task.IsPlacing:
		facts["by"] = strconv.Itoa(*f.at - (task.Pass.Offset - task.Pass.By))
		return g.Place(nil, g.Callout(*f.at, canvas.Accent, d.Say("quiz.begins_here", facts)))
	case task.MeansMatch(*f.at):
		whole := widget.Brace{From: task.Pass.Offset, To: *f.at, Role: canvas.Accent, Label: d.Word("quiz.all_equal")}
		return g.Braces([]widget.Brace{whole})
	default:
		return g.Place(nil, g.Callout(*f.at, canvas.Accent, d.Say("quiz.fails_here", facts)))
	}
}

// drawWords asks the current task, under what is said of the latest answer.
func (f *passesForm) drawWords(d screen.Display) canvas.Block {
	if f.isOver() {
		return append(f.drawLastAnswer(d), d.Prose(canvas.Strong, f.summary(d))...)
	}

	prompt := d.Prose(canvas.Strong, f.task().Prompt(d.Notation))
	switch {
	case f.problem != nil:
		return append(prompt, d.Prose(canvas.Mismatched, d.Explain(f.problem))...)
	case f.tries.Stage == quiz.SecondTry:
		return append(prompt, dialog.DrawHint(d, f.wrongPosition(d), f.task().Hint(d.Notation, f.wrongAt))...)
	default:
		return append(f.drawLastAnswer(d), prompt...)
	}
}

// wrongPosition writes the first answer, or returns "" if that was that the pass matches.
func (f *passesForm) wrongPosition(d screen.Display) string {
	if f.task().MeansMatch(f.wrongAt) {
		return ""
	}
	return d.Position(f.wrongAt)
}

// drawLastAnswer says what the whole question is, until a task has ended.
func (f *passesForm) drawLastAnswer(d screen.Display) canvas.Block {
	last := len(f.ended) - 1
	if last < 0 {
		return d.Prose(canvas.Plain, d.Word("quiz.passes_brief"))
	}

	switch working := f.tasks[last].Working(d.Notation); f.ended[last] {
	case quiz.Wrong:
		return dialog.DrawWrong(d, d.Sentences(d.Word("quiz.not_right"), working))
	case quiz.Shown:
		return d.Prose(canvas.Plain, working)
	default:
		return dialog.DrawRight(d, working)
	}
}

func (f *passesForm) summary(d screen.Display) string {
	return d.Say("quiz.passes_done", locale.Args{
		"right": strconv.Itoa(len(f.tasks) - len(f.missed())),
		"count": strconv.Itoa(len(f.tasks)),
	})
}
