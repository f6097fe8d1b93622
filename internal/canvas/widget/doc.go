// Package widget has the parts that screens are drawn from. It knows nothing of
// string matching. Package canvas explains roles, backgrounds and tiles.
//
// A [Grid] lines up rows of characters or numbers, and scrolls sideways if they
// don't all fit. A position counts the grid's tiles, and a column counts the
// screen's cells. Here the gutter is 4 columns wide, each tile 3, and the pitch 4:
//
//	     0   1   2   3   4      a ruler of positions
//	T   [a] [b] [a] [a] [b]     a label in the gutter, and a row of cells
//	    ╰─ ab ╯      ╰─ here    a brace, and a label
//
// A screen is divided from the top down. A [Panel] is something that can be drawn
// at several heights. A [Stack] shares the screen's rows among its panels, and the
// result is a [Layout]. A [Card] is a picture in a titled box, and [CardRow] makes
// one panel of several cards.
//
// Nothing here has a clock. What moves is drawn for a [Motion], which says how
// much of the movement is left, so the same arguments always give the same picture.
package widget
