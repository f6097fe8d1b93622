package dialog

import (
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/keys"
	"kmpviz/internal/locale"
	"kmpviz/internal/quiz"
	"kmpviz/internal/screen"
)

// A Question waits for a prediction.
type Question struct {
	quiz.Prediction
	score quiz.Score
	prompt
}

// Ask returns a question, with the score so far. It ends in [Predicted].
func Ask(p quiz.Prediction, score quiz.Score) *Question {
	return &Question{Prediction: p, score: score}
}

// Press implements [Dialog].
func (q *Question) Press(msg tea.KeyMsg, s screen.Screen) Result {
	switch {
	case key.Matches(msg, keys.Cancel, keys.Named("pgup")):
		return Closed{}
	case key.Matches(msg, keys.Named("p")):
		return StoppedPredicting{}
	case key.Matches(msg, keys.Confirm, keys.Named("pgdown")):
		return q.submit(s)
	case key.Matches(msg, keys.Named("l", "h")): // a held stepping key is no answer
	case worksAnywhere(msg):
		return PassedOn{msg}
	default:
		q.edit(msg)
	}
	return nil
}

// submit marks the answer. No answer asks to be shown.
func (q *Question) submit(s screen.Screen) Result {
	if strings.TrimSpace(q.String()) == "" {
		return Predicted{Prediction: q.Prediction}
	}
	var given []int
	if given, q.problem = quiz.ParseNumbers(q.String(), 1); q.problem != nil {
		return nil
	}
	return Predicted{q.Prediction, given[0] == q.Right(s.Notation), &given[0]}
}

// Draw implements [Dialog].
func (q *Question) Draw(s screen.Screen) (cover, foot canvas.Block) {
	lines := q.lines(s, "quiz.your_answer")
	last := lines[len(lines)-1]
	if q.String() == "" {
		last.Put(last.Width()+2, canvas.Quiet, s.Word("predict.skip"))
	}
	return nil, s.Scored(append(s.Prose(canvas.Strong, q.Prompt(s.Notation)), lines[:len(lines)-1]...), last, q.score.Say(s.Printer))
}

// Predicted is a marked answer to a [Question].
type Predicted struct {
	quiz.Prediction
	IsRight bool
	given   *int // nil if the learner asked to be shown
}

// Feedback tells the learner how they did.
func (p Predicted) Feedback(s screen.Screen) canvas.Block {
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
