package slide

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
)

// A choice is the end of a pass, with what is needed to judge a shift by brute force.
type choice struct {
	replay.ShiftChoice
	text, pattern string
	offset, i     int // where the pass began, and where it ended
}

// choicesIn returns every choice of a shift in a search.
func choicesIn(text, pattern string, algorithm algo.Algorithm) []choice {
	search := fixture.Search(text, pattern, algo.Options{Algorithm: algorithm, All: true})

	var choices []choice
	passes := slices.Collect(search.Passes())
	for k := 1; k < len(passes); k++ {
		ended := passes[k-1]
		choices = append(choices, choice{
			ShiftChoice: replay.ShiftChoice{Search: search, Ended: ended, Shift: passes[k].Offset - ended.Offset},
			text:        text,
			pattern:     pattern,
			offset:      ended.Offset,
			i:           ended.Offset + ended.Matched(),
		})
	}
	return choices
}

// checkAttempts checks each shift that a learner might try, in many searches.
func checkAttempts(t *testing.T, status Status, check func(c choice, by int, picture canvas.Block) (got, want string)) {
	t.Helper()

	checked := 0
	for text, pattern := range fixture.RandomPairs(30) {
		for _, c := range slices.Concat(choicesIn(text, pattern, algo.KMP), choicesIn(text, pattern, algo.KMPNextval)) {
			for by := range c.i - c.offset + 2 {
				checked++
				picture := draw(Attempt{ShiftChoice: c.ShiftChoice, By: by, Status: status}, wide)
				if got, want := check(c, by, picture); got != want {
					t.Fatalf("%s of %s in %s at %d, by %d:\n got %s\nwant %s\n%s",
						c.Options().Algorithm, pattern, text, c.offset, by, got, want, picture)
				}
			}
		}
	}
	if checked == 0 {
		t.Fatal("no attempt was checked")
	}
}

// wide is a width with room for every column of a random text, and for notes after it.
const wide = 220

func pageOf(a Attempt, width int) views.Page {
	return a.Page(views.NewContext(viewtest.Options(width, 15, algo.OneBased)))
}

func draw(a Attempt, width int) canvas.Block {
	picture := pageOf(a, width).Picture
	return picture.Draw(picture.MaxRows)
}

// clash returns the first text position that rules a shift out, or -1. Nextval
// also rules out trying the character that has just failed.
func (c choice) clash(by int) int {
	start := c.offset + by
	for i := start; i < c.i; i++ {
		if c.text[i] != c.pattern[i-start] {
			return i
		}
	}

	k := c.i - c.offset
	if c.Options().Algorithm == algo.KMPNextval && k < len(c.pattern) && by <= k && c.pattern[k-by] == c.pattern[k] {
		return c.i
	}
	return -1
}

func (c choice) overlap(by int) int { return max(c.i-c.offset-by, 0) }

// The rows that every picture begins with.
const (
	rulerRow = iota
	textRow
	marksRow
	endedRow
	firstOwnRow
)

// positionAt returns the text position that a column of a wide picture belongs to.
func positionAt(picture canvas.Block, column int) int {
	const pitch = 4

	first := picture[textRow][1]
	left := first.Column + first.Width/2 - 1
	return (column - left) / pitch
}

// cellsOf describes a row by its label, the position of its first character, its
// characters, and a letter for the colour of each. A capital stands for a tile.
func cellsOf(picture canvas.Block, y, count int) string {
	cells := slices.DeleteFunc(slices.Clone(picture[y][1:]), func(s canvas.Span) bool {
		return strings.HasSuffix(s.Text, "▸")
	})

	var chars, colours string
	for _, cell := range cells[:min(count, len(cells))] {
		chars += strings.Trim(cell.Text, " ✗")
		colours += viewtest.Colour(cell)
	}
	return rowOf(picture[y][0].Text, positionAt(picture, cells[0].Column), chars, colours)
}

func rowOf(label string, position int, chars, colours string) string {
	return fmt.Sprintf("%s at %d: %s in %s; ", label, position, chars, colours)
}

