package judge

import (
	"context"
	"slices"
	"time"

	"kmpviz/internal/judge/cases"
	"kmpviz/internal/judge/output"
	"kmpviz/internal/process"
)

// leastLikeness parts a program that is wrong on plain cases from one that prints something else.
const leastLikeness = 0.6

// Unclear is the error for a program whose output can't be understood.
type Unclear struct {
	Sample     output.Sample
	IsConstant bool           // whether it printed that for every input
	Better     cases.Template // one with which it is understood, if any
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
		s.report(Trying, 0, 1)
	}
	fit := output.Infer(s.formats(), samples)
	if !fit.IsExact() {
		if err := s.wantsOtherInput(ctx, plain[0]); err != nil {
			return err
		}
		if err := s.tooUnlike(fit, samples); err != nil {
			return err
		}
	}
	s.Format, s.IsRough = &fit.Format, !fit.IsExact()
	for _, t := range plain {
		s.consider(t)
	}
	return nil
}

func (q Request) formats() []output.Format {
	if !q.Template.HasText() {
		return output.ExpectTable.Formats()
	}
	return q.Expect.Formats()
}

// tooUnlike takes the user's word for what any numbers are meant to be.
func (q Request) tooUnlike(fit output.Fit, samples []output.Sample) error {
	isConstant := !slices.ContainsFunc(samples, func(s output.Sample) bool { return s.Printed != samples[0].Printed })
	hasNumbers := slices.ContainsFunc(samples, func(s output.Sample) bool { return len(fit.Read(s.Printed)) > 0 })
	if hasNumbers && (q.Expect != output.Auto || !isConstant && fit.Likeness >= leastLikeness) {
		return nil
	}
	return &Unclear{Sample: samples[0], IsConstant: isConstant}
}

// wantsOtherInput returns an error if another common template suits the program.
func (s *session) wantsOtherInput(ctx context.Context, odd trial) error {
	limit := s.glance()
	if odd.Ending == process.Crashed {
		limit = min(max(limit, 4*odd.Wall), s.Timeout)
	}
	for _, template := range cases.Common() {
		other := runner{Request: s.Request}
		if other.Template = template; template != s.Template && (template.HasText() || !s.Expect.NeedsText()) && other.isUnderstood(ctx, limit) {
			return &Unclear{Better: template}
		}
	}
	return ctx.Err()
}

func (r *runner) isUnderstood(ctx context.Context, limit time.Duration) bool {
	var samples []output.Sample
	var fit output.Fit
	for t, err := range r.trials(ctx, slices.Values(cases.Plain()), limit) {
		samples = append(samples, output.Sample{Case: t.Case, Printed: t.Stdout})
		if fit = output.Infer(r.formats(), samples); err != nil || t.Ending != process.Finished || !fit.IsExact() {
			return false
		}
	}
	return r.Template.HasText() == (fit.Search != output.NoSearch) // or else it never reads the text
}
