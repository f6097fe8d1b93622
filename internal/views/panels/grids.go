package panels

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/views"
	"kmpviz/internal/words/narrate"
)

// A question about a shift has a picture of its own. It is drawn on the same grid as the
// view that asks it, so that no tile moves or changes its size. Each gutter fits the
// longest label of any step in either.

// SearchGrid returns the grid of a search.
func SearchGrid(c views.Context, search *algo.Search) widget.Grid {
	n := search.Text().Len()
	m := search.Pattern().Len()

	return c.Grid(widget.GridSpec{
		Gutter: widget.Gutter(
			TextLabel(c),
			PatternLabel(c),
			c.Word("label.whole"),
			narrate.PassLabel(c.Notation, int64(n)),
			TriedShiftLabel(c, m+1),
		),
		Positions: max(n, m),
		CharWidth: c.CharWidth(search.Text(), search.Pattern().Text),
		Large:     c.Roomy,
	})
}

// TableGrid returns the grid for building a table, with a column for each of f[0] to f[m].
func TableGrid(c views.Context, pattern *algo.Pattern) widget.Grid {
	m := pattern.Len()

	return c.Grid(widget.GridSpec{
		Gutter: widget.Gutter(
			PatternLabel(c),
			c.Word("label.copy_of_pattern"),
			algo.Nextval.String(),
			GrownBorderLabel(c, max(slices.Max(pattern.Table(algo.Next)), 1)),
			TriedLengthLabel(c, m),
		),
		Positions: m + 1,
		CharWidth: c.CharWidth(pattern.Text),
		Digits:    widget.Digits(m),
		Large:     c.Roomy,
	})
}

// FollowBorder scrolls a table's grid to the border that ends at i, with P[i] and the entry after it.
func FollowBorder(g widget.Grid, m, i, border int) widget.Grid {
	return g.Follow(m+1, i-border, border+2, i)
}

// TriedShiftLabel names the row of a shift that may not be the right one: "shift 2?".
func TriedShiftLabel(c views.Context, by int) string {
	return c.Say("label.shift_tried", locale.Args{"by": strconv.Itoa(by)})
}

// TriedLengthLabel names the row of a length that may be no border: "length 2?".
func TriedLengthLabel(c views.Context, length int) string {
	return c.Say("label.length_tried", locale.Args{"b": strconv.Itoa(length)})
}

// BorderLabel names the row in which a border is tried: "border=2".
func BorderLabel(c views.Context, length int) string {
	return c.Say("label.border", locale.Args{"b": strconv.Itoa(length)})
}

// GrownBorderLabel names that row once the border has grown to a length: "border=2→3".
func GrownBorderLabel(c views.Context, length int) string {
	return BorderLabel(c, length-1) + c.Glyphs.LeadsTo + strconv.Itoa(length)
}