// padded returns so many letters: the given ones first, and then the filler.
func padded(count int, first, filler string) string {
	return (first + strings.Repeat(filler, count))[:count]
}

func TestWhileTryingTheTextShowsOnlyWhatWasRead(t *testing.T) {
	checkAttempts(t, Trying, func(c choice, by int, picture canvas.Block) (got, want string) {
		overlap := 0
		if by > 0 && c.clash(by) < 0 {
			overlap = c.overlap(by)
		}
		colours := strings.Repeat("-", c.offset)
		colours += strings.Repeat("M", c.i-c.offset-overlap) + strings.Repeat("B", overlap)

		read := c.text[:c.i]
		if c.i-c.offset < len(c.pattern) { // the character that failed was read too
			read = c.text[:c.i+1]
			colours += "."
		}

		n := len(c.text)
		return cellsOf(picture, textRow, n), rowOf("text T", 0, padded(n, read, "?"), padded(n, colours, "-"))
	})
}

func TestTheEndedPassIsShownAsFarAsI(t *testing.T) {
	checkAttempts(t, Trying, func(c choice, _ int, picture canvas.Block) (got, want string) {
		k := c.i - c.offset
		shown := min(k+1, len(c.pattern))
		colours := padded(shown, strings.Repeat("-", k), "x")
		want = rowOf(fmt.Sprint("pass ", c.Ended.Number), c.offset, c.pattern[:shown], colours)
		want += fmt.Sprintf("i=%d at %d", c.i+1, c.i)

		got = cellsOf(picture, endedRow, len(c.pattern))
		for _, span := range picture[rulerRow] {
			if span.Role == canvas.Accent {
				got += fmt.Sprintf("%s at %d", span.Text, positionAt(picture, span.Column))
			}
		}
		return got, want
	})
}

func TestATriedPlaceShowsWhatFitsAndWhatClashes(t *testing.T) {
	checkAttempts(t, Trying, func(c choice, by int, picture canvas.Block) (got, want string) {
		start := c.offset + by
		label := fmt.Sprintf("shift %d?", by)

		var signs, colours string
		switch clash := c.clash(by); {
		case by == 0:
			label = "pattern P"
		case clash >= 0:
			signs = strings.Repeat("=", clash-start) + "≠"
			colours = strings.Repeat("S", clash-start) + "X"
		default:
			signs = strings.Repeat("=", c.overlap(by))
			colours = strings.Repeat("B", c.overlap(by))
		}

		for k, sign := range []rune(signs) {
			want += fmt.Sprintf("%c%d ", sign, start+k)
		}
		for _, sign := range picture[firstOwnRow] {
			got += fmt.Sprintf("%s%d ", sign.Text, positionAt(picture, sign.Column))
		}

		m := len(c.pattern)
		want += rowOf(label, start, c.pattern, padded(m, colours, "S"))
		return got + cellsOf(picture, firstOwnRow+1, m), want
	})
}

func TestSlidingTooFarShowsThePlacePassedOver(t *testing.T) {
	checkAttempts(t, Trying, func(c choice, by int, picture canvas.Block) (got, want string) {
		last := len(picture) - 1
		if by <= c.Shift {
			return viewtest.Words(picture[last]), ""
		}

		overlap := c.overlap(c.Shift)
		colours := strings.Repeat("B", overlap) + "S"
		want = rowOf(fmt.Sprint("shift ", c.Shift), c.offset+c.Shift, c.pattern[:overlap+1], colours)
		note := picture[last][len(picture[last])-1]
		return cellsOf(picture, last, overlap+1) + note.Text, want + "◂ passed over"
	})
}

