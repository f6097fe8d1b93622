package replay

import (
	"slices"

	"kmpviz/algo"
)

// A Move is what a comparison of KMP does to j.
type Move uint8

// The moves.
const (
	Climb Move = iota // the pair is equal, so i and j go on by one
	Fall              // it differs, so j falls back and i stays
	Miss              // it differs and no border is left, so i goes on and j is at the start
)

// A Stair is one comparison.
type Stair struct {
	Move Move
	I    int // the position that was read
	// J is where the comparison leaves j. Until a mismatch's fallback has been
	// shown, it is where j still stands.
	J int
}

// A Staircase is how j has moved so far, in a search or in building the table.
type Staircase struct {
	Latest                []Stair // the last few, in order
	Climbs, Falls, Misses int64   // of all so far
}

// Comparisons returns how many stairs there have been.
func (s Staircase) Comparisons() int64 { return s.Climbs + s.Falls + s.Misses }

func (s *Staircase) count(move Move) {
	switch move {
	case Climb:
		s.Climbs++
	case Fall:
		s.Falls++
	case Miss:
		s.Misses++
	}
}

// mismatchStair returns the stair of a mismatch at i and j, before its fallback.
func mismatchStair(i, j int) Stair {
	if j == 0 {
		return Stair{Move: Miss, I: i}
	}
	return Stair{Move: Fall, I: i, J: j}
}

// fallenTo returns a mismatch's stair once the table has sent j somewhere.
func (s Stair) fallenTo(j int) Stair {
	if j < 0 {
		return Stair{Move: Miss, I: s.I}
	}
	return Stair{Move: Fall, I: s.I, J: j}
}

// Staircase returns that of a search by next or nextval, with up to so many of the latest stairs.
func (s Snapshot) Staircase(latest int) Staircase {
	f := s.Pattern().Table(s.Options().Algorithm.TableKind())

	var stairs []Stair
	for _, pass := range s.Trace.Passes(s.Moment, latest+1) {
		for j := max(pass.Known, pass.Matched()-latest); j < pass.Matched(); j++ {
			stairs = append(stairs, Stair{Move: Climb, I: pass.Offset + j, J: j + 1})
		}
		if pass.Outcome != algo.Mismatch {
			continue
		}

		stair := mismatchStair(pass.Offset+pass.Last, pass.Last)
		if pass.Number < s.Pass.Number || s.Event.Kind != algo.Compare {
			stair = stair.fallenTo(f[pass.Last])
		}
		stairs = append(stairs, stair)
	}

	mismatches, misses := earlierPasses(s.Counts, s.Pass)
	staircase := Staircase{Latest: lastOf(stairs, latest), Falls: mismatches - misses, Misses: misses}
	if s.Pass.Outcome == algo.Mismatch {
		staircase.count(stairs[len(stairs)-1].Move)
	}
	staircase.Climbs = s.Counts.Comparisons - staircase.Falls - staircase.Misses
	return staircase
}

// Staircase returns that of the loop that builds next, with up to so many of the latest stairs.
func (s TableSnapshot) Staircase(latest int) Staircase {
	var stairs []Stair
	for _, step := range s.Done {
		switch {
		case step.Action == algo.TableCompare && step.Equal:
			stairs = append(stairs, Stair{Move: Climb, I: step.I, J: step.J + 1})
		case step.Action == algo.TableCompare:
			stairs = append(stairs, mismatchStair(step.I, step.J))
		case step.Action == algo.TableFallback:
			stairs[len(stairs)-1] = stairs[len(stairs)-1].fallenTo(step.Value)
		}
	}

	staircase := Staircase{Latest: lastOf(stairs, latest)}
	for _, stair := range stairs {
		staircase.count(stair.Move)
	}
	return staircase
}

func lastOf(stairs []Stair, count int) []Stair {
	return slices.Clip(stairs[max(len(stairs)-count, 0):])
}
