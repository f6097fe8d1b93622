package judge

import (
	"context"
	"slices"
	"strings"
	"time"

	"kmpviz/internal/judge/cases"
	"kmpviz/internal/judge/output"
	"kmpviz/internal/judge/process"
)

// A program that is wrong on plain cases may only be printing something else.
// These are the likenesses at which it is judged at all, and without that doubt.
const (
	leastLikeness = 0.6
	sureLikeness  = 0.8
)

// A Puzzle is a way in which output can't be understood.
type Puzzle uint8

// The puzzles.
const (
	Unlike      Puzzle = iota // any answer
	Silent                    // there is none
	Wordy                     // it has no numbers
	Constant                  // it is the same for every case
	RunTogether               // its numbers have nothing between them
	OtherInput                // it is understood with another template
)

// Unclear is the error for a program whose output can't be understood.
type Unclear struct {
	Puzzle Puzzle
	Sample output.Sample
	Better cases.Template // for OtherInput
}

func (*Unclear) Error() string { return "the program's output can't be understood" }

// understand sets the format from the plain cases, unless the program can't finish one.
func (s *session) understand(ctx context.Context) error {
	var plain []trial
	var samples []output.Sample
	for t, err := range s.confirmed(ctx, cases.Plain(), s.Timeout) {
		if err != nil {
			return err
		}
		if t.Ending != process.Finished {
			s.Cases, s.IsRough = len(plain), len(plain) == 0
			s.consider(t)
			return s.wantsOtherInput(ctx, t)
		}
		plain, samples = append(plain, t), append(samples, output.Sample{Case: t.Case, Printed: t.Stdout})
	}
	fit := s.expects().Infer(samples)
	if !fit.IsExact() {
		if err := s.wantsOtherInput(ctx, plain[0]); err != nil {
			return err
		}
		if err := s.tooUnlike(fit, samples); err != nil {
			return err
		}
	}
	s.Format, s.IsRough = &fit.Format, fit.Similarity < sureLikeness
	for _, t := range plain {
		s.consider(t)
	}
	return nil
}

func (q Request) expects() output.Expect {
	if !q.Template.HasText() && q.Expect == output.Auto {
		return output.AutoTable
	}
	return q.Expect
}

// tooUnlike takes the user's word for what any numbers are meant to be.
func (q Request) tooUnlike(fit output.Fit, samples []output.Sample) error {
	isConstant := !slices.ContainsFunc(samples, func(s output.Sample) bool { return s.Printed != samples[0].Printed })
	hasNumbers := slices.ContainsFunc(samples, func(s output.Sample) bool { return len(fit.Read(s.Printed)) > 0 })
	unclear := &Unclear{Sample: samples[0]}
	switch {
	case isConstant && strings.TrimSpace(samples[0].Printed) == "":
		unclear.Puzzle = Silent
	case isConstant && (!hasNumbers || q.Expect == output.Auto):
		unclear.Puzzle = Constant
	case !hasNumbers:
		unclear.Puzzle = Wordy
	case q.expects().DigitsRunTogether(samples, fit):
		unclear.Puzzle = RunTogether
	case q.Expect != output.Auto || fit.Similarity >= leastLikeness:
		return nil
	}
	return unclear
}

// wantsOtherInput returns an error if another common template suits the program.
func (s *session) wantsOtherInput(ctx context.Context, odd trial) error {
	limit := s.glance()
	if odd.Ending == process.Crashed {
		limit = min(max(limit, 4*odd.Wall), s.Timeout)
	}
	for _, template := range cases.Common() {
		if template == s.Template {
			continue
		}
		other := runner{Request: s.Request}
		other.Template = template
		format, isExact := other.exactFormat(ctx, limit)
		// A table alone may also come from a search that was given a length for its text.
		if isExact && format.Search != output.NoSearch {
			return &Unclear{Puzzle: OtherInput, Better: template}
		} else if isExact && template == cases.PatternFirst && s.Template != cases.PatternAlone {
			return &Unclear{Puzzle: OtherInput, Better: cases.PatternAlone}
		}
	}
	return ctx.Err()
}

func (r *runner) exactFormat(ctx context.Context, limit time.Duration) (format output.Format, isExact bool) {
	var samples []output.Sample
	var fit output.Fit
	for t, err := range r.trials(ctx, slices.Values(cases.Plain()), limit) {
		if err != nil || t.Ending != process.Finished {
			return format, false
		}
		samples = append(samples, output.Sample{Case: t.Case, Printed: t.Stdout})
		if len(samples) > 1 { // one alone would all be taken for a prompt
			if fit = r.Expect.Infer(samples); !fit.IsExact() {
				return format, false
			}
		}
	}
	return fit.Format, true
}
