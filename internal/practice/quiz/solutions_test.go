package quiz

// This file says, for each kind, what a question should state and how it should be marked.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/test/fixture"
)

// A solution is all that is expected of one question.
type solution struct {
	convention algo.Convention // the one that it is stated in
	prompt     string
	given      [][]string
	heads      [][]string
	key        []int
	working    []string

	largest   int // the most that a number in the answer could be; the least is -1
	diagnosis func(wrong []int) string
}

func (s sheet) solve(kind exercise.Kind) solution {
	switch kind {
	case exercise.Next:
		return s.solveTable(algo.Next)
	case exercise.Nextval:
		return s.forNextval().solveTable(algo.Nextval)
	case exercise.Resume:
		return s.solveResume()
	case exercise.Shift:
		return s.solveShift()
	case exercise.Comparisons:
		return s.solveComparisons()
	case exercise.MaxShift:
		return s.forNextval().solveMaxShift()
	case exercise.DFA:
		return s.solveDFA()
	case exercise.Period:
		return s.solvePeriod()
	default:
		panic("no solution is written for " + kind.String())
	}
}

func (s sheet) ruler(label string, count int) []string {
	row := []string{label}
	for k := range count {
		row = append(row, fmt.Sprint(s.base()+k))
	}
	return row
}

func letters(label, s string) []string { return append([]string{label}, strings.Split(s, "")...) }

func (s sheet) searchRows() [][]string {
	return [][]string{s.ruler("", len(s.text)), letters("text", s.text), letters("pattern", s.pattern)}
}

// solveTable takes its sentences from package marking, whose own tests check them.
func (s sheet) solveTable(kind algo.TableKind) solution {
	n := english.With(s.convention, kind)
	pattern := fixture.Pattern(s.pattern)
	key := s.printed(kind)

	name, _, _ := strings.Cut(entryName(s.convention, 0), "[")
	if kind == algo.Nextval {
		name = "nextval"
	}

	firstK := 0
	if slices.Contains([]algo.Convention{algo.PMT, algo.MinusOne, algo.CLRS}, s.convention) {
		firstK = 1
	}
	var working []string
	for column := range key {
		working = append(working, marking.EntryWorking(n, pattern, firstK+column))
	}

	return solution{
		convention: s.convention,
		prompt:     fmt.Sprintf("Write the %s table of the pattern %q.", name, s.pattern),
		heads:      [][]string{s.ruler("j", len(key)), letters("pattern", s.pattern)},
		key:        key,
		working:    working,
		largest:    len(s.pattern),
		diagnosis: func(wrong []int) string {
			table := marking.TableAnswer{Pattern: pattern, Notation: n, Given: wrong}
			return cmp.Or(table.WrittenOtherwise(), table.FirstMistake())
		},
	}
}

func (s sheet) mismatchWorking() string {
	k, border := s.firstMismatch()
	at := k + s.base()

	return sentences(
		fmt.Sprintf("T[%d] = %q differs from P[%d] = %q.", at, s.text[k:k+1], at, s.pattern[k:k+1]),
		fmt.Sprintf("The matched %q has the longest border %q,", s.pattern[:k], s.pattern[:border]),
		fmt.Sprintf("so i stays at %d and %s.", at, s.lookup()),
		fmt.Sprintf("Shift = %d - %d = %d.", k, border, k-border),
	)
}

func (s sheet) solveResume() solution {
	matched, border := s.firstMismatch()
	otherBase := 1 - s.base()

	diagnosis := func(wrong []int) string {
		i, j := wrong[0], wrong[1]
		switch {
		case i == matched+otherBase && j == border+otherBase:
			return offByOne(s.base())
		case i != matched+s.base():
			return "In KMP, i stays at the character that mismatched."
		default:
			whyJ := resumeDiagnosis(s.pattern[:matched], border, s.base(), j)
			return sentences("i is right, but "+s.lookup()+".", whyJ)
		}
	}

	return solution{
		convention: s.convention,
		prompt:     "KMP searches this text. After the first mismatch, what are i and j at the next comparison?",
		given:      s.searchRows(),
		heads:      [][]string{{"", "i", "j"}},
		key:        []int{matched + s.base(), border + s.base()},
		working:    []string{s.mismatchWorking()},
		largest:    len(s.text),
		diagnosis:  diagnosis,
	}
}

func (s sheet) solveShift() solution {
	matched, border := s.firstMismatch()

	diagnosis := func(wrong []int) string {
		switch wrong[0] {
		case border + s.base():
			return "You gave the resume index j. Shift = matched - border."
		case border:
			return "You gave the border's length. Shift = matched - border."
		default:
			return ""
		}
	}

	return solution{
		convention: s.convention,
		prompt:     "KMP searches this text. How far does the pattern shift after the first mismatch?",
		given:      s.searchRows(),
		heads:      [][]string{{"", "shift"}},
		key:        []int{matched - border},
		working:    []string{s.mismatchWorking()},
		largest:    len(s.pattern),
		diagnosis:  diagnosis,
	}
}

