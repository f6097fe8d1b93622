package narrate

import (
	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
)

// NextByTheBook gives the cost of next as a book with the notation's convention
// counts it, if that differs from ours.
func NextByTheBook(n notation.Notation, pattern *algo.Pattern) string {
	if !n.Convention.HasSentinel() {
		return ""
	}
	cost := replay.NextCost(pattern, n.Convention)
	facts := locale.Args{"comparisons": n.Count("amount.comparisons", cost.Comparisons), "turns": locale.Grouped(cost.Turns()), "before": n.Position(-1)}
	_, last := n.Convention.Entries(pattern.Len())
	return n.Say(pick(last < pattern.Len(), "book.stops_sooner", "book.get_next"), facts)
}

// CountsTurns reports whether the notation's code for a search has steps from
// before the pattern's start, which some exams count.
func CountsTurns(n notation.Notation, r Result) bool {
	return n.Convention.HasSentinel() && r.BuildsNext()
}

// SearchByTheBook gives a finished search's count with those steps, if it had any.
func SearchByTheBook(n notation.Notation, r Result, last algo.Pass) string {
	if !CountsTurns(n, r) {
		return ""
	}
	cost := replay.SearchCost(r.Search, r.Counts, last)
	if cost.BeforeStart == 0 {
		return ""
	}
	return n.Say("book.turns", locale.Args{"name": n.Runner(r.Search), "turns": locale.Grouped(cost.Turns()), "before": n.Position(-1)})
}
