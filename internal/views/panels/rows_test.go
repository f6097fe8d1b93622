package panels

import (
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
)

func contextOf(convention algo.Convention) views.Context {
	return views.NewContext(viewtest.Options(80, 24, convention))
}

// wideGrid has tiles three columns wide, with a gap between them.
func wideGrid(c views.Context) widget.Grid { return c.Grid(widget.GridSpec{Gutter: 10, Positions: 12}) }

// colours returns a letter for the colour of each span, in capitals for a tile.
func colours(spans []canvas.Span) string {
	var letters strings.Builder
	for _, span := range spans {
		letters.WriteString(viewtest.Colour(span))
	}
	return letters.String()
}

func TestGroundsColourTheirPositions(t *testing.T) {
	for _, c := range []struct {
		name        string
		backgrounds Backgrounds
		want        string // from position -1
	}{
		{name: "none", backgrounds: NoBackgrounds, want: "........"},
		{name: "a border", backgrounds: BorderEnds(5, 2), want: ".bb.bb.."},
		{name: "a border that overlaps itself", backgrounds: BorderEnds(4, 3), want: ".bbbb..."},
		{name: "an empty border", backgrounds: BorderEnds(4, 0), want: "........"},
		{name: "the sentinel", backgrounds: BorderEnds(4, -1), want: "........"},
		{name: "one changed", backgrounds: BorderEnds(5, 2).With(1, canvas.Accent), want: ".ba.bb.."},
		{name: "moved", backgrounds: BorderEnds(3, 1).MovedBy(2), want: "...b.b.."},
	} {
		got := ""
		for position := -1; position < 7; position++ {
			got += viewtest.Letter(c.backgrounds(position))
		}
		if got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestRows(t *testing.T) {
	c := contextOf(algo.OneBased)
	g := wideGrid(c)
	pattern := fixture.Pattern("abab")
	failed := algo.Pass{Offset: 1, Known: 1, First: 1, Last: 2, Comparisons: 2, Outcome: algo.Mismatch}
	slide := SlidingRow{Label: "P", Chars: pattern, From: 1, To: 3, Arrow: true, Backgrounds: BorderEnds(1, 1)}
	label := func(position int) widget.Label { return g.Pointer(position, canvas.Border, "X", "") }

	for _, row := range []struct {
		line          canvas.Line
		want, colours string
	}{
		{line: Ruler(c, g, 4, -1), want: "           1   2   3   4", colours: "----"},
		{line: Ruler(c, g, 4, 0), want: "          i=1  2   3   4", colours: "a---"},
		{line: Ruler(c, g, 4, 1, label(3)), want: "           1  i=2  3   X", colours: "-a-b"},
		{line: Ruler(c, g, 4, 1, label(1)), want: "           1  i=2  3   4", colours: "-a--"},
		{line: TextRow(c, g, pattern.Text, 2, BorderEnds(4, 1)), want: "text T     a   b   a   b", colours: "-B-.B"},
		{line: PatternRow(c, g, pattern, 3, BorderEnds(3, 1)), want: "pattern P  a   b   a   b", colours: ".BSB-"},
		{line: slide.Row(g, 0), want: "P             ──────▸  a   b   a   b", colours: ".aBSSS"},
		{line: slide.Row(g, 1), want: "P              a   b   a   b", colours: ".BSSS"},
		{line: Marks(c, g, failed), want: "               ·   ✓   ✗", colours: "bmx"},
		{line: PastRow(g, "P", pattern, failed, true), want: "P              a   b   a✗  b", colours: "---x-"},
		{line: PastRow(g, "P", pattern, failed, false), want: "P              a   b   a   b", colours: "---x-"},
		{line: Clash(g, "P", pattern, 1, 2), want: "P              a   b✗  a   b", colours: "--x--"},
		{line: Clash(g, "P", pattern, 1, -1), want: "P              a   b   a   b", colours: "-----"},
	} {
		got := canvas.Block{row.line}.String()
		if got != row.want || colours(row.line) != row.colours {
			t.Errorf("\n got %q in %s\nwant %q in %s", got, colours(row.line), row.want, row.colours)
		}
	}
}

func TestACrossReplacesItsCharacterInTheNarrowestGrid(t *testing.T) {
	g := contextOf(algo.PMT).Grid(widget.GridSpec{Gutter: 2, Positions: 70})
	if got, want := Clash(g, "P", algo.NewText("abab"), 0, 2).String(), "P ab✗b"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestANoteIsTheFirstThatFits(t *testing.T) {
	for _, c := range []struct {
		width, column int
		want          string
	}{
		{width: 11, want: "row  longer"},
		{width: 10, want: "row  brief"},
		{width: 9, want: "row"},
		{width: 12, column: 7, want: "row    brief"},
	} {
		row := canvas.Text(canvas.Plain, "row")
		got := WithNote(widget.Grid{Width: c.width}, row, c.column, canvas.Plain, "", "longer", "brief").String()
		if got != c.want {
			t.Errorf("%+v gives %q", c, got)
		}
	}
}

func TestBorderBraces(t *testing.T) {
	c := contextOf(algo.OneBased)
	g := wideGrid(c)

	for _, braces := range []struct {
		rows, border int
		want         []string
	}{
		{rows: 0, border: 2},
		{rows: 2, border: 0, want: []string{"              ╰─── no border ───╯ j=6→1"}},
		{rows: 2, border: 2, want: []string{
			"              ╰──┬──╯     ╰──┬──╯ j=6→3",
			"               prefix   =  suffix",
		}},
	} {
		fallen := FallbackLabel(c, g, 6, 5, braces.border)
		got := BorderBraces(c, g, braces.rows, 1, 5, braces.border, fallen).String()
		if want := strings.Join(braces.want, "\n"); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
}
