package render

import (
	"strconv"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/profile"
	"kmpviz/internal/replay"
)

// narrate says what a step of a search did, with its numbers.
func (p *painter) narrate(s replay.Snapshot) string {
	e := s.Event
	switch e.Kind {
	case algo.Start:
		return p.Sentences(p.Say("search.start", args{"m": grouped(s.Pattern().Len()), "n": grouped(s.Text().Len())}),
			p.Word(s.Profile().Idea))
	case algo.Compare:
		return p.narrateComparison(s)
	case algo.Transition:
		return p.narrateTransition(s)
	case algo.Fallback:
		return p.narrateFallback(s)
	case algo.Shift:
		return p.narrateShift(s)
	case algo.Match:
		return p.Say("search.match", args{"at": p.Position(e.Offset())})
	default:
		first := 0
		if s.Counts.Matches == 1 {
			first = s.Trace.AtMatch(1).Event.Offset()
		}
		return p.summary(s.Counts, first)
	}
}

func (p *painter) narrateComparison(s replay.Snapshot) string {
	e := s.Event
	pair := args{"t": p.T(s.Text(), e.I), "p": p.P(s.Pattern(), e.J), "k": strconv.Itoa(s.Pass.Matched())}
	switch {
	case e.Equal:
		return p.Say("search.equal", pair)
	case s.Pass.Matched() == 0:
		return p.Say("search.differ_at_once", pair)
	default:
		return p.Say("search.differ", pair)
	}
}

func (p *painter) narrateTransition(s replay.Snapshot) string {
	e := s.Event
	move := args{"t": p.T(s.Text(), e.I), "from": strconv.Itoa(e.J), "to": strconv.Itoa(e.To)}
	switch {
	case e.Equal:
		return p.Say("search.forward", move)
	case e.To == 0:
		return p.Say("search.to_start", move)
	default:
		move["prefix"] = p.Prefix(s.Pattern(), e.To)
		return p.Say("search.back", move)
	}
}

func (p *painter) narrateFallback(s replay.Snapshot) string {
	k, to, pattern := s.Event.J, s.Event.To, s.Pattern()
	facts := args{"matched": p.Prefix(pattern, k), "b": strconv.Itoa(to), "lookup": p.Lookup(k, to), "i": p.Position(s.Event.I)}
	if to > 0 {
		facts["border"] = p.Prefix(pattern, to)
	}
	switch longest := pattern.Table(algo.Next)[k]; {
	case s.Profile().Shifts == profile.ByState:
		return p.Say("search.restart", facts)
	case k == pattern.Len() && to > 0:
		return p.Say("search.overlap", facts)
	case k == pattern.Len():
		return p.Say("search.no_overlap", facts)
	case k == 0 && !p.Convention.HasSentinel():
		return p.Word("search.nothing_matched")
	case k == 0:
		return p.Say("search.before_start", facts)
	case to != longest:
		facts["char"] = p.Char(pattern.At(k))
		if to < 0 {
			return p.Say("search.all_doomed", facts)
		}
		return p.Say("search.some_doomed", facts)
	case to == 0:
		return p.Say("search.no_border", facts)
	default:
		return p.Say("search.border", facts)
	}
}

func (p *painter) narrateShift(s replay.Snapshot) string {
	e, matched := s.Event, s.Ended.Matched()
	facts := args{"by": strconv.Itoa(e.By), "k": strconv.Itoa(matched), "b": strconv.Itoa(e.J), "i": p.Position(e.I), "j": p.Position(e.J)}
	_, to, _ := s.Lookup()
	switch shifts := s.Profile().Shifts; {
	case shifts == profile.ByRules:
		return p.narrateRules(s)
	case shifts == profile.ByOne && s.Pass.Backup:
		facts["from"] = p.Position(s.Ended.Offset + matched) // at the mismatch, or just past a match
		return p.Say("search.naive_backup", facts)
	case shifts == profile.ByOne:
		return p.Say("search.naive_shift", facts)
	case shifts == profile.ByState:
		facts["k"] = strconv.Itoa(e.By + e.J)
		return p.Say("search.dfa_shift", facts)
	case to < 0 && matched == 0:
		return p.Say("search.shift_on", facts)
	case to < 0:
		return p.Say("search.shift_past", facts)
	case to == 0:
		return p.Say("search.shift", facts)
	default:
		return p.Sentences(p.Say("search.shift", facts), p.Say("search.known", args{"border": p.Prefix(s.Pattern(), to)}))
	}
}

func (p *painter) narrateRules(s replay.Snapshot) string {
	var sentences []string
	rules := s.Rules(s.Ended)
	for _, rule := range rules {
		facts := args{"by": strconv.Itoa(rule.Shift), "j": p.Position(s.Ended.Last), "end": p.Position(s.Pattern().Len())}
		if rule.I >= 0 {
			facts["t"] = p.T(s.Text(), rule.I)
		}
		if rule.Table >= 0 {
			facts["value"] = p.shiftValue(s.ShiftTables()[rule.Table], rule.Entry)
			facts["term"] = pick(strings.HasPrefix(facts["value"], "-"), "("+facts["value"]+")", facts["value"])
		}
		sentences = append(sentences, p.Say("rule."+rule.Name+".says", facts))
	}
	if len(rules) > 1 {
		sentences = append(sentences, p.Say("search.larger", args{"by": strconv.Itoa(s.Event.By)}))
	}
	return p.Sentences(sentences...)
}

// summary sums up a finished search. first is where its match is, if it has one.
func (p *painter) summary(c algo.Counts, first int) string {
	outcome := p.Word("search.none")
	if c.Matches == 1 {
		outcome = p.Say("search.single", args{"at": p.Position(first)})
	} else if c.Matches > 1 {
		outcome = p.Say("search.several", args{"n": grouped(c.Matches)})
	}
	return p.Sentences(outcome, p.Say("search.cost", args{
		"comparisons": p.Count("amount.comparisons", c.Comparisons), "passes": p.Count("amount.passes", c.Passes()),
		"shifts": p.Count("amount.shifts", c.Shifts), "backups": p.Count("amount.backups", c.Backups),
	}))
}

// pick chooses between two wordings.
func pick(condition bool, ifSo, ifNot string) string {
	if condition {
		return ifSo
	}
	return ifNot
}

func grouped[N int | int64](n N) string { return locale.Grouped(int64(n)) }
