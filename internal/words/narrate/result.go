package narrate

import (
	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/words/notation"
)

// A Result is what a search has cost.
type Result struct {
	*algo.Search
	algo.Counts
	// LastOffset is where its last pass stood. Only a [Verdict] needs it.
	LastOffset int
}

// skipped returns how many alignments the search jumped over.
func (r Result) skipped() int64 { return int64(r.LastOffset) - r.Shifts }

// Hashes reports whether hash tests are part of the search's work.
func (r Result) Hashes() bool { return profile.Of(r.Search).Hashes() }

// BuildsNext reports whether next is part of the search's table cost.
func (r Result) BuildsNext() bool { return profile.Of(r.Search).Shifting == profile.ByBorder }

// work returns the search's comparisons and hash tests together.
func (r Result) work() int64 { return replay.Work(r.Counts) }

// workWithTables adds the cost of building the search's tables.
func (r Result) workWithTables() int64 { return r.work() + int64(r.TableComparisons()) }

// workAsNumber writes the work without its unit: "7", or "7 + 6 hash tests".
func (r Result) workAsNumber(n notation.Notation) string {
	if r.Hashes() {
		return n.Say("rolling.figure", locale.Args{
			"comparisons": locale.Grouped(r.Comparisons),
			"tests":       n.Count("amount.hash_tests", r.HashTests),
		})
	}
	return locale.Grouped(r.Comparisons)
}

// WorkInWords writes the work with its unit: "7 transitions", or "7 comparisons and 6 hash tests".
func (r Result) WorkInWords(n notation.Notation) string {
	if r.Hashes() {
		return n.Say("rolling.work", locale.Args{
			"comparisons": n.Count("amount.comparisons", r.Comparisons),
			"tests":       n.Count("amount.hash_tests", r.HashTests),
		})
	}
	return UnitOfSearches(r).amount(n, r.Comparisons)
}

// WorkInAll writes the work as one amount: "7 comparisons", or "13 operations".
func (r Result) WorkInAll(n notation.Notation) string { return UnitOfSearches(r).amount(n, r.work()) }

// Summary sums up a finished search, given its last pass. onlyMatch is where
// the pattern occurs, and is used only if there is exactly one match.
func Summary(n notation.Notation, r Result, lastPass algo.Pass, onlyMatch int) string {
	return n.Sentences(outcome(n, r, onlyMatch), cost(n, r, lastPass))
}

func outcome(n notation.Notation, r Result, onlyMatch int) string {
	switch r.Matches {
	case 0:
		return n.Word("search.none")
	case 1:
		return n.Say("search.single", locale.Args{"at": n.Position(onlyMatch)})
	default:
		return n.Say("search.several", locale.Args{"n": locale.Grouped(r.Matches)})
	}
}

func cost(n notation.Notation, r Result, lastPass algo.Pass) string {
	if r.Hashes() {
		return n.Say("rolling.cost", locale.Args{
			"work":       r.WorkInWords(n),
			"shifts":     n.Count("amount.shifts", r.Shifts),
			"false_hits": n.Count("amount.false_hits", r.FalseHits),
		})
	}

	counts := n.Say("search.cost", locale.Args{
		"work":    r.WorkInWords(n),
		"passes":  n.Count("amount.passes", r.Counts.Passes()),
		"shifts":  n.Count("amount.shifts", r.Shifts),
		"backups": n.Count("amount.backups", r.Backups),
	})
	return n.Sentences(counts, SearchByTheBook(n, r, lastPass))
}

// Matches lists the positions of a search's first matches. If the total is
// greater than the number listed, the list ends in an ellipsis.
func Matches(n notation.Notation, positions []int, total int64) string {
	if total == 0 {
		return n.Word("search.none")
	}

	var listed []string
	for _, at := range positions {
		listed = append(listed, n.Position(at))
	}
	if total > int64(len(listed)) {
		listed = append(listed, n.Glyphs.Ellipsis)
	}

	return n.Say("verdict.positions", locale.Args{"list": n.List(listed...), "base": n.Position(0)})
}
