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

// shift tells how far the pattern slides, and why that far.
func shift(n notation.Notation, s replay.Snapshot) string {
	switch s.Profile().Shifting {
	case profile.ByOne:
		return naiveShift(n, s)
	case profile.ByState:
		return dfaShift(n, s.Event)
	case profile.ByRules:
		return withDetail(n.Say("search.by_rules", shiftArgs(n, s.Event)), Rules(n, s))
	case profile.ByRolling:
		return Roll(n, s.Text(), s.RollingHash().At(s.Ended.Offset))
	case profile.ByBorder:
		return borderShift(n, s)
	}

	// There is no default, so that the linter asks for a case for each new way of shifting.
	return ""
}

// shiftArgs returns the length of a shift, and the i and j at which the search goes on.
func shiftArgs(n notation.Notation, e algo.Event) locale.Args {
	return locale.Args{
		"by": strconv.Itoa(e.By),
		"i":  n.Accented(n.Position(e.I)),
		"j":  n.Accented("j = " + n.Position(e.J)),
	}
}

func naiveShift(n notation.Notation, s replay.Snapshot) string {
	args := shiftArgs(n, s.Event)
	if !s.Pass.Backup {
		return n.Say("search.naive_shift", args)
	}

	// Before the shift, i was at the mismatch or just past a match.
	args["from"] = n.Position(s.Ended.Offset + s.Ended.Matched())
	return n.Say("search.naive_backup", args)
}

func dfaShift(n notation.Notation, e algo.Event) string {
	state := e.J

	args := shiftArgs(n, e)
	args["k"] = strconv.Itoa(e.By + state)
	args["b"] = strconv.Itoa(state)
	return n.Say("search.dfa_shift", args)
}

// keptName names the length that a shift keeps. In Chinese the usual name is that of
// the longest border, which nextval may pass over.
func keptName(n notation.Notation, search *algo.Search) string {
	if search.Options().Algorithm.TableKind() == algo.Nextval {
		return n.Word("search.kept_by_nextval")
	}
	return n.Word("search.kept_by_next")
}

// borderShift tells a shift of KMP, by next or by nextval.
func borderShift(n notation.Notation, s replay.Snapshot) string {
	matched, border, _ := s.Lookup()

	args := shiftArgs(n, s.Event)
	args["k"] = strconv.Itoa(matched)
	args["b"] = strconv.Itoa(border)
	args["kept"] = keptName(n, s.Search)

	switch {
	case border < 0 && matched == 0:
		return n.Say("search.shift_on", args)
	case border < 0:
		return n.Say("search.shift_past", args)
	case border == 0:
		return n.Say("search.shift", args)
	default:
		args["border"] = n.AsBorder().Prefix(s.Pattern(), border)
		return n.Say("search.shift_known", args)
	}
}

// Rules says what each of an algorithm's rules proposes at a shift.
func Rules(n notation.Notation, s replay.Snapshot) string {
	rules := s.Rules(s.Ended)

	var sentences []string
	for _, rule := range rules {
		sentences = append(sentences, proposal(n, s, rule))
	}

	// A second rule with no table is only a lower limit, and its own sentence says that it wins.
	if len(rules) > 1 && rules[1].Table >= 0 {
		sentences = append(sentences, n.Say("search.larger", locale.Args{"by": strconv.Itoa(s.Event.By)}))
	}
	return n.Sentences(sentences...)
}

// proposal words one rule. The algorithm names the rule, and that name chooses
// the message: "rule.good-suffix.says" is the one for good-suffix.
func proposal(n notation.Notation, s replay.Snapshot, rule algo.Rule) string {
	args := locale.Args{
		"by":  strconv.Itoa(rule.Shift),
		"j":   n.Position(s.Ended.Last),
		"end": n.Position(s.Pattern().Len()),
	}
	if rule.I >= 0 {
		args["t"] = n.AsCurrent().T(s.Text(), rule.I)
	}
	if rule.Table >= 0 {
		value := n.ShiftValue(s.ShiftTables()[rule.Table], rule.Entry)
		args["value"] = value
		args["term"] = bracketIfNegative(value)
	}

	return n.Say("rule."+rule.Name+".says", args)
}

// bracketIfNegative prepares a number to follow a minus sign, as in 5 - (-1).
func bracketIfNegative(number string) string {
	if strings.HasPrefix(number, "-") {
		return "(" + number + ")"
	}
	return number
}
