package search

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
)

func printed(pattern string, kind algo.TableKind, convention algo.Convention) map[int]int {
	return fixture.Printed(pattern, kind.String(), convention)
}

// lookup returns how many characters had matched at the step's fallback, and
// the border that it fell back to. Both are -1 if there is none.
func (s sample) lookup() (k, border int) {
	switch s.event.Kind {
	case algo.Fallback:
		return s.event.J, s.event.To
	case algo.Shift:
		return s.matched(s.previous()), s.current().known
	default:
		return -1, -1
	}
}

// looksBack reports whether the convention prints f[k] in the column before that of P[k].
func (s sample) looksBack() bool {
	return s.convention == algo.PMT || s.convention == algo.MinusOne || s.convention == algo.CLRS
}

func TestTheTableIsTheBooksWithTheEntryInUseLit(t *testing.T) {
	checkSamples(t, sample.isKMP, func(s sample) (got, want string) {
		values := printed(s.pattern, s.options.Algorithm.TableKind(), s.convention)
		m := len(s.pattern)

		inBooks := m
		if s.convention == algo.Length || s.convention == algo.Full {
			inBooks++
		}
		columns := inBooks
		if s.options.All {
			columns = len(values)
		}

		lit, _ := s.lookup()
		if s.looksBack() || lit == 0 && !s.convention.HasSentinel() {
			lit--
		}

		var cells []string
		for column := range columns {
			value := strconv.Itoa(values[s.shown(column)])
			switch {
			case column == lit:
				cells = append(cells, coloured("["+value+"]", canvas.Plain))
			case column >= inBooks:
				cells = append(cells, coloured(value, canvas.Quiet))
			default:
				cells = append(cells, coloured(value, canvas.Strong))
			}
		}

		ruler := "j"
		for column := range columns {
			ruler += fmt.Sprint(" ", s.shown(column))
		}

		card := s.card()
		return viewtest.Words(card[0]) + describe(card[2][1:]), ruler + strings.Join(cells, " ")
	})
}

func TestTheTableColoursTheBorderThatIsLookedUp(t *testing.T) {
	checkSamples(t, sample.isKMP, func(s sample) (got, want string) {
		k, border := s.lookup()

		var cells []string
		for j, char := range s.pattern {
			role := canvas.Plain
			if j < border || k-border <= j && j < k {
				role = canvas.Border
			}
			cells = append(cells, coloured(string(char), role))
		}
		return describe(row(s.card(), "P[j]")[1:]), strings.Join(cells, " ")
	})
}

func TestAFallbackPointsToJInTheTable(t *testing.T) {
	checkSamples(t, sample.isKMP, func(s sample) (got, want string) {
		j := s.event.J
		if s.event.Kind == algo.Fallback && (j > 0 || s.convention.HasSentinel()) {
			if s.looksBack() {
				want = fmt.Sprint("j-1 at ", j-1)
			}
			want += fmt.Sprint("j at ", j)
		}

		const pitch = 4
		card := s.card()
		firstColumn := row(card, "P[j]")[1].Column
		for _, pointer := range card[3] {
			middle := pointer.Column + pointer.Width/2
			got += fmt.Sprint(pointer.Text, " at ", (middle-firstColumn)/pitch)
		}
		return got, want
	})
}
