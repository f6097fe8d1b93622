package table

import (
	"slices"
	"strings"
	"testing"
	"time"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
)

// coloursOf returns a letter for the colour of each of the pattern's characters.
func coloursOf(picture canvas.Block) string {
	var colours strings.Builder
	for _, span := range rowsOf(picture, "pattern P")[0][1:] {
		colours.WriteString(viewtest.Colour(span))
	}
	return colours.String()
}

func TestEachRevealAddsToTheArgument(t *testing.T) {
	view := New(fixture.Pattern("abaabcabaaba"), algo.Next)

	for _, c := range []struct {
		reveal         int
		colours, words string
	}{
		{reveal: 1, colours: "BBBBBXBBBBBX", words: `c ≠ a ────────╯ The border "abaab" can't grow.`},
		{reveal: 2, colours: "IIBBBXBBBIIX", words: "╰start╯ ╰─end─╯ A shorter border starts the left box"},
		{reveal: 3, colours: "IIBIIXBBBIIX", words: `j = pmt[4] = 2, which gives "ab".`},
		{reveal: 0, colours: "IIBIIXBBBIIX", words: "╰start╯ ╰─end─╯ ╰─end─╯ ▴ │ ╰── the same letters ───╯"},
	} {
		o := viewtest.Options(80, 19, algo.PMT)
		o.Reveal = c.reveal
		picture := draw(view, 29, o)

		words := fixture.OneLine(picture.String())
		hasBoxes := strings.Count(words, "╭─ the border, 5 ─╮") == 2
		if coloursOf(picture) != c.colours || !hasBoxes || !strings.Contains(words, c.words) {
			t.Errorf("want %+v, but got %s in\n%s", c, coloursOf(picture), picture)
		}
	}
}

func TestTheMotionGoesThroughTheRevealsInOrder(t *testing.T) {
	view := New(fixture.Pattern("abaabcabaaba"), algo.Next)
	o := viewtest.Options(80, 21, algo.PMT)

	var seen []string
	for _, motion := range append(widget.Frames(view.Movement(29), time.Hour), 0) {
		o.Motion = motion
		seen = append(seen, coloursOf(draw(view, 29, o)))
	}

	if want := []string{"BBBBBXBBBBBX", "IIBBBXBBBIIX", "IIBIIXBBBIIX"}; !slices.Equal(slices.Compact(seen), want) {
		t.Errorf("got %v, want %v", seen, want)
	}
}

// bracedRanges returns the first and last positions of each brace of a role.
func (f frame) bracedRanges(role canvas.Role) [][2]int {
	firstTile := f.patternRow()[1]
	positionOf := func(column int) int { return (column - firstTile.Column) / (firstTile.Width + 1) }

	var ranges [][2]int
	for _, line := range f.picture {
		for _, span := range line {
			if span.Role == role && strings.IndexAny(span.Text, "╭╰") == 0 {
				ranges = append(ranges, [2]int{positionOf(span.Column)})
			}
			if span.Role == role && strings.ContainsAny(span.Text, "╮╯") {
				ranges[len(ranges)-1][1] = positionOf(span.Column + span.Width - 1)
			}
		}
	}

	slices.SortFunc(ranges, func(a, b [2]int) int { return a[0] - b[0] })
	return ranges
}

func TestBothBoxesAndAllThreeEndsAreBraced(t *testing.T) {
	checked := 0
	for _, f := range frames() {
		if !f.isNested() || f.overlaps() {
			continue
		}
		checked++

		i, outer, inner := f.now.I, f.now.J, f.now.Value
		boxes := [][2]int{{0, outer - 1}, {i - outer, i - 1}}
		ends := [][2]int{{0, inner - 1}, {outer - inner, outer - 1}, {i - inner, i - 1}}
		if !slices.Equal(f.bracedRanges(canvas.Border), boxes) || !slices.Equal(f.bracedRanges(canvas.Inner), ends) {
			f.fail(t, "want the boxes %v and the ends %v", boxes, ends)
		}
	}

	if checked == 0 {
		t.Error("no step was checked")
	}
}

func TestALongPatternHasSmallerTilesSoThatBothBoxesShow(t *testing.T) {
	half := "abcdefghijklmab"
	pattern := fixture.Pattern(half + "x" + half + "y")
	step := slices.IndexFunc(slices.Collect(pattern.TableSteps(algo.Next)), nestsBorders) + 1

	o := viewtest.Options(80, 21, algo.PMT)
	o.Hidden = views.AllParts
	picture := draw(New(pattern, algo.Next), int64(step), o)

	got := viewtest.Tiles(picture, "pattern", canvas.Inner)
	if got != "ababab" || !strings.Contains(picture.String(), "[2]") {
		t.Errorf("the inner border's ends are %q in\n%s", got, picture)
	}
}
