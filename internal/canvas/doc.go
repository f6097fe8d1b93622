// Package canvas holds a picture made of text, and makes users' text safe to
// draw. A picture says what each piece of text means, and not what colour it is,
// so the same one can become terminal output, SVG, HTML or pixels.
//
// A [Block] is a list of lines, a [Line] is a list of spans, and a [Span] is a
// piece of text at a column. Columns count the terminal's cells from 0. A range
// of columns includes its start and leaves out its end.
//
// Five ideas recur wherever something is drawn:
//
//   - A role is what text means, such as [Matched] or [Quiet]. Each [Role] gets
//     its colours in one place, style.go, when the picture is output.
//   - A background is a second role, whose colour fills the cells behind the
//     text. Most spans have none, which is written [Plain].
//   - A tile is text on a background, such as one character of the pattern.
//     Without colour, a [Tile] is told apart by brackets.
//   - A chip is a tile inside a sentence, as "ab" is in `It ends in "ab".`
//     [Chip] marks one in a string, and [Wrap] turns that string into lines.
//   - A target is what a click on a cell asks for, such as going to a step.
//     A [Target] stays with its cells wherever they are drawn.
//
// A user's text may hold escape sequences and invisible characters, so it must
// pass through [Glyphs.Char] or [Glyphs.Safe] before it is drawn.
package canvas