func TestOnceLandedThePatternIsInTheRightPlaceAndJIsAskedFor(t *testing.T) {
	checkAttempts(t, Landed, func(c choice, _ int, picture canvas.Block) (got, want string) {
		m := len(c.pattern)
		colours := padded(m, strings.Repeat("B", c.overlap(c.Shift)), "S")
		want = rowOf(fmt.Sprint("shift ", c.Shift), c.offset+c.Shift, c.pattern, colours)
		want += fmt.Sprintf("j=? at %d, under %s", c.i, c.text[c.i:c.i+1])

		question := picture[len(picture)-1][0]
		lit := viewtest.Tiles(picture, "text", canvas.Accent)
		got = cellsOf(picture, firstOwnRow+1, m)
		return got + fmt.Sprintf("%s at %d, under %s", question.Text, positionAt(picture, question.Column), lit), want
	})
}

// wantedPlace returns the row that a marked attempt should have for a shift, and
// how many characters that row has.
func (c choice) wantedPlace(by int) (cells string, count int, verdict string) {
	start := c.offset + by
	if by == c.Shift {
		m := len(c.pattern)
		switch {
		case strings.HasPrefix(c.text[start:], c.pattern):
			verdict = "✓ P occurs here"
		case c.overlap(by) > 0:
			verdict = "✓ the overlap fits"
		default:
			verdict = "✓ the next to try"
		}
		colours := padded(m, strings.Repeat("B", c.overlap(by)), "S")
		return rowOf(fmt.Sprint("shift ", by), start, c.pattern, colours), m, verdict
	}

	// The row stops at the end of what is judged, so that it shows no clash but the one it names.
	clash := c.clash(by)
	count = max(c.overlap(by), clash-start+1)
	colours := []byte(strings.Repeat("-", count))
	switch {
	case count == 0:
		return "", 0, fmt.Sprintf("shift %d? no overlap left: too far", by)
	case clash < 0:
		verdict = "the overlap fits, but too far"
	case clash == c.i:
		verdict = fmt.Sprintf(`"%c" again: sure to fail too`, c.pattern[clash-start])
	default:
		verdict = fmt.Sprintf(`"%c" under "%c"`, c.pattern[clash-start], c.text[clash])
	}
	if clash >= 0 {
		colours[clash-start] = 'x'
	}
	return rowOf(fmt.Sprintf("shift %d?", by), start, c.pattern[:count], string(colours)), count, verdict
}

func TestMarkingGivesEachPlaceItsVerdict(t *testing.T) {
	particulars := regexp.MustCompile(`"."|\d+`)

	seen := map[string]bool{}
	checkAttempts(t, Marked, func(c choice, by int, picture canvas.Block) (got, want string) {
		y := firstOwnRow
		for place := 1; place <= c.i-c.offset+1; place++ {
			overlap := c.overlap(place)
			leavesBorder := overlap > 0 && strings.HasSuffix(c.text[:c.i], c.pattern[:overlap])
			if place > c.Shift && place != by && !leavesBorder {
				continue
			}

			cells, count, verdict := c.wantedPlace(place)
			if y == len(picture) || !strings.HasSuffix(viewtest.Words(picture[y]), verdict) {
				return "another verdict", cells + verdict
			}
			if count > 0 {
				got += cellsOf(picture, y, count)
			}
			want += cells
			seen[particulars.ReplaceAllString(verdict, "")] = true
			y++
		}

		got += fmt.Sprint(len(picture), " rows, known ", viewtest.Tiles(picture, "text", canvas.Border))
		return got, want + fmt.Sprint(y, " rows, known ", c.pattern[:c.overlap(c.Shift)])
	})

	if len(seen) != 7 {
		t.Errorf("only these verdicts were given: %v", seen)
	}
}

func TestWhereRowsAreShortTheRightPlaceAndTheLearnersComeFirst(t *testing.T) {
	// The shifts 3 and 6 leave a border, and 3 is right.
	c := choicesIn("abcabcaxabcabcad", "abcabcad", algo.KMP)[0]
	picture := pageOf(Attempt{ShiftChoice: c.ShiftChoice, By: 5, Status: Marked}, wide).Picture

	const above = firstOwnRow
	for places, want := range map[int]string{
		2: "shift 3,shift 5?",
		3: "shift 3,shift 5?,shift 6?",
		4: "shift 1?,shift 3,shift 5?,shift 6?",
	} {
		var labels []string
		for _, line := range picture.Draw(above + places)[above:] {
			labels = append(labels, line[0].Text)
		}
		if got := strings.Join(labels, ","); got != want {
			t.Errorf("with room for %d places: got %s, want %s", places, got, want)
		}
	}
}

