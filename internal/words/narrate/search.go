package narrate

import (
	"strconv"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/words/notation"
)

// Search tells a step of a search.
func Search(n notation.Notation, s replay.Snapshot) Narration {
	return tell(n, event(n, s), searchReasons(n, s))
}

func event(n notation.Notation, s replay.Snapshot) string {
	e := s.Event
	switch e.Kind {
	case algo.Start:
		return n.Say("search.start", locale.Args{"m": locale.Grouped(s.Pattern().Len()), "n": locale.Grouped(s.Text().Len())}) + "\n" + n.Word(s.Profile().Idea)
	case algo.Compare:
		return comparison(n, s)
	case algo.Transition:
		return transition(n, s)
	case algo.Fallback:
		return fallback(n, s)
	case algo.Shift:
		return shift(n, s)
	case algo.Match:
		return Match(n, e.Offset())
	case algo.Hash:
		return HashTest(n, s.RollingHash().At(e.Offset()))
	case algo.FalseHit:
		return FalseHit(n, s.Search, e.Offset(), s.Counts.FalseHits)
	default:
		first := 0
		if s.Counts.Matches == 1 {
			first = s.Trace.AtMatch(1).Event.Offset()
		}
		return outcome(n, s.Counts, first) + "\n" + cost(n, Result{s.Search, s.Counts}, s.Pass)
	}
}

func comparison(n notation.Notation, s replay.Snapshot) string {
	e, compared := s.Event, n.AsCompared(s.Event.Equal)
	pair := locale.Args{"t": compared.T(s.Text(), e.I), "p": compared.P(s.Pattern(), e.J), "k": strconv.Itoa(s.Pass.Matched())}
	switch {
	case e.Equal:
		return n.Say("search.equal", pair)
	case s.Pass.Matched() == 0:
		return n.Say("search.differ_at_once", pair)
	default:
		return n.Say("search.differ", pair)
	}
}

func transition(n notation.Notation, s replay.Snapshot) string {
	e := s.Event
	move := locale.Args{"t": n.AsCurrent().T(s.Text(), e.I), "from": strconv.Itoa(e.J), "to": strconv.Itoa(e.To)}
	switch {
	case e.Equal:
		return n.Say("search.forward", move)
	case e.To == 0:
		return n.Say("search.to_start", move)
	default:
		move["prefix"] = n.Prefix(s.Pattern(), e.To)
		return n.Say("search.back", move)
	}
}

func fallback(n notation.Notation, s replay.Snapshot) string {
	k, to, pattern := s.Event.J, s.Event.To, s.Pattern()
	facts := locale.Args{"matched": n.Prefix(pattern, k), "b": strconv.Itoa(to), "lookup": n.Lookup(k, to), "i": n.Position(s.Event.I), "last": n.Position(k - 1)}
	if to > 0 {
		facts["border"] = n.AsBorder().Prefix(pattern, to)
	}
	resume := n.Say(pick(n.LooksBack(), "search.resume_before", "search.resume"), facts)
	switch longest := pattern.Table(algo.Next)[k]; {
	case s.Profile().Shifts == profile.ByState:
		return n.Say("search.restart", facts)
	case k == pattern.Len() && to > 0:
		return n.Say("search.overlap", facts)
	case k == pattern.Len():
		return n.Say("search.no_overlap", facts)
	case k == 0 && !n.Convention.HasSentinel():
		return n.Word("search.nothing_matched")
	case k == 0:
		return n.Say("search.before_start", facts)
	case to != longest:
		facts["char"] = n.AsCompared(false).Char(pattern.At(k))
		if to < 0 {
			return n.Say("search.all_doomed", facts)
		}
		return n.Say("search.some_doomed", facts)
	case to == 0:
		return n.Say("search.no_border", facts) + "\n" + resume
	default:
		return n.Say("search.border", facts) + "\n" + resume
	}
}

