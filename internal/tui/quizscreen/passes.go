package quizscreen

import (
	"strconv"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
)

// A passesForm has the learner carry out a search, a task at a time. Each task has two
// tries. After them the search goes on from the right answer.
type passesForm struct {
	question quiz.PassesQuestion
	tasks    []quiz.PassTask
	ended    []quiz.Stage // how each task so far has ended

	// These are about the current task.
	tries   dialog.Tries
	at      *int   // the text position pointed to, or nil
	digits  string // of a position that is being typed
	wrongAt int    // the first answer, once it is wrong
	problem error
}

func newPassesForm(question quiz.PassesQuestion) *passesForm {
	return &passesForm{question: question, tasks: question.Tasks()}
}

func (f *passesForm) isOver() bool { return len(f.ended) == len(f.tasks) }

// task returns the current task, or the last once all are over.
func (f *passesForm) task() quiz.PassTask { return f.tasks[min(len(f.ended), len(f.tasks)-1)] }

// missed returns the tasks so far that were not right at the first try.
func (f *passesForm) missed() []quiz.PassTask {
	var missed []quiz.PassTask
	for k, stage := range f.ended {
		if stage != quiz.Right {
			missed = append(missed, f.tasks[k])
		}
	}
	return missed
}

// Stage counts the whole search as right only if every task was, at the first try.
func (f *passesForm) Stage() quiz.Stage {
	hasMiss := len(f.missed()) > 0 || f.tries.Stage == quiz.SecondTry

	switch {
	case f.isOver() && hasMiss:
		return quiz.Wrong
	case f.isOver():
		return quiz.Right
	case hasMiss:
		return quiz.SecondTry
	default:
		return quiz.FirstTry
	}
}

// Scene opens at the first pass that had a miss, or else at the start.
func (f *passesForm) Scene(screen.Display) examples.Scene {
	if missed := f.missed(); len(missed) > 0 {
		return missed[0].Scene()
	}
	return f.tasks[0].Scene()
}

func (f *passesForm) Update(msg tea.Msg, d screen.Display) {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		f.problem = nil
		f.press(msg, d)
	case tui.Click:
		if msg.Target.Action == canvas.Point {
			f.problem = nil
			f.pointTo(int(msg.Target.Value))
		}
	}
}

var digitKeys = keys.Named("0", "1", "2", "3", "4", "5", "6", "7", "8", "9")

func (f *passesForm) press(msg tea.KeyMsg, d screen.Display) {
	typed := f.digits + msg.String()
	f.digits = ""

	switch {
	case key.Matches(msg, dialog.ShowMe):
		f.endTask(quiz.Shown)
	case key.Matches(msg, keys.Confirm):
		f.handIn(d)
	case key.Matches(msg, keys.Onwards):
		f.move(+1)
	case key.Matches(msg, keys.Backwards):
		f.move(-1)
	case key.Matches(msg, keys.Named("m", "end")) && !f.task().IsPlacing:
		f.pointTo(f.task().MatchAnswer())
		f.handIn(d)
	case key.Matches(msg, digitKeys):
		f.typePosition(typed, d.Convention.Base())
	}
}

// move goes a place to the right or left. The first move goes to where the task's comparing or sliding begins.
func (f *passesForm) move(by int) {
	task := f.task()

	switch least, _ := task.Range(); {
	case f.at != nil:
		f.pointTo(*f.at + by)
	case task.IsPlacing:
		f.pointTo(least)
	default:
		f.pointTo(least + task.Pass.Known)
	}
}

func (f *passesForm) pointTo(position int) {
	least, most := f.task().Range()
	f.at = new(min(max(position, least), most))
}

// typePosition goes to a position as the ruler numbers it. A digit may be the second of a
// number, or else begins another. While the number is out of range, nothing is pointed to.
func (f *passesForm) typePosition(digits string, base int) {
	least, most := f.task().Range()

	number, _ := strconv.Atoi(digits) // they are digits, and few
	if number-base > most && len(digits) > 1 {
		f.typePosition(digits[1:], base)
		return
	}

	f.digits = strconv.Itoa(number)
	f.at = nil
	if position := number - base; least <= position && position <= most {
		f.at = &position
	}
}

func (f *passesForm) handIn(d screen.Display) {
	if f.at == nil {
		least, _ := f.task().Range()
		f.problem = locale.Fail("answer.no_place", locale.Args{"least": d.Position(least)})
		return
	}

	f.wrongAt = *f.at
	f.problem = f.tries.Take(strconv.Itoa(*f.at), *f.at == f.task().Answer())
	if f.tries.IsOver() {
		f.endTask(f.tries.Stage)
	}
}

func (f *passesForm) endTask(stage quiz.Stage) {
	f.ended = append(f.ended, stage)
	f.tries = dialog.Tries{}
	f.at = nil
}

func (f *passesForm) Hints(d screen.Display) []screen.Hint {
	if f.task().IsPlacing {
		return []screen.Hint{hint(d.Glyphs.KeysAcross, "slide"), hint("Enter", "answer")}
	}
	return []screen.Hint{hint(d.Glyphs.KeysAcross, "point"), hint("Enter", "answer"), hint("m", "matches")}
}
