package narrate

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/words/notation"
)

// Search tells a step of a search.
func Search(n notation.Notation, s replay.Snapshot) Narration {
	return newNarration(n, searchStep(n, s), searchReasons(n, s))
}

func searchStep(n notation.Notation, s replay.Snapshot) string {
	switch s.Event.Kind {
	case algo.Start:
		return searchStart(n, s)
	case algo.Compare:
		return comparison(n, s)
	case algo.Transition:
		return transition(n, s)
	case algo.Fallback:
		return fallback(n, s)
	case algo.Shift:
		return shift(n, s)
	case algo.Match:
		return Match(n, s.Event.Offset())
	case algo.Hash:
		return HashTest(n, s.RollingHash().At(s.Event.Offset()))
	case algo.FalseHit:
		return FalseHit(n, s.Search, s.Event.Offset(), s.Counts.FalseHits)
	default:
		return searchEnd(n, s)
	}
}

func searchStart(n notation.Notation, s replay.Snapshot) string {
	task := n.Say("search.start", locale.Args{
		"m": locale.Grouped(s.Pattern().Len()),
		"n": locale.Grouped(s.Text().Len()),
	})
	return withDetail(task, n.Word(s.Profile().Idea))
}

func comparison(n notation.Notation, s replay.Snapshot) string {
	e := s.Event
	compared := n.AsCompared(e.Equal)
	args := locale.Args{
		"t": compared.T(s.Text(), e.I),
		"p": compared.P(s.Pattern(), e.J),
		"k": strconv.Itoa(s.Pass.Matched()),
	}

	switch {
	case e.Equal:
		return n.Say("search.equal", args)
	case s.Pass.Matched() == 0:
		return n.Say("search.differ_at_once", args)
	default:
		return n.Say("search.differ", args)
	}
}

func transition(n notation.Notation, s replay.Snapshot) string {
	e := s.Event
	args := locale.Args{
		"t":    n.AsCurrent().T(s.Text(), e.I),
		"from": strconv.Itoa(e.J),
		"to":   strconv.Itoa(e.To),
	}

	switch {
	case e.Equal:
		return n.Say("search.forward", args)
	case e.To == 0:
		return n.Say("search.to_start", args)
	default:
		args["prefix"] = n.Prefix(s.Pattern(), e.To)
		return n.Say("search.back", args)
	}
}

// Match tells of an occurrence at a position of the text.
func Match(n notation.Notation, at int) string {
	return n.Say("search.match", locale.Args{"at": n.Position(at)})
}

func searchEnd(n notation.Notation, s replay.Snapshot) string {
	onlyMatch := 0
	if s.Counts.Matches == 1 {
		onlyMatch = s.Trace.AtMatch(1).Event.Offset()
	}

	result := Result{Search: s.Search, Counts: s.Counts}
	return withDetail(outcome(n, result, onlyMatch), cost(n, result, s.Pass))
}

// searchReasons returns what is most worth knowing about a step of a search.
func searchReasons(n notation.Notation, s replay.Snapshot) Reasons {
	e := s.Event
	algorithm := s.Profile()
	isShift := e.Kind == algo.Shift
	givesUpMatched := e.Kind == algo.Fallback && e.J > 0

	switch {
	case isShift && e.By > 1:
		return skippedShifts(n, s)
	case isShift && algorithm.Hashes():
		return because(n.Word("why.roll"))
	case isShift && algorithm.Shifting != profile.ByOne:
		return because(n.Word("why.shift_one"))
	case algorithm.Shifting != profile.ByBorder, givesUpMatched:
		return because(n.Word(algorithm.Why))
	default:
		// KMP's other steps skip nothing, so the room is used for its bound of 2n.
		return because(n.Say("why.bound", locale.Args{
			"most":  locale.Grouped(2 * s.Text().Len()),
			"count": locale.Grouped(s.Counts.Comparisons),
		}))
	}
}

// skippedShifts has a case for each shift shorter than the one taken, which
// names two characters that would clash there.
func skippedShifts(n notation.Notation, s replay.Snapshot) Reasons {
	clash := func(k int) string {
		by := k + 1
		offset := s.Ended.Offset + by
		i, _ := s.RuledOut(s.Ended, offset)

		return n.Say("why.clash", locale.Args{
			"by": strconv.Itoa(by),
			"p":  n.P(s.Pattern(), i-offset),
			"t":  n.T(s.Text(), i),
		})
	}
	return Reasons{Lead: n.Word("why.skipped"), Count: s.Event.By - 1, Case: clash}
}
