package model

import (
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/quiz"
	"kmpviz/internal/replay"
	"kmpviz/render"
)

// predictRows is the foot's height in predict mode, asking or not, so that the
// view above keeps still.
const predictRows = 3

// A score counts answers.
type score struct{ right, asked int }

func (s *score) add(right bool) {
	if s.asked++; right {
		s.right++
	}
}

func (s score) say(p *locale.Printer) string {
	return p.Say("quiz.score", locale.Args{"right": strconv.Itoa(s.right), "asked": strconv.Itoa(s.asked)})
}

// A predictor stops the player before each decision, and asks for it.
type predictor struct {
	score
	answered map[decisionKey]bool
	feedback func() canvas.Block // on the latest answer, until the next move
}

type decisionKey struct {
	view   render.View
	reveal int64
}

func (a *app) togglePredict() {
	if a.predictor != nil {
		a.predictor = nil
		return
	}
	if a.scene.View == render.Compare { // a race has no decisions
		a.switchView(render.Search)
	}
	// Another view may stand where it shows the answers.
	step := a.step()
	if a.atEnd() {
		step = 0
	}
	clear(a.steps)
	a.clock.pause()
	a.resume(step)
	a.predictor = &predictor{answered: map[decisionKey]bool{}}
}

// skipSpoilers keeps predict mode out of the DFA's construction, which writes
// out every answer of the run.
func (a *app) skipSpoilers() {
	if dfa, ok := a.timeline().(*replay.DFA); ok && a.predictor != nil && a.step() < dfa.RunStart() {
		a.resume(dfa.RunStart())
	}
}

// forget and hush may be called outside predict mode, and then do nothing.
func (p *predictor) forget() {
	if p != nil {
		clear(p.answered)
	}
	p.hush()
}

func (p *predictor) hush() {
	if p != nil {
		p.feedback = nil
	}
}

// limit returns how far the player may go towards a step, and asks about the
// decision that stops it.
func (p *predictor) limit(a *app, target int64) int64 {
	p.hush()
	timeline := a.timeline()
	last, _ := timeline.Last()
	for step := timeline.NextCandidate(a.step()); step <= min(target, last); step = timeline.NextCandidate(step) {
		if decision, ok := timeline.Decision(step); ok && !p.answered[decisionKey{a.scene.View, decision.Reveal}] {
			a.show(&question{Prediction: quiz.Prediction{Decision: decision, Text: a.scene.Text, Pattern: a.scene.Pattern}})
			return step - 1
		}
	}
	return min(target, last)
}

func (p *predictor) foot(a *app, notice canvas.Block) canvas.Block {
	s := a.screen()
	switch {
	case notice != nil:
	case p.feedback != nil:
		notice = p.feedback()
	case a.scene.View == render.Compare:
		notice = s.Prose(canvas.Quiet, s.Word("predict.nothing"))
	case a.atEnd():
		notice = s.Prose(canvas.Strong, s.Word("predict.over"))
	default:
		notice = s.Prose(canvas.Quiet, s.Word("predict.ready"))
	}
	return p.pad(a, notice, s.Hints(hint(s.Glyphs.KeysAcross, "step"), hint("p", "leave")))
}

// pad makes the foot from some text and a last line, which gets the score.
func (p *predictor) pad(a *app, text canvas.Block, last canvas.Line) canvas.Block {
	score := p.say(a.screen().Printer)
	if column := a.width - canvas.Width(score) - 1; column > last.Width() {
		last.Put(column, canvas.Strong, score)
	}
	return append(text.Fit(a.width, max(len(text), predictRows-1)), last)
}

// A question waits for a prediction.
type question struct {
	quiz.Prediction
	prompt
}

func (q *question) press(a *app, msg tea.KeyMsg) {
	switch {
	case key.Matches(msg, cancel, keys("pgup")):
		a.dialog = nil
	case key.Matches(msg, keys("p")):
		a.dialog, a.predictor = nil, nil
	case key.Matches(msg, confirm, keys("pgdown")):
		q.submit(a)
	case key.Matches(msg, keys("l", "h")): // a held stepping key is no answer
	case !a.performAnywhere(msg):
		q.edit(msg)
	}
}

// submit marks the answer and plays the decision. No answer asks to be shown.
func (q *question) submit(a *app) {
	var given []int
	if strings.TrimSpace(q.String()) != "" {
		if given, q.problem = quiz.ParseNumbers(q.String(), 1); q.problem != nil {
			return
		}
	}
	p := a.predictor
	right := given != nil && given[0] == q.Right(a.screen().Notation)
	p.add(right)
	p.answered[decisionKey{a.scene.View, q.Reveal}] = true
	a.dialog = nil
	a.resume(q.Reveal)
	p.feedback = func() canvas.Block {
		s := a.screen()
		facts := locale.Args{"answer": strconv.Itoa(q.Right(s.Notation))}
		switch {
		case right:
			return s.Prose(canvas.Matched, s.Glyphs.Tick+" "+s.Say("predict.right", facts))
		case given == nil:
			return s.Prose(canvas.Strong, s.Say("predict.shown", facts))
		}
		facts["given"] = strconv.Itoa(given[0])
		return s.Prose(canvas.Mismatched, s.Glyphs.Cross+" "+s.Sentences(s.Say("predict.wrong", facts), q.Diagnosis(s.Notation, given[0])))
	}
}

func (q *question) draw(a *app, _ int) (body, foot canvas.Block) {
	s := a.screen()
	lines := q.lines(a, "quiz.your_answer")
	last := lines[len(lines)-1]
	if q.String() == "" {
		last.Put(last.Width()+2, canvas.Quiet, s.Word("predict.skip"))
	}
	return nil, a.predictor.pad(a, append(s.Prose(canvas.Strong, q.Prompt(s.Notation)), lines[:len(lines)-1]...), last)
}
