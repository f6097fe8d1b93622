package quiz

// A Stage is how far a learner has got with a question, at which they have two tries.
type Stage uint8

// The stages. The question is over from Right on.
const (
	FirstTry  Stage = iota
	SecondTry       // the first answer was wrong, and has had a hint
	Right           // at the first try
	Corrected       // right at the second try
	Wrong           // at both tries
	Shown           // the learner asked for the answer
)

// After returns the stage that an answer leads to.
func (s Stage) After(isRight bool) Stage {
	switch {
	case isRight && s == FirstTry:
		return Right
	case isRight:
		return Corrected
	case s == FirstTry:
		return SecondTry
	default:
		return Wrong
	}
}

// IsOver reports whether the question takes no more answers.
func (s Stage) IsOver() bool { return s >= Right }
