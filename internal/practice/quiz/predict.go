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

// A Prediction asks what an algorithm will decide next.
type Prediction struct {
	replay.Decision
	Pattern *algo.Pattern
}

func (p Prediction) notation(n notation.Notation) notation.Notation {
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
	n = p.notation(n)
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
		return n.Say("predict.next_hash", n.RollFacts(p.Window))
	case exercise.Restart:
		return n.Say("predict.restart", locale.Args{"state": strconv.Itoa(p.K), "char": n.Char(p.Char)})
	default:
		return n.Say("predict.state", locale.Args{"state": strconv.Itoa(p.K), "char": n.Char(p.Char)})
	}
}

// resumePrompt speaks of "before the start" only where that may be the answer.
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

// Swap turns a shift into the answer that it stands for, and that answer back
// into the shift.
func (p Prediction) Swap(n notation.Notation, value int) int {
	if p.Kind == exercise.Resume {
		return p.K + p.notation(n).Convention.Base() - value
	}
	return value
}

// Right returns the answer as the notation writes it.
func (p Prediction) Right(n notation.Notation) int {
	return p.write(p.notation(n).Convention)(p.Answer)
}

func (p Prediction) write(c algo.Convention) func(int) int {
	switch p.Kind {
	case exercise.Resume, exercise.Backup:
		return func(position int) int { return position + c.Base() }
	case exercise.Next, exercise.Nextval:
		return c.Value
	default:
		return func(count int) int { return count }
	}
}

// Diagnosis says what would lead to a wrong answer, if anything known does.
func (p Prediction) Diagnosis(n notation.Notation, given int) string {
	n = p.notation(n)
	var slips []marking.Slip
	switch p.Kind {
	case exercise.Resume:
		slips = append(marking.BorderSlips(n, p.Pattern, p.K, p.write(n.Convention)), marking.Slip{Value: p.K - p.Answer, Cause: n.Word("slip.shift_for_resume")})
	case exercise.Next, exercise.Nextval, exercise.Border:
		slips = marking.BorderSlips(n, p.Pattern, p.K, p.write(n.Convention))
	case exercise.Backup:
		slips = []marking.Slip{{Value: p.K + n.Convention.Base(), Cause: n.Word("slip.i_stays")}}
	case exercise.DFA:
		if p.Answer <= p.K {
			slips = []marking.Slip{{Value: 0, Cause: n.Word("slip.state_zero")}}
		}
	case exercise.Hash:
		if modulus := int(p.Window.Modulus); (given-p.Answer)%modulus == 0 {
			return n.Say("slip.remainder", locale.Args{"most": strconv.Itoa(modulus - 1)})
		}
		slips = []marking.Slip{{Value: int(p.Window.Rest()), Cause: n.Word("slip.only_left")}}
	default: // to name what a wrong shift was taken for would tell j, which is asked next
	}
	return marking.Diagnose(given, append(slips, p.conventionSlips(n)...))
}

// conventionSlips lists the right answer as other books would write it.
func (p Prediction) conventionSlips(n notation.Notation) (slips []marking.Slip) {
	if p.Kind == exercise.Resume || p.Kind == exercise.Backup {
		return []marking.Slip{{Value: p.Answer + 1 - n.Convention.Base(), Cause: n.Say("slip.base", locale.Args{"base": n.Position(0)})}}
	}
	for _, other := range n.Tables() {
		if (p.Kind == exercise.Next || p.Kind == exercise.Nextval) && other.Kind == n.Kind {
			slips = append(slips, marking.Slip{Value: other.Convention.Value(p.Answer), Cause: n.Say("slip.convention", locale.Args{
				"given": other.ConventionName(), "entry": other.Entry(p.K), "wanted": n.ConventionName(),
			})})
		}
	}
	return slips
}
