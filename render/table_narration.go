package render

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/replay"
)

func (p *painter) fallbackReasons(self *algo.Search, s algo.TableStep) reasons {
	if s.J-s.Value == 1 {
		return reasons{lead: p.Word("why.none_between")}
	}
	ended := algo.Pass{Offset: s.I - s.J, Known: s.J}
	return reasons{p.Word("why.between"), s.J - s.Value - 1, func(k int) string {
		offset := ended.Offset + k + 1
		i, _ := self.RuledOut(ended, offset)
		return p.Say("why.not_border", args{"b": strconv.Itoa(s.I - offset), "p": p.P(self.Pattern(), i-offset), "q": p.P(self.Pattern(), i)})
	}}
}

func (p *painter) narrateTable(pattern *algo.Pattern, s algo.TableStep) string {
	facts := args{"entry": p.Entry(s.Entry), "whole": p.Prefix(pattern, s.Entry), "is": p.EntryIs(s.Entry, s.Value)}
	if s.I < pattern.Len() && s.J >= 0 {
		facts["pi"], facts["pj"], facts["border"] = p.P(pattern, s.I), p.P(pattern, s.J), p.Prefix(pattern, s.J)
	}
	id := ""
	switch {
	case replay.Derives(s):
		return p.narrateNextval(pattern, s, facts)
	case s.Action == algo.TableCompare && s.J == 0:
		id = pick(s.Equal, "table.begins", "table.cannot_begin")
	case s.Action == algo.TableCompare:
		id = pick(s.Equal, "table.extends", "table.cannot_extend")
	case s.Action == algo.TableFallback && s.Value < 0 && !p.Convention.HasSentinel():
		id = "table.exhausted"
	case s.Action == algo.TableFallback:
		facts["lookup"], facts["shorter"] = p.Lookup(s.J, s.Value), p.Prefix(pattern, max(s.Value, 0))
		id = pick(s.Value < 0, "table.before_start", pick(s.Value == 0, "table.to_empty", "table.fallback"))
	case s.Value == 0:
		id = pick(s.Entry == 1, "table.first", "table.no_border")
	default:
		facts["border"], id = p.Prefix(pattern, s.Value), "table.set"
	}
	if _, last := p.Convention.Entries(pattern.Len()); s.Action == algo.TableSet && s.Entry > last {
		return p.Sentences(p.Say(id, facts), p.Word("table.extra"))
	}
	return p.Say(id, facts)
}

func (p *painter) narrateNextval(pattern *algo.Pattern, s algo.TableStep, facts args) string {
	val := p.With(p.chosen, algo.Nextval)
	facts["val"], facts["value"], facts["source"] = val.Entry(s.Entry), val.Value(s.Value), val.Entry(s.J)
	if s.Entry == pattern.Len() {
		return p.Say("table.keep_last", facts)
	}
	return p.Say(pick(s.Equal, "table.inherit", "table.keep"), facts)
}

func (p *painter) tableSummary(t *replay.Table, comparisons int) string {
	return p.Say("table.done", args{
		"table": p.With(p.chosen, t.Kind).Label(), "m": grouped(t.Pattern.Len()),
		"comparisons": p.Count("amount.comparisons", int64(comparisons)),
	})
}
