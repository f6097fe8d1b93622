package dialog

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/report/document"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views"
	"kmpviz/internal/views/slide"
)

// A paper is one question of a quiz, and the learner's answer to it.
type paper struct {
	quiz.Question
	slider            // takes any answer that isn't in columns
	columns  *columns // nil unless it is
	isMarked bool
}

func newPaper(q quiz.Question, s screen.Display) *paper {
	p, written := &paper{Question: q}, q.Written(s.Notation)
	if written.InColumns {
		p.columns = &columns{answer.Columns{Entries: make([]string, len(written.Answer)-1)}}
	} else if written.Slide != nil {
		p.Prediction = *written.Slide
	}
	return p
}

func (p *paper) press(msg tea.KeyMsg) {
	if p.columns != nil {
		p.problem = p.columns.press(msg)
	} else {
		p.slider.press(msg)
	}
}

func (p *paper) mark(s screen.Display) (quiz.Verdict, error) {
	if p.columns == nil {
		return p.Mark(s.Notation, p.answer(s))
	}
	row, err := p.columns.Answer()
	if err != nil {
		return quiz.Verdict{}, err
	}
	return p.Mark(s.Notation, row)
}

// verdict is for a paper that has been marked, and so could be read.
func (p *paper) verdict(s screen.Display) quiz.Verdict {
	verdict, _ := p.mark(s)
	return verdict
}

func (p *paper) handIn(s screen.Display) (outcome quiz.Outcome, isReadable bool) {
	verdict, err := p.mark(s)
	p.isMarked, p.problem = err == nil, err
	if !verdict.Right {
		outcome = quiz.Wrong
	}
	return outcome, p.isMarked
}

func (p *paper) draw(s screen.Display, title canvas.Line) (cover, foot canvas.Block) {
	written := p.Written(s.Notation)
	foot = p.foot(s)
	rows := s.Height - len(foot)
	sections := []canvas.Block{{title}, s.Prose(canvas.Plain, written.Prompt)}
	var result canvas.Block
	if p.isMarked {
		result = p.result(s, written)
	}
	if written.Slide != nil {
		head := slices.Concat(sections...)
		return slices.Concat(head, p.picture(s, rows-len(head)-len(result)), result), foot
	}
	if p.columns != nil {
		sections = append(sections, p.columns.draw(s, written, p.isMarked), result)
	} else {
		sections = append(sections, document.TableOf(document.Grid, written.Given...).Block(s.Width-1).Indent(1), result)
	}
	if convention := s.Prose(canvas.Quiet, written.Convention); !p.isMarked || len(slices.Concat(sections...))+len(convention) <= rows {
		sections = slices.Insert(sections, 2, convention)
	}
	return spaced(sections, rows), foot
}

// picture draws the pattern where the learner has slid it.
func (p *paper) picture(s screen.Display, rows int) canvas.Block {
	attempt := p.Attempt()
	o := views.Options{Notation: s.Notation, Width: s.Width, Height: max(rows, 0)}
	if p.isMarked {
		given, _ := answer.ParseNumbers(p.answer(s), 1) // it has been read once
		attempt.By, attempt.Status = given[0], slide.Marked
	}
	layout, _ := views.LayOutPage(attempt.Page, o)
	return layout.Block(o.Width, o.Height)
}

func (p *paper) foot(s screen.Display) canvas.Block {
	leave := []screen.Hint{hint("Tab", "skip"), hint("q", "quit")}
	switch {
	case p.isMarked:
		return canvas.Block{s.Hints(hint("w", "show"), hint("Enter", "next"), hint("q", "quit"))}
	case p.columns == nil:
		return append(p.ask(s, s.Word("quiz.your_answer")), s.Hints(append(p.hints(s), leave...)...))
	}
	foot := canvas.Block{s.Hints(append([]screen.Hint{hint(s.Glyphs.KeysAcross, "column"), hint("Enter", "answer")}, leave...)...)}
	if p.problem != nil {
		return append(s.Prose(canvas.Mismatched, s.Explain(p.problem)), foot...)
	}
	return foot
}

func (p *paper) result(s screen.Display, written quiz.WrittenQuestion) canvas.Block {
	verdict := p.verdict(s)
	facts := locale.Args{"answer": s.List(written.Answer[1:]...), "given": canvas.Shorten(s.Glyphs.Safe(p.answer(s)), 30, s.Glyphs.Cut)}
	words := s.Say("quiz.wrong", facts)
	if verdict.Right {
		return s.Prose(canvas.Matched, s.Glyphs.Tick+" "+s.Say("predict.right", facts))
	} else if p.columns != nil { // which show both rows
		words = s.Word("quiz.not_right")
	}
	return append(s.Prose(canvas.Mismatched, s.Glyphs.Cross+" "+words), s.Prose(canvas.Plain, verdict.Diagnosis)...)
}

// spaced joins sections, with a blank row between them if all that fits. If
// even they don't, they lose their own blank rows.
func spaced(sections []canvas.Block, rows int) (block canvas.Block) {
	joined := slices.Concat(sections...)
	if len(joined) > rows {
		return slices.DeleteFunc(joined, func(line canvas.Line) bool { return len(line) == 0 })
	}
	gap := min((rows-len(joined))/len(sections), 1)
	for _, section := range sections {
		block = append(append(block, section...), make(canvas.Block, gap)...)
	}
	return block
}
