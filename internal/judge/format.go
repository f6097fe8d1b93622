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
// Below leastSimilarity to every format it isn't judged at all, and below
// sureSimilarity the report says that it may have been misread.
const (
	leastSimilarity = 0.6
	sureSimilarity  = 0.8
)

// An UnclearReason is why a program's output can't be understood.
type UnclearReason uint8

// The reasons.
const (
	UnlikeAnyAnswer   UnclearReason = iota
	NoOutput                        // it printed nothing for any case
	NoNumbers                       // it printed only words
	SameOutput                      // it printed the same for every case
	DigitsRunTogether               // its numbers have nothing between them
	WantsOtherInput                 // it is understood with another template
)

// An UnclearError says that a program's output can't be understood.
type UnclearError struct {
	Reason UnclearReason
	Sample output.Sample  // for every reason but WantsOtherInput
	Better cases.Template // for WantsOtherInput
}

func (*UnclearError) Error() string { return "the program's output can't be understood" }

func (t trial) sample() output.Sample { return output.Sample{Case: t.Case, Printed: t.Stdout} }

// inferFormat sets the format from the plain cases. If the program crashes or
// hangs on one of them, it sets the failure instead.
func (s *session) inferFormat(ctx context.Context) error {
	var trials []trial
	var samples []output.Sample
	for t, err := range s.runAllWithRetry(ctx, cases.Plain(), s.Timeout) {
		if err != nil {
			return err
		}
		if t.Ending != process.Finished {
			s.Cases = len(trials)
			s.FormatIsDoubtful = len(trials) == 0
			s.keepSmallestFailure(t)
			return s.checkOtherTemplates(ctx, t)
		}
		trials = append(trials, t)
		samples = append(samples, t.sample())
	}

	fit := s.expectation().Infer(samples)
	if !fit.IsExact() {
		if err := s.checkOtherTemplates(ctx, trials[0]); err != nil {
			return err
		}
		if reason, isUnclear := s.whyUnclear(fit, samples); isUnclear {
			return &UnclearError{Reason: reason, Sample: samples[0]}
		}
	}

	s.Format = &fit.Format
	s.FormatIsDoubtful = fit.Similarity < sureSimilarity
	for _, t := range trials {
		s.keepSmallestFailure(t)
	}
	return nil
}

// expectation narrows Auto to tables if the program is given no text.
func (r Request) expectation() output.Expect {
	if !r.Template.HasText() && r.Expect == output.Auto {
		return output.AutoTable
	}
	return r.Expect
}

// whyUnclear decides whether samples that fit no format exactly are too far from
// their nearest one to be judged by it. If the user has said what the program
// prints, any separate numbers are near enough.
func (r Request) whyUnclear(fit output.Fit, samples []output.Sample) (reason UnclearReason, isUnclear bool) {
	first := samples[0].Printed
	isConstant := !slices.ContainsFunc(samples, func(s output.Sample) bool { return s.Printed != first })
	hasNumbers := slices.ContainsFunc(samples, func(s output.Sample) bool { return len(fit.Read(s.Printed)) > 0 })
	isGuess := r.Expect.IsGuess()

	switch {
	case isConstant && strings.TrimSpace(first) == "":
		return NoOutput, true
	case isConstant && (!hasNumbers || isGuess):
		return SameOutput, true
	case !hasNumbers:
		return NoNumbers, true
	case r.expectation().DigitsRunTogether(samples, fit):
		return DigitsRunTogether, true
	default:
		return UnlikeAnyAnswer, isGuess && fit.Similarity < leastSimilarity
	}
}

// checkOtherTemplates returns an [UnclearError] if the program is right with
// another common template. The given trial is one with the user's template.
func (s *session) checkOtherTemplates(ctx context.Context, given trial) error {
	timeout := s.shortTimeout()
	if given.Ending == process.Crashed {
		// No run may have finished yet, but a crash also shows how long starting takes.
		timeout = min(max(timeout, 4*given.Wall), s.Timeout)
	}

	for _, template := range cases.Common() {
		if template == s.Template {
			continue
		}

		other := runner{Request: s.Request}
		other.Template = template
		format, isExact := other.exactFormat(ctx, timeout)
		if !isExact {
			continue
		}
		if format.Search != output.NoSearch {
			return &UnclearError{Reason: WantsOtherInput, Better: template}
		}

		// A table alone may also come from a search that was given a length for its
		// text. So a table counts only if the pattern came first.
		if template == cases.PatternFirst && s.Template != cases.PatternAlone {
			return &UnclearError{Reason: WantsOtherInput, Better: cases.PatternAlone}
		}
	}
	return ctx.Err()
}

// exactFormat returns the format in which the program is right on every plain
// case. It gives up as soon as there can be none.
func (r *runner) exactFormat(ctx context.Context, timeout time.Duration) (format output.Format, isExact bool) {
	var samples []output.Sample
	var fit output.Fit
	for t, err := range r.runAll(ctx, slices.Values(cases.Plain()), timeout) {
		if err != nil || t.Ending != process.Finished {
			return output.Format{}, false
		}

		samples = append(samples, t.sample())
		if len(samples) == 1 {
			continue // the whole of a single sample would be taken for a prompt
		}

		fit = r.Expect.Infer(samples)
		if !fit.IsExact() {
			return output.Format{}, false
		}
	}
	return fit.Format, true
}
