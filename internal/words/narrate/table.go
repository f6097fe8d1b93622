package narrate

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
)

// Table tells a step in building a table. The notation is that of next.
func Table(n notation.Notation, t *replay.Table, at replay.TableSnapshot) Narration {
	words, why := n.Word("table.start"), because(n.Word("why.table_bound"))
	if at.Complete {
		words = n.Say("table.done", locale.Args{
			"table": n.With(n.Convention, t.Kind).Label(), "m": locale.Grouped(t.Pattern.Len()),
			"comparisons": n.Count("amount.comparisons", at.Comparisons),
		})
		words = n.Sentences(words, NextByTheBook(n, t.Pattern))
	} else if now, ok := at.Now(); ok {
		words = nextStep(n, t.Pattern, now)
		if replay.Derives(now) {
			why = because(n.Word("why.nextval"))
		} else if now.Action == algo.TableFallback && now.J > 0 {
			why = fallbackReasons(n, t.Self, now)
		}
	}
	return tell(n, words, why)
}

func fallbackReasons(n notation.Notation, self *algo.Search, s algo.TableStep) Reasons {
	if s.J-s.Value == 1 {
		return because(n.Word("why.none_between"))
	}
	pattern, ended := self.Pattern(), algo.Pass{Offset: s.I - s.J, Known: s.J}
	return Reasons{n.Word("why.between"), s.J - s.Value - 1, func(k int) string {
		offset := ended.Offset + k + 1
		i, _ := self.RuledOut(ended, offset)
		return n.Say("why.not_border", locale.Args{"b": strconv.Itoa(s.I - offset), "p": n.P(pattern, i-offset), "q": n.P(pattern, i)})
	}}
}

func nextStep(n notation.Notation, pattern *algo.Pattern, s algo.TableStep) string {
	facts := locale.Args{"entry": n.Entry(s.Entry), "whole": n.Prefix(pattern, s.Entry), "is": n.Pointed(n.EntryIs(s.Entry, s.Value))}
	if s.I < pattern.Len() && s.J >= 0 {
		facts["pi"], facts["pj"] = n.AsCompared(s.Equal).P(pattern, s.I), n.AsCompared(s.Equal).P(pattern, s.J)
		facts["border"] = n.AsBorder().Prefix(pattern, s.J)
	}
	id := ""
	switch {
	case replay.Derives(s):
		return nextvalStep(n, pattern, s, facts)
	case s.Action == algo.TableCompare && s.J == 0:
		id = pick(s.Equal, "table.begins", "table.cannot_begin")
	case s.Action == algo.TableCompare:
		id = pick(s.Equal, "table.extends", "table.cannot_extend")
	case s.Action == algo.TableFallback && s.Value < 0 && !n.Convention.HasSentinel():
		id = "table.exhausted"
	case s.Action == algo.TableFallback:
		facts["lookup"], facts["shorter"] = n.Lookup(s.J, s.Value), n.AsBorder().Prefix(pattern, max(s.Value, 0))
		facts["border"] = n.Prefix(pattern, s.J) // which has been given up
		id = pick(s.Value < 0, "table.before_start", pick(s.Value == 0, "table.to_empty", "table.fallback"))
	case s.Value == 0:
		id = pick(s.Entry == 1, "table.first", "table.no_border")
	default:
		facts["border"], id = n.AsBorder().Prefix(pattern, s.Value), "table.set"
	}
	if _, last := n.Convention.Entries(pattern.Len()); s.Action == algo.TableSet && s.Entry > last {
		return n.Sentences(n.Say(id, facts), n.Word("table.extra"))
	}
	return n.Say(id, facts)
}

func nextvalStep(n notation.Notation, pattern *algo.Pattern, s algo.TableStep, facts locale.Args) string {
	val := n.With(n.Convention, algo.Nextval)
	facts["val"], facts["value"], facts["source"] = val.Entry(s.Entry), val.Value(s.Value), val.Entry(s.J)
	if s.Entry == pattern.Len() {
		return n.Say("table.keep_last", facts)
	}
	facts["pi"], facts["pj"] = n.AsCompared(false).P(pattern, s.I), n.AsCurrent().P(pattern, s.J)
	if s.Equal {
		facts["pj"] = n.AsCompared(false).P(pattern, s.J)
	}
	return n.Say(pick(s.Equal, "table.inherit", "table.keep"), facts)
}
