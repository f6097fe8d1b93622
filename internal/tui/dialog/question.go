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

// A Question waits for a prediction.
type Question struct {
	slider
	score *quiz.Score // nil in a lesson, which keeps none
}

// Ask returns a question, with the score so far if there is one. It ends in [Predicted].
func Ask(p quiz.Prediction, score *quiz.Score) *Question {
	return &Question{slider{Prediction: p}, score}
}

// Press implements [Dialog].
func (q *Question) Press(msg tea.KeyMsg, s screen.Display) Result {
	switch {
	case key.Matches(msg, keys.Cancel):
		return Closed{}
	case key.Matches(msg, keys.Named("pgup")):
		return SteppedBack{}
	case key.Matches(msg, keys.Confirm, keys.Named("pgdown")):
		return q.submit(s)
	case worksAnywhere(msg), key.Matches(msg, keys.Named("c")):
		return PassedOn{msg}
	case key.Matches(msg, keys.Named("p")), q.String() == "" && key.Matches(msg, keys.Named("]", "[", "?", "t", "o", "e", "tab")):
		return Dismissed{msg}
	}
	q.press(msg)
	return nil
}

// submit marks the answer. No answer asks to be shown.
func (q *Question) submit(s screen.Display) Result {
	typed := q.answer(s)
	if typed == "" {
		return Predicted{Prediction: q.Prediction}
	}
	var given []int
	if given, q.problem = answer.ParseNumbers(typed, 1); q.problem != nil {
		return nil
	}
	return Predicted{q.Prediction, given[0] == q.Right(s.Notation), &given[0]}
}

// Draw implements [Dialog].
func (q *Question) Draw(s screen.Display) (cover, foot canvas.Block) {
	asked, hints := q.ask(s, q.Prompt(s.Notation)), s.Hints(append(q.hints(s), hint("PgDn", "reveal"))...)
	if q.score == nil {
		return nil, append(asked, hints)
	}
	return nil, s.Scored(asked, hints, q.score.Say(s.Printer))
}

// Predicted is a marked answer to a [Question].
type Predicted struct {
	quiz.Prediction
	IsRight bool
	given   *int // nil if the learner asked to be shown
}

// Attempt returns the picture of the answer, if it was one to slide to.
func (p Predicted) Attempt(s screen.Display) *slide.Attempt {
	if !p.Slides() {
		return nil
	}
	attempt := &slide.Attempt{Fork: *p.Fork, Status: slide.Marked}
	if p.given != nil {
		attempt.By = p.Swap(s.Notation, *p.given)
	}
	return attempt
}

// Feedback tells the learner how they did.
func (p Predicted) Feedback(s screen.Display) canvas.Block {
	facts := locale.Args{"answer": strconv.Itoa(p.Right(s.Notation))}
	switch {
	case p.IsRight:
		return s.Prose(canvas.Matched, s.Glyphs.Tick+" "+s.Say("predict.right", facts))
	case p.given == nil:
		return s.Prose(canvas.Strong, s.Say("predict.shown", facts))
	}
	facts["given"] = strconv.Itoa(*p.given)
	return s.Prose(canvas.Mismatched, s.Glyphs.Cross+" "+s.Sentences(s.Say("predict.wrong", facts), p.Diagnosis(s.Notation, *p.given)))
}