func TestAnAnswerOutOfRangeIsTakenForNone(t *testing.T) {
	c := choicesIn("abaxabac", "abac", algo.KMP)[0]
	marked := func(by int) string {
		attempt := Attempt{ShiftChoice: c.ShiftChoice, By: by, Status: Marked}
		return draw(attempt, wide).String() + pageOf(attempt, wide).Narration.String()
	}

	// Without an answer, the right shift of 2 is explained.
	for by, isExplained := range map[int]bool{-1: false, 0: false, 1: true, 4: true, 5: false} {
		if (marked(by) != marked(2)) != isExplained {
			t.Errorf("a shift of %d gives\n%s", by, marked(by))
		}
	}
}

func TestInBuildingATableThePlacesAreNamedByTheirLengths(t *testing.T) {
	first := choicesIn("abaxabac", "abac", algo.KMP)[0].ShiftChoice
	first.IsSelf = true

	for _, c := range []struct {
		attempt Attempt
		want    string
	}{
		{attempt: Attempt{ShiftChoice: first}, want: "copy of P a b a c"},
		{attempt: Attempt{ShiftChoice: first, By: 1}, want: "length 2? ──▸ a b a c"},
		{attempt: Attempt{ShiftChoice: first, By: 2, Status: Marked}, want: "length 1 ──────▸ a b ✓ the overlap fits"},
	} {
		picture := draw(c.attempt, wide)
		hasRow := func(want string) bool {
			return slices.ContainsFunc(picture, func(line canvas.Line) bool { return viewtest.Words(line) == want })
		}
		if !hasRow("pattern P a b a x a b a c") || !hasRow("length 3 a b a c") || !hasRow(c.want) {
			t.Errorf("want %q in\n%s", c.want, picture)
		}
	}
}

func TestALongMatchScrollsToTheClash(t *testing.T) {
	pattern := strings.Repeat("a", 70) + "b" + strings.Repeat("a", 70) + "c"
	c := choicesIn(pattern[:141]+"xx", pattern, algo.KMP)[0]

	for by := 1; by <= 141; by++ {
		picture := draw(Attempt{ShiftChoice: c.ShiftChoice, By: by}, 60)
		showsClash := strings.Contains(picture[firstOwnRow+1].String(), "≠") // a long text has a row for its strip
		showsOverlap := viewtest.Tiles(picture, "shift", canvas.Border) != ""
		if showsClash != (c.clash(by) >= 0) || !showsClash && c.overlap(by) > 0 && !showsOverlap {
			t.Fatalf("a shift of %d gives\n%s", by, picture)
		}
	}
}

func TestAMatchInAnotherCaseIsSaidToOccur(t *testing.T) {
	pattern := fixture.Pattern("aab").Folded(strings.ToLower)
	search := algo.NewSearch(algo.NewText("aAAB"), pattern, algo.Options{})
	ended := slices.Collect(search.Passes())[0]

	attempt := Attempt{ShiftChoice: replay.ShiftChoice{Search: search, Ended: ended, Shift: 1}, By: 1, Status: Marked}
	if picture := draw(attempt, wide).String(); !strings.Contains(picture, "P occurs here") {
		t.Error(picture)
	}
}

func TestAnUnjudgedPlaceHasNoColourThatTellsWhetherItFits(t *testing.T) {
	for _, c := range choicesIn("aabaabaac", "aabaac", algo.KMP) {
		for by := range c.Furthest() + 1 {
			picture := draw(Attempt{ShiftChoice: c.ShiftChoice, By: by, IsUnjudged: true}, wide)

			for _, span := range slices.Concat(picture...) {
				if span.Background == canvas.Border || span.Background == canvas.Mismatched {
					t.Fatalf("at shift %d, %q tells:\n%s", by, span.Text, picture)
				}
			}
		}
	}
}
