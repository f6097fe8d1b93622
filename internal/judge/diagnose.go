package judge

import (
	"context"
	"slices"

	"kmpviz/internal/judge/bugs"
	"kmpviz/internal/judge/cases"
)

// A rare bug goes wrong on so few cases that another could agree with it by
// chance. So the program is also tried on this many that its suspects get wrong,
// picked from so many more seeds.
const (
	tellingCases = 24
	tellingSeeds = 200
)

// diagnose names a bug if its models, and no other's, explain every answer.
func (s *session) diagnose(ctx context.Context) error {
	if len(s.suspects) == 0 {
		return nil
	}
	for t, err := range s.confirmed(ctx, s.telling(), s.Timeout) {
		if s.weigh(t); err != nil || len(s.suspects) == 0 {
			return err
		}
	}
	if bug := s.suspects[0].Bug; !slices.ContainsFunc(s.suspects, func(m bugs.Model) bool { return m.Bug != bug }) {
		s.Diagnosis, s.Models = bug, s.suspects
	}
	return nil
}

// telling returns cases that a suspect gets wrong, taking the suspects in turn.
func (s *session) telling() (found []cases.Case) {
	for seed := range uint64(tellingSeeds) {
		for _, c := range s.suited(cases.Random(s.Seed + 1 + seed)) {
			if suspect := s.suspects[len(found)%len(s.suspects)]; !slices.Equal(s.Format.Prints(suspect, c), s.Format.Right(c)) {
				found = append(found, c)
			}
			if len(found) == tellingCases {
				return found
			}
		}
	}
	return found
}
