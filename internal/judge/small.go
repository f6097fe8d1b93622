package judge

import (
	"context"
	"slices"

	"kmpviz/internal/judge/cases"
)

// trySmallCases tries the chosen cases, and then the random ones. After a failure
// it goes on as long as any suspect is left, since that may lead to a diagnosis.
func (s *session) trySmallCases(ctx context.Context) error {
	small := s.usable(slices.Concat(cases.Chosen(), cases.Random(s.Seed)))

	done := 0
	for t, err := range s.runAllWithRetry(ctx, small, s.Timeout) {
		if err != nil {
			return err
		}

		s.keepSmallestFailure(t)
		if s.Failure != nil && len(s.suspects) == 0 {
			break
		}

		done++
		s.reportProgress(Trying, done, len(small))
	}
	return nil
}
