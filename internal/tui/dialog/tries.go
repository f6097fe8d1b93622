package dialog

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
)

// ShowMe gives a question up. PageDown is there for a presentation clicker.
var ShowMe = keys.Named("tab", "pgdown")

// longestEcho is the most columns of a wrong answer that are repeated.
const longestEcho = 20

// Tries are a learner's two tries at a question.
type Tries struct {
	quiz.Stage
	First string // the first answer, once it has been marked
}

// Take moves on by a marked answer. It refuses the first one a second time, so that
// pressing Enter twice doesn't use up the second try.
func (t *Tries) Take(answer string, isRight bool) error {
	if t.Stage == quiz.SecondTry && answer == t.First {
		return locale.Fail("answer.same", nil)
	}

	if t.Stage == quiz.FirstTry {
		t.First = answer
	}
	t.Stage = t.After(isRight)
	return nil
}

// DrawHint draws what a first wrong answer gets. It repeats that answer unless it is "",
// so that the hint isn't taken to be about the next one.
func DrawHint(d screen.Display, wrong, hint string) canvas.Block {
	words := d.Word("quiz.try_again")
	if wrong != "" {
		echo := canvas.Shorten(d.Glyphs.Safe(wrong), longestEcho, d.Glyphs.Ellipsis)
		words = d.Say("quiz.not_that", locale.Args{"given": echo})
	}

	notYet := canvas.WithRole(canvas.Mismatched, d.Glyphs.Cross+" "+words)
	return canvas.Wrap(canvas.Plain, d.Sentences(notYet, hint), min(d.Width-2, canvas.WidestProse)).Indent(1)
}

// DrawRight draws the words for an answer that is right.
func DrawRight(d screen.Display, words string) canvas.Block {
	return d.Prose(canvas.Matched, d.Glyphs.Tick+" "+words)
}

// DrawWrong draws the words for an answer that is wrong at its last try.
func DrawWrong(d screen.Display, words string) canvas.Block {
	return d.Prose(canvas.Mismatched, d.Glyphs.Cross+" "+words)
}

// sayRight confirms an answer, and says if it took two tries.
func sayRight(d screen.Display, stage quiz.Stage, facts locale.Args) string {
	if stage == quiz.Corrected {
		return d.Say("predict.corrected", facts)
	}
	return d.Say("predict.right", facts)
}
