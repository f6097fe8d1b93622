package narrate

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
)

// Table tells a step in building a table. The notation must be that of next,
// even while nextval is derived from it.
func Table(n notation.Notation, table *replay.Table, at replay.TableSnapshot) Narration {
	bound := because(n.Word("why.table_bound"))
	step, hasStep := at.Now()

	switch {
	case at.Complete:
		return newNarration(n, tableEnd(n, table, at.Comparisons), bound)
	case !hasStep:
		return newNarration(n, n.Word("table.start"), bound)
	case replay.DerivesNextval(step):
		return newNarration(n, nextvalStep(n, table.Pattern, step), because(n.Word("why.nextval")))
	case replay.GivesUpBorder(step):
		return newNarration(n, nextStep(n, table.Pattern, step), skippedLengths(n, table.Self, step))
	default:
		return newNarration(n, nextStep(n, table.Pattern, step), bound)
	}
}

func tableEnd(n notation.Notation, table *replay.Table, comparisons int64) string {
	done := n.Say("table.done", locale.Args{
		"table":       n.With(n.Convention, table.Kind).Label(),
		"m":           locale.Grouped(table.Pattern.Len()),
		"comparisons": n.Count("amount.comparisons", comparisons),
	})
	return n.Sentences(done, NextByTheBook(n, table.Pattern))
}

// skippedLengths has a case for each length that a fallback passes over, which
// names two characters that keep it from being a border. self is the search of
// the pattern for itself.
func skippedLengths(n notation.Notation, self *algo.Search, step algo.TableStep) Reasons {
	skipped := step.J - step.Value - 1
	if skipped == 0 {
		return because(n.Word("why.none_between"))
	}

	// Giving up a border is a shift in that search, so the search can rule out the lengths between.
	ended := algo.Pass{Offset: step.I - step.J, Known: step.J}
	clash := func(k int) string {
		offset := ended.Offset + k + 1
		i, _ := self.RuledOut(ended, offset)

		return n.Say("why.not_border", locale.Args{
			"b": strconv.Itoa(step.I - offset),
			"p": n.P(self.Pattern(), i-offset),
			"q": n.P(self.Pattern(), i),
		})
	}
	return Reasons{Lead: n.Word("why.between"), Count: skipped, Case: clash}
}

func nextStep(n notation.Notation, pattern *algo.Pattern, step algo.TableStep) string {
	switch step.Action {
	case algo.TableCompare:
		return tableComparison(n, pattern, step)
	case algo.TableFallback:
		return tableFallback(n, pattern, step)
	default:
		return n.Sentences(tableEntry(n, pattern, step), unprintedEntryNote(n, pattern, step.Entry))
	}
}

func tableComparison(n notation.Notation, pattern *algo.Pattern, step algo.TableStep) string {
	compared := n.AsCompared(step.Equal)
	args := locale.Args{
		"entry":  n.Entry(step.Entry),
		"pi":     compared.P(pattern, step.I),
		"pj":     compared.P(pattern, step.J),
		"border": n.AsBorder().Prefix(pattern, step.J),
	}

	switch {
	case step.J == 0 && step.Equal:
		return n.Say("table.begins", args)
	case step.J == 0:
		return n.Say("table.cannot_begin", args)
	case step.Equal:
		return n.Say("table.extends", args)
	default:
		return n.Say("table.cannot_extend", args)
	}
}

func tableFallback(n notation.Notation, pattern *algo.Pattern, step algo.TableStep) string {
	shorter := step.Value
	args := locale.Args{
		"border": n.Prefix(pattern, step.J), // It has been given up, so it loses a border's colour.
		"lookup": n.Lookup(step.J, shorter),
	}

	switch {
	case shorter < 0 && !n.Convention.HasSentinel():
		return n.Word("table.exhausted")
	case shorter < 0:
		return n.Say("table.before_start", args)
	case shorter == 0:
		return n.Say("table.to_empty", args)
	default:
		return n.Say("table.fallback", nestedArgs(n, pattern, step))
	}
}

// tableEntry tells the step that writes an entry of next.
func tableEntry(n notation.Notation, pattern *algo.Pattern, step algo.TableStep) string {
	args := locale.Args{
		"whole": n.Prefix(pattern, step.Entry),
		"is":    n.Accented(n.EntryIs(step.Entry, step.Value)),
	}

	switch {
	case step.Entry == 1:
		return n.Say("table.first", args)
	case step.Value == 0:
		return n.Say("table.no_border", args)
	default:
		args["border"] = n.AsBorder().Prefix(pattern, step.Value)
		return n.Say("table.set", args)
	}
}

// unprintedEntryNote explains f[k] if the reader's book leaves it out, and is otherwise empty.
func unprintedEntryNote(n notation.Notation, pattern *algo.Pattern, k int) string {
	if _, lastPrinted := n.Convention.Entries(pattern.Len()); k > lastPrinted {
		return n.Word("table.extra")
	}
	return ""
}

func nextvalStep(n notation.Notation, pattern *algo.Pattern, step algo.TableStep) string {
	nextval := n.With(n.Convention, algo.Nextval)
	args := locale.Args{
		"entry": n.Entry(step.Entry),
		"val":   nextval.Entry(step.Entry),
		"value": nextval.Value(step.Value),
	}
	if step.Entry == pattern.Len() {
		return n.Say("table.keep_last", args)
	}

	// The sentence supposes that P[i] has failed, so a P[j] that equals it has the same colour.
	failed := n.AsCompared(false)
	args["pi"] = failed.P(pattern, step.I)
	if step.Equal {
		args["pj"] = failed.P(pattern, step.J)
		args["source"] = nextval.Entry(step.J)
		return n.Say("table.inherit", args)
	}

	args["pj"] = n.AsCurrent().P(pattern, step.J)
	return n.Say("table.keep", args)
}
