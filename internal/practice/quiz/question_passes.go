package quiz

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

// A PassesQuestion has the learner carry out a whole search, up to its first match. On a
// screen it is asked a [PassTask] at a time.
type PassesQuestion struct{ problem }

// Written implements [Question]. Each pass has one cell: where it begins, and where it fails.
func (q PassesQuestion) Written(n notation.Notation) WrittenQuestion {
	n = n.With(q.convention, algo.Next)
	numbers := []string{n.Word("quiz.pass_head")}
	cells := []string{n.Word("quiz.answer")}

	for pass := range q.Passes() {
		cell := n.Position(pass.Offset)
		if pass.Outcome != algo.Found {
			cell = n.List(cell, n.Position(pass.Offset+pass.Matched()))
		}
		numbers = append(numbers, strconv.FormatInt(pass.Number, 10))
		cells = append(cells, cell)
	}

	var working []string
	for _, task := range q.Tasks() {
		working = append(working, task.Working(n))
	}

	return WrittenQuestion{
		Prompt:     n.Word("quiz.passes"),
		Convention: stateConvention(n),
		Given:      q.searchRows(n),
		Heads:      [][]string{numbers},
		Answer:     cells,
		Working:    working,
	}
}

// Tasks returns the parts of the question in order. The first pass needs no placing.
func (q PassesQuestion) Tasks() []PassTask {
	passes := slices.Collect(q.Passes())
	tasks := []PassTask{{problem: q.problem, Pass: passes[0]}}

	for k, pass := range passes[1:] {
		placing := PassTask{problem: q.problem, Pass: pass, Before: passes[:k+1], IsPlacing: true}
		comparing := placing
		comparing.IsPlacing = false
		tasks = append(tasks, placing, comparing)
	}
	return tasks
}

// A PassTask asks where one pass begins, or else where it fails. Answers are text
// positions from 0. For a pass that matches, the answer is just past the pattern's end.
// The methods take a notation that is in the question's convention.
type PassTask struct {
	problem
	Pass      algo.Pass
	Before    []algo.Pass // the earlier passes, oldest first
	IsPlacing bool        // whether it asks where the pass begins
}

// Answer returns the right position.
func (t PassTask) Answer() int {
	if t.IsPlacing {
		return t.Pass.Offset
	}
	return t.Pass.Offset + t.Pass.Matched()
}

// Range returns the least and the greatest position that could be an answer.
func (t PassTask) Range() (least, most int) {
	if t.IsPlacing {
		from := t.previous().Offset
		return from + 1, min(from+t.Pattern().Len(), t.Text().Len()-1)
	}
	return t.Pass.Offset, t.MatchAnswer()
}

// MatchAnswer returns the position that stands for a pass that matches, when its end is asked for.
func (t PassTask) MatchAnswer() int { return t.Pass.Offset + t.Pattern().Len() }

// MeansMatch reports whether an answer says that the pass matches.
func (t PassTask) MeansMatch(given int) bool { return !t.IsPlacing && given == t.MatchAnswer() }

func (t PassTask) previous() algo.Pass { return t.Before[len(t.Before)-1] }

// Prompt words the task.
func (t PassTask) Prompt(n notation.Notation) string {
	facts := locale.Args{"n": strconv.FormatInt(t.Pass.Number, 10)}
	if t.IsPlacing {
		return n.Say("quiz.place_pass", facts)
	}
	return n.Say("quiz.end_pass", facts)
}

// Hint says what is wrong with a position within [PassTask.Range].
func (t PassTask) Hint(n notation.Notation, given int) string {
	switch {
	case t.IsPlacing:
		return marking.ShiftSlip(n, given-t.previous().Offset, t.Pass.By)
	case given < t.Answer():
		return n.Say("slip.gets_further", t.pairAt(n, given))
	default:
		return n.Word("slip.fails_sooner")
	}
}

// pairAt names the characters that the pass has at a text position.
func (t PassTask) pairAt(n notation.Notation, i int) locale.Args {
	return locale.Args{"t": n.T(t.Text(), i), "p": n.P(t.Pattern(), i-t.Pass.Offset)}
}

// Working gives the answer, and shows how it follows.
func (t PassTask) Working(n notation.Notation) string {
	number := strconv.FormatInt(t.Pass.Number, 10)

	switch {
	case t.IsPlacing:
		begins := n.Say("working.pass_begins", locale.Args{"n": number, "at": n.Position(t.Pass.Offset)})
		return n.Sentences(t.shiftWorking(n), begins)
	case t.Pass.Outcome == algo.Found:
		return n.Say("working.pass_matches", locale.Args{"n": number})
	default:
		facts := t.pairAt(n, t.Answer())
		facts["n"] = number
		return n.Say("working.pass_fails", facts)
	}
}

// shiftWorking shows the shift that leads to the pass.
func (t PassTask) shiftWorking(n notation.Notation) string {
	k := t.previous().Matched()
	if k == 0 {
		return n.Word("working.shift_by_one")
	}

	return n.Say("working.shift", locale.Args{
		"lookup": n.Lookup(k, t.Pass.Known),
		"k":      strconv.Itoa(k),
		"b":      strconv.Itoa(t.Pass.Known),
		"by":     strconv.Itoa(t.Pass.By),
	})
}

// Scene opens the search as the task's pass begins.
func (t PassTask) Scene() examples.Scene {
	return t.scene(render.Search, algo.NewTrace(t.Search).AtPass(t.Pass.Number).Step)
}
