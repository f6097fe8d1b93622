package narrate

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
)

// Borders tells a step in working out the table from its definition.
func Borders(n notation.Notation, pattern *algo.Pattern, now algo.BorderStep) Narration {
	return tell(n, bordersStep(n, pattern, now), because(n.Word("why.borders")))
}

func bordersStep(n notation.Notation, pattern *algo.Pattern, now algo.BorderStep) string {
	k, borders := now.Prefix, pattern.Borders(now.Prefix)
	facts := locale.Args{"prefix": n.Prefix(pattern, k), "k": strconv.Itoa(k)}
	switch {
	case k == 0:
		return n.Word("borders.start")
	case now.Picked && len(borders) == 0:
		return n.Say("borders.pick_none", facts)
	case now.Picked:
		facts["border"], facts["b"] = n.AsBorder().Prefix(pattern, borders[0]), strconv.Itoa(borders[0])
		return n.Say("borders.pick", facts)
	case k == 1:
		return n.Say("borders.single", facts)
	case len(borders) == 0:
		return n.Say("borders.list_none", facts)
	}
	var common []string
	for _, b := range slices.Backward(borders[:min(len(borders), 3)]) {
		common = append(common, n.AsBorder().Prefix(pattern, b))
	}
	if len(borders) > len(common) {
		common = slices.Insert(common, 0, n.Glyphs.Cut)
	}
	facts["common"] = n.List(common...)
	return n.Say("borders.list", facts)
}

// Conversion tells a step in turning the borders into the notation's table.
func Conversion(n notation.Notation, pattern *algo.Pattern, step replay.Conversion) Narration {
	return tell(n, conversionStep(n, pattern, step), because(n.Word("why.conventions")))
}

func conversionStep(n notation.Notation, pattern *algo.Pattern, step replay.Conversion) string {
	first, last := n.Convention.Entries(pattern.Len())
	added := n.Convention.Value(0)
	facts := locale.Args{"convention": n.ConventionName(), "first": strconv.Itoa(n.Convention.Value(-1) - added)}
	switch {
	case step == replay.AllConventions:
		return n.Word("borders.all")
	case step == replay.ChangeValues:
		return n.Say(pick(added == 0, "borders.keep", pick(added > 0, "borders.add", "borders.subtract")), facts)
	case first > 0:
		return n.Say("borders.stay", facts)
	case last < pattern.Len():
		return n.Sentences(n.Say("borders.move", facts), n.Word("borders.drop"))
	default:
		return n.Say("borders.move", facts)
	}
}
