package narrate

import (
	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
)

// Some books let j fall to a sentinel before the pattern's start, such as -1.
// Their loops then take a turn that compares nothing and only moves on. We don't
// count those turns, but some exams do, so the sentences here give that count too.

// NextByTheBook gives the cost of building next as the reader's book counts it.
// It is empty if the convention has no sentinel.
func NextByTheBook(n notation.Notation, pattern *algo.Pattern) string {
	if !n.Convention.HasSentinel() {
		return ""
	}

	cost := replay.NextCost(pattern, n.Convention)
	args := locale.Args{
		"comparisons": n.Count("amount.comparisons", cost.Comparisons),
		"turns":       locale.Grouped(cost.Turns()),
		"before":      n.Position(-1),
	}

	if _, lastPrinted := n.Convention.Entries(pattern.Len()); lastPrinted < pattern.Len() {
		return n.Say("book.stops_sooner", args)
	}
	return n.Say("book.get_next", args)
}

// SearchByTheBook gives a finished search's count with its turns from before
// the pattern's start. It is empty if the search took none.
func SearchByTheBook(n notation.Notation, r Result, lastPass algo.Pass) string {
	if !n.Convention.HasSentinel() || !r.BuildsNext() {
		return ""
	}

	cost := replay.SearchCost(r.Search, r.Counts, lastPass)
	if cost.BeforeStart == 0 {
		return ""
	}

	return n.Say("book.turns", locale.Args{
		"name":   n.AlgorithmOf(r.Search),
		"turns":  locale.Grouped(cost.Turns()),
		"before": n.Position(-1),
	})
}
