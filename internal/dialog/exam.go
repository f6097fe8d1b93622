package dialog

import (
	"slices"
	"strconv"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/document"
	"kmpviz/internal/keys"
	"kmpviz/internal/locale"
	"kmpviz/internal/quiz"
	"kmpviz/internal/screen"
)

// An exam is a quiz being sat. It goes on for as long as the learner likes.
type exam struct {
	set   quiz.Set
	at    int
	score quiz.Score
	prompt
	marked bool
}

// Exam returns a quiz. It may end in [AskedWhy], and be opened again after.
func Exam(set quiz.Set) Dialog { return &exam{set: set} }

func (e *exam) mark(s screen.Screen) (quiz.Verdict, error) {
	return e.set.Question(e.at).Mark(s.Notation, e.String())
}

func (e *exam) Press(msg tea.KeyMsg, s screen.Screen) Result {
	switch {
	case worksAnywhere(msg):
		return PassedOn{msg}
	case e.marked && key.Matches(msg, keys.Named("w")):
		verdict, _ := e.mark(s) // it was read once already
		return AskedWhy{verdict.Scene}
	case e.marked && key.Matches(msg, keys.Confirm, keys.Onwards, keys.Space), !e.marked && key.Matches(msg, keys.Named("tab")):
		e.at, e.prompt, e.marked = e.at+1, prompt{}, false
	case e.marked:
	case key.Matches(msg, keys.Confirm):
		var verdict quiz.Verdict
		if verdict, e.problem = e.mark(s); e.problem == nil {
			e.marked = true
			e.score.Add(verdict.Right)
		}
	default:
		e.edit(msg)
	}
	return nil
}

func (e *exam) Draw(s screen.Screen) (cover, foot canvas.Block) {
	written := e.set.Question(e.at).Written(s.Notation)
	var title canvas.Line
	title.Put(1, canvas.Strong, s.Say("worksheet.question", locale.Args{"n": strconv.Itoa(e.at + 1)}))
	standing := s.Say("quiz.seed", locale.Args{"seed": strconv.FormatUint(e.set.Seed, 10)}) + "   " + e.score.Say(s.Printer)
	title.Put(max(s.Width-canvas.Width(standing)-1, title.Width()+2), canvas.Quiet, standing)

	given := written.Given
	if given == nil {
		given = written.Heads
	}
	sections := []canvas.Block{{title}, s.Prose(canvas.Plain, written.Prompt), s.Prose(canvas.Quiet, written.Convention), rowsOf(s, given)}
	if !e.marked {
		foot = append(canvas.Block{s.Hints(hint("Enter", "check"), hint("Tab", "skip"), hint("q", "quit"))}, e.lines(s, "quiz.your_answer")...)
		return spaced(sections, s.Height-len(foot)), foot
	}
	foot = canvas.Block{s.Hints(hint("w", "show"), hint("Enter", "next"), hint("q", "quit"))}
	sections = append(sections, e.result(s, written))
	if len(slices.Concat(sections...)) > s.Height-len(foot) {
		sections = slices.Delete(sections, 2, 3)
	}
	return spaced(sections, s.Height-len(foot)), foot
}

func (e *exam) result(s screen.Screen, written quiz.WrittenQuestion) canvas.Block {
	verdict, _ := e.mark(s) // it was read once already
	facts := locale.Args{"answer": s.List(written.Answer[1:]...), "given": canvas.Shorten(s.Glyphs.Safe(e.String()), 30, s.Glyphs.Cut)}
	if verdict.Right {
		return s.Prose(canvas.Matched, s.Glyphs.Tick+" "+s.Say("predict.right", facts))
	}
	return append(s.Prose(canvas.Mismatched, s.Glyphs.Cross+" "+s.Say("quiz.wrong", facts)), s.Prose(canvas.Plain, verdict.Diagnosis)...)
}

func rowsOf(s screen.Screen, rows [][]string) canvas.Block {
	return document.TableOf(document.Grid, rows...).Block(s.Width - 1).Indent(1)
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
