package model

import (
	"slices"
	"strconv"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/document"
	"kmpviz/internal/locale"
	"kmpviz/internal/quiz"
	"kmpviz/internal/screen"
)

// An exam is a quiz being sat. It goes on for as long as the learner likes.
type exam struct {
	set quiz.Set
	at  int
	score
	prompt
	marked bool
}

func (a *app) startQuiz(o QuizOptions) {
	a.exam = &exam{set: quiz.Set(o)}
	a.show(a.exam)
}

func (e *exam) mark(a *app) (quiz.Verdict, error) {
	return e.set.Question(e.at).Mark(a.screen().Notation, e.String())
}

func (e *exam) press(a *app, msg tea.KeyMsg) {
	switch {
	case a.performAnywhere(msg):
	case e.marked && key.Matches(msg, keys("w")):
		verdict, _ := e.mark(a) // it was read once already
		a.dialog, a.predictor = nil, nil
		a.load(verdict.Scene)
	case e.marked && key.Matches(msg, confirm, onwards, space), !e.marked && key.Matches(msg, keys("tab")):
		e.at, e.prompt, e.marked = e.at+1, prompt{}, false
	case e.marked:
	case key.Matches(msg, confirm):
		var verdict quiz.Verdict
		if verdict, e.problem = e.mark(a); e.problem == nil {
			e.marked = true
			e.add(verdict.Right)
		}
	default:
		e.edit(msg)
	}
}

func (e *exam) draw(a *app, rows int) (body, foot canvas.Block) {
	s := a.screen()
	sheet := e.set.Question(e.at).Sheet(s.Notation)
	var title canvas.Line
	title.Put(1, canvas.Strong, s.Say("worksheet.question", locale.Args{"n": strconv.Itoa(e.at + 1)}))
	standing := s.Say("quiz.seed", locale.Args{"seed": strconv.FormatUint(e.set.Seed, 10)}) + "   " + e.say(s.Printer)
	title.Put(max(a.width-canvas.Width(standing)-1, title.Width()+2), canvas.Quiet, standing)

	given := sheet.Given
	if given == nil {
		given = sheet.Heads
	}
	sections := []canvas.Block{{title}, s.Prose(canvas.Plain, sheet.Prompt), s.Prose(canvas.Quiet, sheet.Convention), rowsOf(s, given)}
	if !e.marked {
		foot = append(canvas.Block{s.Hints(hint("Enter", "check"), hint("Tab", "skip"), hint("q", "quit"))}, e.lines(a, "quiz.your_answer")...)
		return spaced(sections, rows-len(foot)), foot
	}
	foot = canvas.Block{s.Hints(hint("w", "show"), hint("Enter", "next"), hint("q", "quit"))}
	sections = append(sections, e.result(a, sheet))
	if len(slices.Concat(sections...)) > rows-len(foot) {
		sections = slices.Delete(sections, 2, 3)
	}
	return spaced(sections, rows-len(foot)), foot
}

func (e *exam) result(a *app, sheet quiz.Sheet) canvas.Block {
	s := a.screen()
	verdict, _ := e.mark(a) // it was read once already
	facts := locale.Args{"answer": s.List(sheet.Answer[1:]...), "given": canvas.Shorten(s.Glyphs.Safe(e.String()), 30, s.Glyphs.Cut)}
	if verdict.Right {
		return s.Prose(canvas.Matched, s.Glyphs.Tick+" "+s.Say("predict.right", facts))
	}
	return append(s.Prose(canvas.Mismatched, s.Glyphs.Cross+" "+s.Say("quiz.wrong", facts)), s.Prose(canvas.Plain, verdict.Diagnosis)...)
}

func rowsOf(s screen.Screen, rows [][]string) canvas.Block {
	return document.TableOf(document.Grid, rows...).Block(s.Width - 1).Indent(1)
}

// spaced joins sections, with a blank row between them if all that fits.
func spaced(sections []canvas.Block, rows int) (block canvas.Block) {
	gap := min(max(rows-len(slices.Concat(sections...)), 0)/len(sections), 1)
	for _, section := range sections {
		block = append(append(block, section...), make(canvas.Block, gap)...)
	}
	return block
}
