package borders

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
)

func isBorder(s string, length int) bool { return strings.HasSuffix(s, s[:length]) }

func longestBorder(s string) int {
	length := len(s) - 1
	for !isBorder(s, length) {
		length--
	}
	return length
}

// A prefixStep is the picture of a step that works on a prefix.
type prefixStep struct {
	pattern, prefix string
	picked          bool
	picture         canvas.Block
}

// prefixSteps yields both steps of every prefix of many short patterns.
func prefixSteps() iter.Seq[prefixStep] {
	patterns := append(fixture.AllStrings("ab", 4), "abacaba", "aabaaab", "abcabca", "aaaaaa")

	return func(yield func(prefixStep) bool) {
		for _, pattern := range patterns {
			view := New(fixture.Pattern(pattern))
			for step := 1; step <= 2*len(pattern); step++ {
				// A prefix's picture is the same in every convention.
				convention := algo.Conventions()[step%len(algo.Conventions())]
				s := prefixStep{
					pattern: pattern,
					prefix:  pattern[:(step+1)/2],
					picked:  step%2 == 0,
					picture: viewtest.Draw(view, int64(step), roomy(convention)),
				}
				if !yield(s) {
					return
				}
			}
		}
	}
}

func TestTheTableHasTheLongestBorderOfEachPrefixSoFar(t *testing.T) {
	for s := range prefixSteps() {
		want := "border"
		for k := 1; k < len(s.prefix); k++ {
			want += fmt.Sprintf(" %d", longestBorder(s.prefix[:k]))
		}
		if s.picked {
			want += fmt.Sprintf(" [%d]", longestBorder(s.prefix))
		} else {
			want += " ?"
		}
		if got := viewtest.Words(rowOf(t, s.picture, "border")); got != want {
			t.Fatalf("got %q, want %q in\n%s", got, want, s.picture)
		}

		m := len(s.pattern)
		ruler := cellsOf(t, s.picture, rowOf(t, s.picture, "k"), m)
		if texts(ruler) != numbers(countingUp(1, m)) {
			t.Fatalf("k doesn't count from 1 to %d in\n%s", m, s.picture)
		}
	}
}

func TestBothEndsOfTheLongestBorderAreColoured(t *testing.T) {
	for s := range prefixSteps() {
		k := len(s.prefix)
		border := longestBorder(s.prefix)

		for j, cell := range cellsOf(t, s.picture, rowOf(t, s.picture, "pattern P"), len(s.pattern)) {
			want := canvas.Strong
			switch {
			case j >= k:
				want = canvas.Plain
			case j < border || j >= k-border:
				want = canvas.Border
			}
			if cell.Background != want {
				t.Fatalf("P[%d] is on background %d, want %d in\n%s", j, cell.Background, want, s.picture)
			}
		}
	}
}

func TestACopyStandsAtEachLengthWithItsVerdict(t *testing.T) {
	for s := range prefixSteps() {
		k := len(s.prefix)
		rows := rowsOf(s.picture, "length")
		if len(rows) != k-1 {
			t.Fatalf("%d copies, want %d in\n%s", len(rows), k-1, s.picture)
		}

		for y, row := range rows {
			shift := y + 1
			want, verdictRole := wantedCopyRow(s, shift)
			if viewtest.Words(row) != want || row[len(row)-1].Role != verdictRole {
				t.Fatalf("want %q with a verdict in role %d in\n%s", want, verdictRole, s.picture)
			}

			fits := isBorder(s.prefix, k-shift)
			for j, cell := range cellsOf(t, s.picture, row, k)[shift:] {
				isInPlace := strings.HasPrefix(cell.Text, s.prefix[j:j+1])
				isCrossed := strings.HasSuffix(cell.Text, "✗")
				isMismatched := cell.Role == canvas.Mismatched
				if !isInPlace || isCrossed != isMismatched || fits != (cell.Background == canvas.Border) {
					t.Fatalf("at shift %d, P[%d] is %+v in\n%s", shift, j, cell, s.picture)
				}
			}
		}
	}
}