func (s sheet) solveComparisons() solution {
	byPass, beforeStart := s.kmp(algo.Next)
	byPassWithNextval, _ := s.kmp(algo.Nextval)
	total := sum(byPass)
	turns := total + beforeStart
	countsTurns := s.convention.HasSentinel() && beforeStart > 0

	passByPass := fmt.Sprintf("Pass by pass: %s = %d.", strings.Join(numerals(byPass), " + "), total)
	working := passByPass
	if countsTurns {
		working += fmt.Sprintf(" With its steps at j = %d, which some exams count, KMP takes %d.", s.base()-1, turns)
	}

	diagnosis := func(wrong []int) string {
		switch {
		case wrong[0] == turns && countsTurns:
			const counted = "You counted the steps at j = %d, as some exams do, but they compare nothing. %s"
			return fmt.Sprintf(counted, s.base()-1, passByPass)
		case wrong[0] == s.naiveComparisons():
			return "That is the count for naive search. " + passByPass
		case wrong[0] == sum(byPassWithNextval):
			return "That is the count with nextval. " + passByPass
		default:
			return passByPass
		}
	}

	const prompt = "KMP searches this text, without nextval. " +
		"How many comparisons does it make, up to the end of the first match?"
	return solution{
		convention: s.convention,
		prompt:     prompt,
		given:      s.searchRows(),
		heads:      [][]string{{"", "comparisons"}},
		key:        []int{total},
		working:    []string{working},
		largest:    max(2*len(s.text), s.naiveComparisons()),
		diagnosis:  diagnosis,
	}
}

func (s sheet) solveMaxShift() solution {
	shifts := s.shifts(algo.Nextval)
	working := sentences(
		fmt.Sprintf("nextval is %s.", spaced(s.printed(algo.Nextval))),
		fmt.Sprintf("A mismatch at j slides the pattern by j - nextval[j]: %s.", spaced(shifts)),
		fmt.Sprintf("The most is %d.", slices.Max(shifts)),
	)

	diagnosis := func(wrong []int) string {
		if wrong[0] == slices.Max(s.shifts(algo.Next)) {
			return "Yours is the most with next. " + working
		}
		return working
	}

	return solution{
		convention: s.convention,
		prompt:     fmt.Sprintf("At a mismatch, how far can nextval slide the pattern %q at most?", s.pattern),
		given:      [][]string{s.ruler("j", len(s.pattern)), letters("pattern", s.pattern)},
		heads:      [][]string{{"", "shift"}},
		key:        []int{slices.Max(shifts)},
		working:    []string{working},
		largest:    len(s.pattern),
		diagnosis:  diagnosis,
	}
}

// solveDFA expects the column of the state in which the search first mismatches.
func (s sheet) solveDFA() solution {
	state, restart := s.firstMismatch()
	chars := strings.Join(s.alphabet(), ", ")
	working := sentences(
		fmt.Sprintf("The restart state of %d is %d, whose column is %s.", state, restart, spaced(s.column(restart))),
		fmt.Sprintf("Copy it, and then let %q lead on to %d.", s.pattern[state:state+1], state+1),
	)

	// A column that falls back part of the way shows that the learner knows it can.
	diagnosis := func(wrong []int) string {
		fallsBackPartWay := func(to int) bool { return to != 0 && to != state+1 }
		if slices.ContainsFunc(wrong, fallsBackPartWay) {
			return ""
		}

		for k, right := range s.column(state) {
			if wrong[k] == 0 && fallsBackPartWay(right) {
				return mismatchNeedNotReset
			}
		}
		return ""
	}

	const prompt = "In the DFA of the pattern %q, where does state %d go on each of %s?"
	return solution{
		prompt:    fmt.Sprintf(prompt, s.pattern, state, chars),
		heads:     [][]string{append([]string{"char"}, s.alphabet()...)},
		key:       s.column(state),
		working:   []string{working},
		largest:   len(s.pattern),
		diagnosis: diagnosis,
	}
}

// solvePeriod expects the question to be about what the first pass matches.
func (s sheet) solvePeriod() solution {
	m, border := s.firstMismatch()
	s.pattern = s.pattern[:m]

	period := 1
	for s.pattern[period:] != s.pattern[:m-period] {
		period++
	}

	const asked = "What is the shortest period of %q? It is the least p for which P[j] = P[j+p] wherever both exist."
	prompt := fmt.Sprintf(asked, s.pattern)
	table := s.printed(algo.Next)
	if slices.Contains([]algo.Convention{algo.Shifted, algo.OneBased, algo.ShiftedZero}, s.convention) {
		prompt += fmt.Sprintf(" %s is added, for the whole pattern.", entryName(s.convention, m))
		table = append(table, border+s.base())
	}

	name, _, _ := strings.Cut(entryName(s.convention, 0), "[")
	tableRow := append([]string{name}, numerals(table)...)
	working := sentences(
		marking.EntryWorking(english.With(s.convention, algo.Next), fixture.Pattern(s.pattern), m),
		fmt.Sprintf("The period is %d - %d = %d.", m, border, period),
	)

	return solution{
		convention: s.convention,
		prompt:     prompt,
		given:      [][]string{s.ruler("j", len(table)), letters("pattern", s.pattern), tableRow},
		heads:      [][]string{{"", "period"}},
		key:        []int{period},
		working:    []string{working},
		largest:    m,
		diagnosis:  func([]int) string { return working },
	}
}
