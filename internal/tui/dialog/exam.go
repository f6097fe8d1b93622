package dialog

import (
	"strconv"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
)

// An exam is a quiz being sat: one paper after another, and then the total.
type exam struct {
	*quiz.Sitting
	paper *paper // of the current question
}

// Exam returns a quiz. It may end in [AskedWhy], and be opened again after. If
// the set has no convention, it is a list of them, which ends in [BeganExam].
func Exam(set quiz.Set, s screen.Display) Dialog {
	if set.Convention == nil {
		return conventions(s, func(c algo.Convention) Result {
			set.Convention = &c
			return BeganExam{Exam(set, s)}
		})
	}
	sitting := quiz.Sit(set)
	return &exam{sitting, newPaper(sitting.Current(), s)}
}

func (e *exam) Press(msg tea.KeyMsg, s screen.Display) Result {
	switch p := e.paper; {
	case worksAnywhere(msg):
		return PassedOn{msg}
	case e.IsOver():
		if key.Matches(msg, keys.Confirm) {
			e.Sitting = e.Again()
			e.paper = newPaper(e.Current(), s)
		}
	case p.isMarked && key.Matches(msg, keys.Named("w")):
		return AskedWhy{p.verdict(s).Scene}
	case p.isMarked && key.Matches(msg, keys.Confirm, keys.Onwards, keys.Space):
		e.goOn(s)
	case p.isMarked:
	case key.Matches(msg, keys.Named("tab")):
		e.Record(quiz.Skipped)
		e.goOn(s)
	case key.Matches(msg, keys.Confirm):
		if outcome, isReadable := p.handIn(s); isReadable {
			e.Record(outcome)
		}
	default:
		p.press(msg)
	}
	return nil
}

func (e *exam) goOn(s screen.Display) {
	e.Next()
	e.paper = newPaper(e.Current(), s)
}

func (e *exam) Draw(s screen.Display) (cover, foot canvas.Block) {
	if e.IsOver() {
		return e.drawTotal(s)
	}
	var title canvas.Line
	title.Put(1, canvas.Strong, s.Say("quiz.progress", locale.Args{"n": strconv.Itoa(e.Asked + 1), "count": strconv.Itoa(e.Count)}))
	standing := s.Say("quiz.seed", locale.Args{"seed": strconv.FormatUint(e.Seed, 10)}) + "   " + e.Total.Say(s.Printer)
	if canvas.Width(standing)+title.Width()+3 > s.Width {
		standing = e.Total.Say(s.Printer)
	}
	title.Put(max(s.Width-canvas.Width(standing)-1, title.Width()+2), canvas.Quiet, standing)
	s.Notation = s.With(*e.Convention, algo.Next)
	return e.paper.draw(s, title)
}

func (e *exam) drawTotal(s screen.Display) (cover, foot canvas.Block) {
	var kinds, scores canvas.Block
	for _, kind := range quiz.Kinds() {
		if score := e.ByKind[kind]; score != nil {
			line := canvas.Text(canvas.Matched, s.Glyphs.Tick)
			if !score.IsFull() {
				line = canvas.Text(canvas.Mismatched, s.Glyphs.Cross)
			}
			line.Put(2, canvas.Plain, quiz.Label(s.Printer, kind))
			kinds, scores = append(kinds, line), append(scores, canvas.Text(canvas.Strong, score.String()))
		}
	}
	var missed []string
	for _, kind := range e.ToRevisit() {
		missed = append(missed, quiz.Label(s.Printer, kind))
	}
	advice, again := s.Word("quiz.flawless"), "again"
	if missed != nil {
		advice, again = s.Say("quiz.revisit", locale.Args{"kinds": s.List(missed...)}), "revisit"
	}
	foot = canvas.Block{s.Hints(hint("Enter", again), hint("q", "quit"))}
	return spaced([]canvas.Block{
		s.Prose(canvas.Strong, s.Say("quiz.total", locale.Args{"score": e.Total.String()})),
		kinds.Beside(kinds.Width()+3, scores).Indent(1), s.Prose(canvas.Plain, advice),
	}, s.Height-len(foot)), foot
}
