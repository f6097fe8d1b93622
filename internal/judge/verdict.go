package judge

import (
	"time"

	"kmpviz/internal/judge/bugs"
	"kmpviz/internal/judge/cases"
	"kmpviz/internal/judge/output"
	"kmpviz/internal/judge/process"
)

// A Verdict is what judging found.
type Verdict struct {
	Cases   int
	Largest cases.Limits   // the longest text and pattern that got a right answer
	Format  *output.Format // nil if the program failed before that was known
	// IsRough is set if even a plain case was wrong, so the format may be too.
	IsRough      bool
	Failure      *Failure // nil if none was found
	Diagnosis    bugs.Bug
	Models       []bugs.Model // those of that bug which answer as the program does
	LeftChildren bool
}

// IsAboutPattern reports whether the text is known not to matter to a program that reads the template.
func (v Verdict) IsAboutPattern(template cases.Template) bool {
	return !template.HasText() || v.Format != nil && v.Format.Search == output.NoSearch
}

// A FailureKind is a way to fail.
type FailureKind uint8

// The kinds of failure.
const (
	Wrong FailureKind = iota
	Crash
	Timeout // or output without end
	Slow
)

func (k FailureKind) String() string {
	return [...]string{"wrong", "crash", "timeout", "slow"}[k]
}

// A Failure is a case that the program fails.
type Failure struct {
	Kind FailureKind
	cases.Case
	Expected, Got []int
	Run           process.Result
	Limit         time.Duration // the time that it had
	// MayShrink is set if time ran out before every character was shown to be needed.
	MayShrink bool
	Slowness  Slowness
}

// Slowness is the evidence that a program isn't linear. Its times leave out starting up.
type Slowness struct {
	Family   cases.Family
	Time     time.Duration
	Quarter  time.Duration // on the family's case of a quarter the size
	Harmless time.Duration // on random letters of the same size
}
