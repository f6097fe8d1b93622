package narrate

import (
	"slices"
	"strconv"

	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
)

// Race tells how the runners stand after a step of their race. In each step,
// every runner that isn't done makes one comparison or hash test.
func Race(n notation.Notation, s replay.Standings, step int64) Narration {
	if s.IsOver {
		return Verdict(n, Results(s))
	}

	unit := UnitOfSearches(s.Runners...)
	why := because(n.Word("why.race"))
	if unit == unitOperations {
		why = because(n.Word("why.operations"))
	}

	if step == 0 {
		return newNarration(n, n.Say("race.start", locale.Args{"one": unit.amount(n, 1)}), why)
	}
	return newNarration(n, withDetail(shiftsSoFar(n, s), lead(n, s, unit.amount(n, step))), why)
}

// Results returns what each runner has cost so far.
func Results(s replay.Standings) []Result {
	var results []Result
	for _, runner := range s.Runners {
		results = append(results, Result{Search: runner.Search, Counts: runner.Counts, LastOffset: runner.Pass.Offset})
	}
	return results
}

// shiftsSoFar compares the featured runners' shifts at the place that all have reached.
func shiftsSoFar(n notation.Notation, s replay.Standings) string {
	args := locale.Args{
		"at":           locale.Grouped(s.Place + n.Convention.Base()),
		"name":         n.AlgorithmOf(s.Subject.Search),
		"shifts":       locale.Grouped(s.Subject.CountedShifts),
		"rival":        n.AlgorithmOf(s.Baseline.Search),
		"rival_shifts": n.Count("amount.shifts", s.Baseline.CountedShifts),
	}

	switch {
	case len(s.Runners) == 1:
		return n.Say("race.alone", args)
	case s.Place == 0:
		return n.Say("race.at_start", locale.Args{"name": n.AlgorithmOf(s.Hindmost().Search)})
	default:
		return n.Say("race.shifts", args)
	}
}

// lead says who is ahead and why, given the work that each has had time for.
func lead(n notation.Notation, s replay.Standings, made string) string {
	leader := s.Leader()
	hindmost := s.Hindmost()
	args := locale.Args{
		"made":   made,
		"name":   n.AlgorithmOf(leader.Search),
		"at":     locale.Grouped(leader.Pass.Offset + n.Convention.Base()),
		"reason": reasonForLead(n, leader, hindmost),
	}

	switch {
	case len(s.Runners) == 1:
		return n.Say("race.so_far", args)
	case leader.IsDone():
		return n.Say("race.finished", args)
	case leader.IsAheadOf(hindmost):
		return n.Say("race.ahead", args)
	default:
		return n.Say("race.level", args)
	}
}

func reasonForLead(n notation.Notation, leader, hindmost replay.Runner) string {
	switch {
	case leader.Counts.Backups == 0 && hindmost.Counts.Backups > 0 && leader.Profile().ShiftsByBorders():
		return n.Word("race.no_backups")
	case leader.Skipped() > hindmost.Skipped():
		return n.Word("race.skips")
	default:
		return n.Word("race.less_work")
	}
}

// CloseUp tells of the shift that the featured runner made from an offset, once the race
// is over. It is given the offsets of the longest shifts. It reports false unless that shift skips.
func CloseUp(n notation.Notation, s replay.Standings, offset int, longest []int) (Narration, bool) {
	by := s.Subject.ShiftFrom(offset)
	if by <= 1 {
		return Narration{}, false
	}

	base := n.Convention.Base()
	point := n.Say("race.hop", locale.Args{
		"name":    n.AlgorithmOf(s.Subject.Search),
		"by":      n.AsBorder().Highlighted(locale.Grouped(by)),
		"from":    locale.Grouped(offset + base),
		"to":      locale.Grouped(offset + by + base),
		"skipped": n.Count("amount.alignments", int64(by-1)),
	})

	rank := ""
	if k := slices.Index(longest, offset); k == 0 {
		rank = n.Word("race.largest")
	} else if k > 0 {
		rank = n.Say("race.rank", locale.Args{"n": strconv.Itoa(k + 1)})
	}

	cause := ""
	if s.Subject.Profile().ShiftsByBorders() {
		matched := s.Subject.PassesBetween(offset, offset)[0].Matched()
		cause = n.Say("race.after", locale.Args{"matched": n.AsCompared(true).Prefix(s.Subject.Pattern(), matched)})
	}

	why := because(n.Word(s.Subject.Profile().Why))
	return newNarration(n, withDetail(point, n.Sentences(rank, cause)), why), true
}
