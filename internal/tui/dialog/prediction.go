package dialog

import (
	"strconv"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views/slide"
)

// A Prediction asks the learner what the algorithm will decide next.
type Prediction struct {
	numberInput
	score *quiz.Score // nil in a lesson, which keeps none
}

// Ask returns the dialog for a prediction, with the score so far if there is one. It ends in [Answer].
func Ask(p quiz.Prediction, score *quiz.Score) *Prediction {
	return &Prediction{numberInput{Prediction: p}, score}
}

// leaveKeys close the question and do their usual job, unless an answer has been begun.
var leaveKeys = keys.Named("]", "[", "?", "t", "o", "e", "tab")

// Press implements [Dialog].
func (p *Prediction) Press(msg tea.KeyMsg, d screen.Display) Result {
	switch {
	case key.Matches(msg, keys.Cancel):
		return Closed{}
	case key.Matches(msg, keys.Named("pgup")):
		return SteppedBack{}
	case key.Matches(msg, keys.Confirm, keys.Named("pgdown")):
		return p.submit(d)
	case key.Matches(msg, keys.Common, keys.Named("c")):
		return PassedOn{msg}
	case key.Matches(msg, keys.Named("p")), p.String() == "" && key.Matches(msg, leaveKeys):
		return ClosedWithKey{msg}
	default:
		p.press(msg)
		return nil
	}
}

// submit marks the answer. An empty one asks to be shown the right one.
func (p *Prediction) submit(d screen.Display) Result {
	typed := p.given(d)
	if typed == "" {
		return Answer{Prediction: p.Prediction}
	}

	numbers, err := answer.ParseNumbers(typed, 1)
	if err != nil {
		p.problem = err
		return nil
	}

	given := numbers[0]
	return Answer{Prediction: p.Prediction, IsRight: given == p.RightAnswer(d.Notation), given: &given}
}

// Draw implements [Dialog].
func (p *Prediction) Draw(d screen.Display) (cover, foot canvas.Block) {
	question := p.drawQuestion(d, p.Prompt(d.Notation))
	hints := p.hints(d, hint("PgDn", "reveal"))

	if p.score == nil {
		return nil, append(question, hints)
	}
	return nil, d.FootWithScore(question, hints, p.score.Say(d.Printer))
}

// An Answer is a learner's marked answer to a [Prediction].
type Answer struct {
	quiz.Prediction
	IsRight bool
	given   *int // nil if the learner asked to be shown
}

// Attempt returns the picture of the answer, if it could be given by sliding.
func (a Answer) Attempt(d screen.Display) *slide.Attempt {
	if !a.Slides() {
		return nil
	}

	attempt := &slide.Attempt{ShiftChoice: *a.Choice, Status: slide.Marked}
	if a.given != nil {
		attempt.By = a.ConvertShift(d.Notation, *a.given)
	}
	return attempt
}

// Feedback tells the learner how they did.
func (a Answer) Feedback(d screen.Display) canvas.Block {
	facts := locale.Args{"answer": strconv.Itoa(a.RightAnswer(d.Notation))}

	switch {
	case a.IsRight:
		return drawRight(d, facts)
	case a.given == nil:
		return d.Prose(canvas.Strong, d.Say("predict.shown", facts))
	default:
		facts["given"] = strconv.Itoa(*a.given)
		words := d.Sentences(d.Say("predict.wrong", facts), a.Diagnosis(d.Notation, *a.given))
		return drawWrong(d, words)
	}
}

func drawRight(d screen.Display, facts locale.Args) canvas.Block {
	return d.Prose(canvas.Matched, d.Glyphs.Tick+" "+d.Say("predict.right", facts))
}

func drawWrong(d screen.Display, words string) canvas.Block {
	return d.Prose(canvas.Mismatched, d.Glyphs.Cross+" "+words)
}