// wantedCopyRow returns the words of the copy at a shift, and the role of its verdict.
func wantedCopyRow(s prefixStep, shift int) (string, canvas.Role) {
	length := len(s.prefix) - shift
	chars := strings.Split(s.prefix[:length], "")
	row := func(verdict string) string {
		return fmt.Sprintf("length %d %s %s (shift %d)", length, strings.Join(chars, " "), verdict, shift)
	}

	for j := range chars {
		if s.prefix[j] != s.prefix[shift+j] {
			chars[j] += "✗"
			return row("clashes"), canvas.Quiet
		}
	}
	if s.picked && length == longestBorder(s.prefix) {
		return row("◂ longest"), canvas.Accent
	}
	return row("✓ fits"), canvas.Border
}

func TestTheCardComparesThePrefixAndSuffixOfEachLength(t *testing.T) {
	for s := range prefixSteps() {
		k := len(s.prefix)
		for length := 1; length < k; length++ {
			prefix := s.prefix[:length]
			suffix := s.prefix[k-length:]
			sign := "≠"
			coloured := ""
			if prefix == suffix {
				sign = "="
				coloured = prefix + suffix
			}

			label := fmt.Sprintf("│ %d", length)
			want := fmt.Sprintf("%s %s %s %s │", label, spaced(prefix), sign, spaced(suffix))
			got := viewtest.Words(rowOf(t, s.picture, label))
			if got != want || viewtest.Tiles(s.picture, label, canvas.Border) != coloured {
				t.Fatalf("want %q with %q coloured in\n%s", want, coloured, s.picture)
			}
		}

		if strings.Contains(s.picture.String(), "more") {
			t.Fatalf("nothing is left out of\n%s", s.picture)
		}
	}
}

func TestAShortCardListsBordersFirstAndCountsTheRest(t *testing.T) {
	for _, c := range []struct {
		pattern string
		rows    int
		want    []string // how the rows under the headings begin
	}{
		{pattern: "abcdab", rows: 6, want: []string{"1 ", "2 ", "3 ", "4 ", "5 "}},
		{pattern: "abcdab", rows: 5, want: []string{"1 ", "2 ", "3 ", "and 2 more"}},
		{pattern: "abcdeabcde", rows: 4, want: []string{"1 ", "5 abcde = abcde", "and 7 more"}},
		{pattern: "abacaba", rows: 4, want: []string{"1 a = a", "3 aba = aba", "and 4 more"}},
		{pattern: "abacaba", rows: 3, want: []string{"1 a = a", "3 aba = aba"}},
		{pattern: "aaaaa", rows: 3, want: []string{"3 ", "4 "}},
	} {
		context := views.Context{Notation: roomy(algo.PMT).Notation}
		card := affixesCard(context, fixture.Pattern(c.pattern), len(c.pattern))
		block := card.Draw(card.Width, c.rows)

		beginsWith := func(line canvas.Line, start string) bool {
			return strings.HasPrefix(viewtest.Words(line), start)
		}
		if !slices.EqualFunc(block[1:], c.want, beginsWith) {
			t.Errorf("%s in %d rows: want %q in\n%s", c.pattern, c.rows, c.want, block)
		}
	}
}

func TestASlidingCopyTellsNothingOfLengthsAhead(t *testing.T) {
	const pattern, step = "abcdefga", 15
	view := New(fixture.Pattern(pattern))
	o := roomy(algo.PMT)
	o.Hidden |= views.Cards

	var counts []int
	for _, motion := range []widget.Motion{1, 0.75, 0.5, 0.25} {
		o.Motion = motion
		picture := viewtest.Draw(view, step, o)
		if viewtest.Tiles(picture, "pattern", canvas.Border) != "" || strings.Contains(picture.String(), "fits") {
			t.Errorf("the border shows before the copy has reached it in\n%s", picture)
		}
		counts = append(counts, len(rowsOf(picture, "length")))
	}

	if want := []int{0, 1, 3, 5}; !slices.Equal(counts, want) {
		t.Errorf("the copy leaves %v rows behind, want %v", counts, want)
	}
}

func TestOnlyTheCopyAndTheConversionsMove(t *testing.T) {
	view := New(fixture.Pattern("abcdefgh"))

	var slides []int
	for step := range viewtest.Steps(view) {
		slides = append(slides, int(view.Movement(step)/widget.SlideTime))
	}

	// The start, two steps for each prefix, and the three conversions.
	if want := "0 0 0 1 0 1 0 2 0 2 0 3 0 3 0 3 0 2 2 0"; numbers(slides) != want {
		t.Errorf("the steps take %v slides, want %s", slides, want)
	}
}
