package narrate

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
)

// maxBordersListed is how many of a prefix's borders a sentence quotes.
const maxBordersListed = 3

// Borders tells a step in working out the table from its definition.
func Borders(n notation.Notation, pattern *algo.Pattern, step algo.BorderStep) Narration {
	return newNarration(n, bordersStep(n, pattern, step), because(n.Word("why.borders")))
}

func bordersStep(n notation.Notation, pattern *algo.Pattern, step algo.BorderStep) string {
	k := step.Prefix
	borders := pattern.Borders(k)
	args := locale.Args{
		"prefix": n.Prefix(pattern, k),
		"k":      strconv.Itoa(k),
	}

	switch {
	case k == 0:
		return n.Word("borders.start")
	case step.Picked && len(borders) == 0:
		return n.Sentences(n.Say("borders.pick_none", args), inTheTable(n, pattern, k, 0))
	case step.Picked:
		longest := borders[0]
		args["border"] = n.AsBorder().Prefix(pattern, longest)
		args["b"] = strconv.Itoa(longest)
		return n.Sentences(n.Say("borders.pick", args), inTheTable(n, pattern, k, longest))
	case k == 1:
		return n.Say("borders.single", args)
	case len(borders) == 0:
		return n.Say("borders.list_none", args)
	default:
		args["common"] = listBorders(n, pattern, borders)
		return n.Say("borders.list", args)
	}
}

// inTheTable says how the reader's book writes the longest border of k characters,
// since this view counts by k and the other views follow the book.
func inTheTable(n notation.Notation, pattern *algo.Pattern, k, border int) string {
	if _, lastPrinted := n.Convention.Entries(pattern.Len()); k > lastPrinted {
		return n.Word("borders.unprinted")
	}
	return n.Say("borders.in_table", locale.Args{"is": n.Accented(n.EntryIs(k, border))})
}

// listBorders quotes the longest few borders, ending with the longest. It is
// given their lengths, longest first.
func listBorders(n notation.Notation, pattern *algo.Pattern, lengths []int) string {
	var items []string
	if len(lengths) > maxBordersListed {
		items = append(items, n.Glyphs.Ellipsis)
		lengths = lengths[:maxBordersListed]
	}

	for _, length := range slices.Backward(lengths) {
		items = append(items, n.AsBorder().Prefix(pattern, length))
	}
	return n.List(items...)
}

// Conversion tells a step in turning the borders into the notation's table.
func Conversion(n notation.Notation, pattern *algo.Pattern, step replay.Conversion) Narration {
	var words string
	switch step {
	case replay.AllConventions:
		words = n.Word("borders.all")
	case replay.ChangeValues:
		words = changeValues(n)
	default:
		words = moveEntries(n, pattern)
	}
	return newNarration(n, words, because(n.Word("why.conventions")))
}

// addedToValues returns what the convention adds to every border's length: -1, 0 or 1.
func addedToValues(n notation.Notation) int { return n.Convention.Value(0) }

func moveEntries(n notation.Notation, pattern *algo.Pattern) string {
	// The values change only in the next step, so f[0] is shown without what is added.
	firstValue := n.Convention.Value(-1) - addedToValues(n)
	args := locale.Args{
		"convention": n.ConventionName(),
		"first":      strconv.Itoa(firstValue),
	}

	firstPrinted, lastPrinted := n.Convention.Entries(pattern.Len())
	switch {
	case firstPrinted > 0:
		return n.Say("borders.stay", args)
	case lastPrinted < pattern.Len():
		return n.Sentences(n.Say("borders.move", args), n.Word("borders.drop"))
	default:
		return n.Say("borders.move", args)
	}
}

func changeValues(n notation.Notation) string {
	args := locale.Args{"convention": n.ConventionName()}

	switch added := addedToValues(n); {
	case added > 0:
		return n.Say("borders.add", args)
	case added < 0:
		return n.Say("borders.subtract", args)
	default:
		return n.Say("borders.keep", args)
	}
}
