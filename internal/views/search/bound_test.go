package search

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
)

func TestOnlyKMPIsSaidToMakeAtMostTwiceTheTextsLengthInComparisons(t *testing.T) {
	checkSamples(t, always, func(s sample) (got, want string) {
		if s.isKMP() {
			want = fmt.Sprintf("At most 2n = %d comparisons", 2*len(s.text))
		}
		return s.page.Cost.Title, want
	})
}

func TestTheMetersShowHowFarIAndThePatternHaveMoved(t *testing.T) {
	checkSamples(t, sample.isKMP, func(s sample) (got, want string) {
		n := len(s.text)
		moved := s.current().offset
		read := moved + s.matched(s.current())

		// At this width a bar has a cell for each character.
		width := len("i has moved ") + n + len(fmt.Sprintf(" %d/%d", n, n))
		for _, line := range s.page.Cost.Draw(width, 2) {
			got += viewtest.Words(line) + roleNames[line[1].Role]
		}
		want = wantedMeter("i", read, n, canvas.Matched) + wantedMeter("P", moved, n, canvas.Mismatched)
		return got, want
	})
}

func wantedMeter(name string, value, n int, role canvas.Role) string {
	if value == 0 {
		role = canvas.Quiet
	}
	bar := strings.Repeat("▆", value) + strings.Repeat("·", n-value)
	return fmt.Sprintf("%s has moved %s %d/%d%s", name, bar, value, n, roleNames[role])
}

func TestTheMetersSpreadOverTheRowsThatTheyGet(t *testing.T) {
	v := open(strings.Repeat("ab", 600), "abc", algo.Options{})
	card := v.Page(0, views.NewContext(viewtest.Options(80, 24, algo.PMT))).Cost
	if want := "At most 2n = 2,400 comparisons"; card.Title != want {
		t.Errorf("the title is %q, want %q", card.Title, want)
	}

	for rows, want := range map[int][]string{
		2: {"i", "P"},
		4: {"i", "P", "Each"},
		5: {"i", "·", "P", "·", "Each"},
		6: {"i", "·", "P", "·", "Each"},
		7: {"i", "·", "", "P", "·", "", "Each"},
	} {
		block := card.Draw(80, rows)
		begins := func(line canvas.Line, prefix string) bool { return strings.HasPrefix(line.String(), prefix) }
		if !slices.EqualFunc(block, want, begins) || !strings.Contains(block.String(), " 0/1,200") {
			t.Errorf("in %d rows, want lines that begin with %q:\n%s", rows, want, block)
		}
	}
}
