package quiz

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
)

// A Prediction asks what an algorithm will decide next. Unlike a [Question], it
// follows the reader's convention.
type Prediction struct {
	replay.Decision
	Pattern *algo.Pattern
}

// adapt returns the reader's notation as it applies to the table on screen.
func (p Prediction) adapt(n notation.Notation) notation.Notation {
	if p.NeedsSentinel {
		n.Convention = n.Convention.For(algo.Nextval)
	}
	if p.Nextval {
		n.Kind = algo.Nextval
	}
	return n
}

// Prompt words the question.
func (p Prediction) Prompt(n notation.Notation) string {
	n = p.adapt(n)
	switch p.Kind {
	case exercise.Resume:
		return p.resumePrompt(n)
	case exercise.Backup:
		return n.Word("predict.resume_i")
	case exercise.Shift:
		return n.Word("predict.shift")
	case exercise.Next, exercise.Nextval:
		return n.Say("predict.entry", locale.Args{"entry": n.Entry(p.K)})
	case exercise.Border:
		return n.Say("predict.border", locale.Args{"prefix": n.Prefix(p.Pattern, p.K)})
	case exercise.Comparisons:
		return n.Word("predict.comparisons")
	case exercise.Hash:
		return n.Say("predict.next_hash", n.RollArgs(p.Window))
	case exercise.Restart:
		return n.Say("predict.restart", locale.Args{"state": strconv.Itoa(p.K), "char": n.Char(p.Char)})
	default: // exercise.DFA
		return n.Say("predict.state", locale.Args{"state": strconv.Itoa(p.K), "char": n.Char(p.Char)})
	}
}

// resumePrompt mentions the position before the start only with nextval, since
// only then can it be the answer.
func (p Prediction) resumePrompt(n notation.Notation) string {
	facts := locale.Args{"base": n.Position(0), "before": n.Position(-1)}
	switch {
	case p.Nextval:
		return n.Say("predict.resume_nextval", facts)
	case p.Slides():
		return n.Say("predict.fallback", facts)
	default:
		return n.Say("predict.resume_j", facts)
	}
}

// ConvertShift converts between a shift of the pattern and the answer that it stands for,
// in either direction. If j is asked for with 5 characters matched, a shift of 3
// stands for j = 2, counting from 0. If the shift is asked for, the two are the same.
func (p Prediction) ConvertShift(n notation.Notation, value int) int {
	if p.Kind == exercise.Resume {
		return p.K + p.adapt(n).Convention.Base() - value
	}
	return value
}

// RightAnswer returns the answer as the notation writes it.
func (p Prediction) RightAnswer(n notation.Notation) int {
	return p.inConvention(p.adapt(n).Convention, p.Answer)
}

// inConvention returns how a convention writes a value of the kind asked for.
func (p Prediction) inConvention(c algo.Convention, value int) int {
	switch p.Kind {
	case exercise.Resume, exercise.Backup:
		return value + c.Base()
	case exercise.Next, exercise.Nextval:
		return c.Value(value)
	default:
		return value // lengths, counts and states are the same in every book
	}
}

// Diagnosis names the misunderstanding that leads to a wrong answer, or returns ""
// if none is known to.
func (p Prediction) Diagnosis(n notation.Notation, given int) string {
	n = p.adapt(n)

	switch p.Kind {
	case exercise.Next, exercise.Nextval:
		return marking.EntrySlip(n, p.Pattern, p.K, given)
	case exercise.Border:
		return marking.BorderSlip(n, p.Pattern, p.K, given)
	case exercise.Hash:
		modulus := int(p.Window.Modulus)
		if (given-p.Answer)%modulus == 0 {
			return n.Say("slip.remainder", locale.Args{"most": strconv.Itoa(modulus - 1)})
		}
	default:
	}
	return marking.Diagnose(given, p.mistakes(n))
}

// Hint helps with a second try. It is the diagnosis, or else a reminder of the method.
func (p Prediction) Hint(n notation.Notation, given int) string {
	if diagnosis := p.Diagnosis(n, given); diagnosis != "" {
		return diagnosis
	}

	switch {
	case p.Kind == exercise.Shift && p.Choice != nil:
		return marking.ShiftSlip(n, given, p.Answer)
	case p.Kind == exercise.Shift:
		return n.Word("method.rule")
	case p.Kind == exercise.Hash:
		return n.Word("method.rolling")
	case p.Kind == exercise.Resume && p.Nextval:
		return n.Word("method.resume_nextval")
	default:
		return n.Word("method." + p.Kind.String())
	}
}

// mistakes lists the known wrong answers, likeliest first.
func (p Prediction) mistakes(n notation.Notation) []marking.Mistake {
	switch p.Kind {
	case exercise.Resume:
		gaveShift := marking.Mistake{Answer: p.K - p.Answer, Diagnosis: n.Word("slip.shift_for_resume")}
		return append(p.borderMistakes(n), gaveShift, p.baseMistake(n))

	case exercise.Backup:
		keptI := marking.Mistake{Answer: p.K + n.Convention.Base(), Diagnosis: n.Word("slip.i_stays")}
		return []marking.Mistake{keptI, p.baseMistake(n)}

	case exercise.DFA:
		if p.Answer > p.K {
			return nil // the character matches, and the diagnosis speaks of a mismatch
		}
		return []marking.Mistake{{Answer: 0, Diagnosis: n.Word("slip.state_zero")}}

	case exercise.Hash:
		return []marking.Mistake{{Answer: int(p.Window.Rest()), Diagnosis: n.Word("slip.only_left")}}

	default:
		// A wrong shift gets no diagnosis. It would give away j, which is asked for next.
		return nil
	}
}

func (p Prediction) borderMistakes(n notation.Notation) []marking.Mistake {
	asAnswer := func(border int) int { return p.inConvention(n.Convention, border) }
	return marking.BorderMistakes(n, p.Pattern, p.K, asAnswer)
}

// baseMistake is the right position, counted from 1 in place of 0 or the reverse.
func (p Prediction) baseMistake(n notation.Notation) marking.Mistake {
	otherBase := 1 - n.Convention.Base()
	return marking.Mistake{
		Answer:    p.Answer + otherBase,
		Diagnosis: n.Say("slip.base", locale.Args{"base": n.Position(0)}),
	}
}