func shift(n notation.Notation, s replay.Snapshot) string {
	e, matched := s.Event, s.Ended.Matched()
	facts := locale.Args{"by": strconv.Itoa(e.By), "k": strconv.Itoa(matched), "b": strconv.Itoa(e.J), "i": n.Pointed(n.Position(e.I)), "j": n.Pointed("j = " + n.Position(e.J))}
	_, to, _ := s.Lookup()
	switch shifts := s.Profile().Shifts; {
	case shifts == profile.ByRules:
		return n.Say("search.by_rules", facts) + "\n" + Rules(n, s)
	case shifts == profile.ByRolling:
		return Roll(n, s.Text(), s.RollingHash().At(s.Ended.Offset))
	case shifts == profile.ByOne && s.Pass.Backup:
		facts["from"] = n.Position(s.Ended.Offset + matched) // at the mismatch, or just past a match
		return n.Say("search.naive_backup", facts)
	case shifts == profile.ByOne:
		return n.Say("search.naive_shift", facts)
	case shifts == profile.ByState:
		facts["k"] = strconv.Itoa(e.By + e.J)
		return n.Say("search.dfa_shift", facts)
	case to < 0 && matched == 0:
		return n.Say("search.shift_on", facts)
	case to < 0:
		return n.Say("search.shift_past", facts)
	case to == 0:
		return n.Say("search.shift", facts)
	default:
		facts["border"] = n.AsBorder().Prefix(s.Pattern(), to)
		return n.Say("search.shift_known", facts)
	}
}

// Rules says what each of an algorithm's rules proposes at a shift.
func Rules(n notation.Notation, s replay.Snapshot) string {
	var sentences []string
	rules := s.Rules(s.Ended)
	for _, rule := range rules {
		facts := locale.Args{"by": strconv.Itoa(rule.Shift), "j": n.Position(s.Ended.Last), "end": n.Position(s.Pattern().Len())}
		if rule.I >= 0 {
			facts["t"] = n.AsCurrent().T(s.Text(), rule.I)
		}
		if rule.Table >= 0 {
			facts["value"] = n.ShiftValue(s.ShiftTables()[rule.Table], rule.Entry)
			facts["term"] = pick(strings.HasPrefix(facts["value"], "-"), "("+facts["value"]+")", facts["value"])
		}
		sentences = append(sentences, n.Say("rule."+rule.Name+".says", facts))
	}
	if len(rules) > 1 && rules[1].Table >= 0 { // a bare limit speaks for itself
		sentences = append(sentences, n.Say("search.larger", locale.Args{"by": strconv.Itoa(s.Event.By)}))
	}
	return n.Sentences(sentences...)
}

// Match tells of an occurrence.
func Match(n notation.Notation, at int) string {
	return n.Say("search.match", locale.Args{"at": n.Position(at)})
}

// Summary sums up a finished search. first is where its match is, if it has one.
func Summary(n notation.Notation, r Result, last algo.Pass, first int) string {
	return n.Sentences(outcome(n, r.Counts, first), cost(n, r, last))
}

func outcome(n notation.Notation, c algo.Counts, first int) string {
	switch c.Matches {
	case 0:
		return n.Word("search.none")
	case 1:
		return n.Say("search.single", locale.Args{"at": n.Position(first)})
	default:
		return n.Say("search.several", locale.Args{"n": locale.Grouped(c.Matches)})
	}
}

func cost(n notation.Notation, r Result, last algo.Pass) string {
	facts := locale.Args{
		"work": r.effort(n), "passes": n.Count("amount.passes", r.Counts.Passes()),
		"shifts": n.Count("amount.shifts", r.Shifts), "backups": n.Count("amount.backups", r.Backups), "false_hits": n.Count("amount.false_hits", r.FalseHits),
	}
	return n.Sentences(n.Say(pick(r.Hashes(), "rolling.cost", "search.cost"), facts), SearchByTheBook(n, r, last))
}

// searchReasons returns what is most worth knowing about a step of a search.
func searchReasons(n notation.Notation, s replay.Snapshot) Reasons {
	search, e, ended := s.Search, s.Event, s.Ended
	algorithm := s.Profile()
	switch {
	case e.Kind == algo.Shift && e.By > 1:
		return Reasons{n.Word("why.skipped"), e.By - 1, func(k int) string {
			offset := ended.Offset + k + 1
			i, _ := search.RuledOut(ended, offset)
			return n.Say("why.clash", locale.Args{"by": strconv.Itoa(k + 1), "p": n.P(search.Pattern(), i-offset), "t": n.T(search.Text(), i)})
		}}
	case e.Kind == algo.Shift && algorithm.Hashes():
		return because(n.Word("why.roll"))
	case e.Kind == algo.Shift && algorithm.Shifts != profile.ByOne:
		return because(n.Word("why.shift_one"))
	case algorithm.Shifts != profile.ByBorder, e.Kind == algo.Fallback && e.J > 0:
		return because(n.Word(algorithm.Why))
	default:
		return because(n.Say("why.bound", locale.Args{
			"most": locale.Grouped(2 * search.Text().Len()), "count": locale.Grouped(s.Counts.Comparisons),
		}))
	}
}
