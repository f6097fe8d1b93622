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
	tries Tries
}

// Ask returns the dialog for a prediction, with the score so far if there is one. It ends in [Answer].
func Ask(p quiz.Prediction, score *quiz.Score) *Prediction {
	return &Prediction{numberInput: numberInput{Prediction: p}, score: score}
}

// leaveKeys close the question and do their usual job, unless an answer has been begun.
var leaveKeys = keys.Named("]", "[", "?", "t", "o", "e")

// Press implements [Dialog].
func (p *Prediction) Press(msg tea.KeyMsg, d screen.Display) Result {
	switch {
	case key.Matches(msg, keys.Cancel):
		return p.cancel(msg)
	case key.Matches(msg, keys.Named("pgup")):
		return SteppedBack{}
	case key.Matches(msg, keys.Confirm), msg.Type == tea.KeyPgDown && p.hasNewAnswer(d):
		return p.submit(d)
	case key.Matches(msg, ShowMe):
		return Answer{Prediction: p.Prediction, Stage: quiz.Shown}
	case key.Matches(msg, keys.Common, keys.Picture, keys.Named("c")):
		return PassedOn{msg}
	case key.Matches(msg, keys.Named("p")), p.String() == "" && key.Matches(msg, leaveKeys):
		return ClosedWithKey{msg}
	default:
		p.press(msg)
		return nil
	}
}

// cancel closes the question. A lesson would only ask it again, and so gets the key too.
func (p *Prediction) cancel(msg tea.KeyMsg) Result {
	if p.score == nil {
		return ClosedWithKey{msg}
	}
	return Closed{}
}

func (p *Prediction) hasNewAnswer(d screen.Display) bool {
	return p.given(d) != "" && p.given(d) != p.tries.First
}

// submit marks the answer, and returns nil unless that ends the question.
func (p *Prediction) submit(d screen.Display) Result {
	typed := p.given(d)
	if typed == "" {
		p.problem = locale.Fail("answer.none", nil)
		return nil
	}

	numbers, err := answer.ParseNumbers(typed, 1)
	if err != nil {
		p.problem = err
		return nil
	}

	given := numbers[0]
	p.problem = p.tries.Take(strconv.Itoa(given), given == p.RightAnswer(d.Notation))
	if p.tries.IsOver() {
		return Answer{Prediction: p.Prediction, Stage: p.tries.Stage, given: &given}
	}

	p.field = field{}
	return nil
}

// ConventionChanged forgets the first answer, which would now be misread. It still counts as a try.
func (p *Prediction) ConventionChanged() { p.tries.First = "" }

// Draw implements [Dialog].
func (p *Prediction) Draw(d screen.Display) (cover, foot canvas.Block) {
	question := p.drawQuestion(d, p.Prompt(d.Notation))
	if p.tries.First != "" && p.problem == nil {
		wrong, _ := strconv.Atoi(p.tries.First) // submit has written it from a number
		question = append(DrawHint(d, p.tries.First, p.Hint(d.Notation, wrong)), question...)
	}
	hints := d.Hints(append(p.hints(d), hint("Tab", "reveal"))...)

	if p.score == nil {
		return nil, append(question, hints)
	}
	return nil, d.FootWithScore(question, hints, p.score.Say(d.Printer))
}

// An Answer is how a [Prediction] ended.
type Answer struct {
	quiz.Prediction
	Stage quiz.Stage
	given *int // the last answer, or nil if the learner asked to be shown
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
	case a.given == nil:
		return d.Prose(canvas.Strong, d.Say("predict.shown", facts))
	case a.Stage == quiz.Wrong:
		facts["given"] = strconv.Itoa(*a.given)
		words := d.Sentences(d.Say("predict.wrong", facts), a.Diagnosis(d.Notation, *a.given))
		return DrawWrong(d, words)
	default:
		return DrawRight(d, sayRight(d, a.Stage, facts))
	}
}
