package search

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/viewtest"
)

// A proposal is the shift that the character T[i] allows.
type proposal struct{ i, shift int }

// byCharacter returns what the algorithm's table by character holds for one, from its definition.
func (s sample) byCharacter(char string) int {
	if s.uses(algo.Horspool) {
		last := len(s.pattern) - 1
		return last - strings.LastIndex(s.pattern[:last], char)
	}
	return strings.LastIndex(s.pattern, char)
}

// shownByCharacter is byCharacter as the convention prints it. Horspool's values are distances.
func (s sample) shownByCharacter(char string) int {
	if s.uses(algo.Horspool) {
		return s.byCharacter(char)
	}
	return s.shown(s.byCharacter(char))
}

func (s sample) tableName() string {
	if s.uses(algo.Horspool) {
		return "shift"
	}
	return "last"
}

// goodSuffix returns the least shift that keeps P[j+1:] matched and changes the character at j.
func (s sample) goodSuffix(j int) int {
	p := s.pattern
	for by := 1; ; by++ {
		fits := j < by || p[j-by] != p[j]
		for k := max(j+1, by); k < len(p); k++ {
			fits = fits && p[k-by] == p[k]
		}
		if fits {
			return by
		}
	}
}

// characterRule returns what the step's shift looked up by character, if anything.
func (s sample) characterRule() (proposal, bool) {
	if !s.hasRules() || !s.isShift() {
		return proposal{}, false
	}

	ended := s.previous()
	m := len(s.pattern)
	valueAt := func(j int) int { return s.byCharacter(s.text[ended.offset+j:][:1]) }
	switch j := s.mismatch(ended); {
	case s.uses(algo.Horspool):
		return proposal{i: ended.offset + m - 1, shift: valueAt(m - 1)}, true
	case s.uses(algo.Sunday):
		return proposal{i: ended.offset + m, shift: m - valueAt(m)}, true
	case j >= 0:
		return proposal{i: ended.offset + j, shift: j - valueAt(j)}, true
	default:
		return proposal{}, false
	}
}

// decider is characterRule, unless Boyer-Moore's good suffix allows more.
func (s sample) decider() (proposal, bool) {
	rule, ok := s.characterRule()
	if ok && s.uses(algo.BoyerMoore) {
		return rule, rule.shift >= s.goodSuffix(s.mismatch(s.previous()))
	}
	return rule, ok
}

var entryInPicture = regexp.MustCompile(`\w+\[".+`)

func TestTheDecidingCharacterHasItsEntryWrittenUnderIt(t *testing.T) {
	checkSamples(t, always, func(s sample) (got, want string) {
		if decider, ok := s.decider(); ok {
			char := s.text[decider.i:][:1]
			want = fmt.Sprintf("%s[%q] = %d at %d", s.tableName(), char, s.shownByCharacter(char), decider.i)
		}

		for _, span := range s.spansWith("╰─ ") {
			if entry := entryInPicture.FindString(span.Text); entry != "" {
				got += fmt.Sprintf("%s at %d", entry, s.positionAt(span.Column))
			}
		}
		return got, want
	})
}

func TestTheTableByCharacterMarksTheEntryLookedUp(t *testing.T) {
	checkSamples(t, sample.hasRules, func(s sample) (got, want string) {
		rule, looksUp := s.characterRule()
		_, decides := s.decider()
		usedKey := ""
		if looksUp {
			usedKey = s.text[rule.i:][:1]
		}
		if looksUp && !strings.Contains(s.pattern, usedKey) {
			usedKey = "*"
		}

		card := s.card()
		keys := strings.Fields(viewtest.Words(row(card, "char")))[1:]
		want = s.tableName()
		for _, key := range keys {
			want += " " + marked(s.shownByCharacter(key), key == usedKey, decides)
		}

		if strings.Trim(s.pattern, strings.Join(keys, "")) != "" || keys[len(keys)-1] != "*" {
			return fmt.Sprint(keys), "the pattern's characters, and a star"
		}
		return viewtest.Words(row(card, s.tableName())), want
	})
}

// marked writes an entry in square brackets if it decided the shift, and in round
// ones if it was only looked up.
func marked(value int, isUsed, decides bool) string {
	switch {
	case isUsed && decides:
		return fmt.Sprintf("[%d]", value)
	case isUsed:
		return fmt.Sprintf("(%d)", value)
	default:
		return strconv.Itoa(value)
	}
}

func TestTheGoodSuffixTableMarksTheEntryLookedUp(t *testing.T) {
	checkSamples(t, func(s sample) bool { return s.uses(algo.BoyerMoore) }, func(s sample) (got, want string) {
		ruler := "j"
		values := "good"
		for j := range len(s.pattern) {
			isUsed := s.isShift() && j == s.mismatch(s.previous())
			ruler += fmt.Sprint(" ", s.shown(j))
			values += " " + marked(s.goodSuffix(j), isUsed, s.goodSuffix(j) == s.event.By)
		}

		card := s.card()
		return viewtest.Words(row(card, "j")) + viewtest.Words(row(card, "good")), ruler + values
	})
}

func TestEachRuleSaysWhatItAllowsAndTheShiftTakenIsHighlighted(t *testing.T) {
	checkSamples(t, func(s sample) bool { return s.hasRules() && s.isShift() }, func(s sample) (got, want string) {
		say := func(words string, shift int) {
			if shift == s.event.By {
				want += coloured(fmt.Sprint("▸ ", words, " ", shift), canvas.Accent)
			} else {
				want += coloured(fmt.Sprint(words, " ", shift), canvas.Quiet)
			}
		}

		rule, looksUp := s.characterRule()
		switch {
		case s.uses(algo.BoyerMoore) && looksUp:
			say("bad character allows", rule.shift)
			say("good suffix allows", s.goodSuffix(s.mismatch(s.previous())))
		case s.uses(algo.BoyerMoore):
			say("the period is", s.goodSuffix(-1))
		case s.uses(algo.BadCharacter) && looksUp:
			say("bad character allows", rule.shift)
			if rule.shift < 1 {
				say("but at least", 1)
			}
		case s.uses(algo.BadCharacter):
			say("shift", 1)
		case s.uses(algo.Horspool) && rule.shift == len(s.pattern):
			say("shift m =", rule.shift)
		default:
			say("shift", rule.shift)
		}

		for _, line := range s.card()[s.page.Cards[0].MinRows:] {
			if len(line) > 0 && !strings.HasPrefix(line[0].Text, "*") {
				got += describe(line)
			}
		}
		return got, want
	})
}
