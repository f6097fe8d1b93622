package table

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/views/panels"
	"kmpviz/internal/words/narrate"
)

// boxesApart draws a nested border whose ends overlap, with a row for each end.
// It takes the same rows in every reveal. The capitals here are the shorter border:
//
//	pattern P  a a a a b
//	left box   A A a      starts with "aa"
//	right box    a A A    ends in "aa"
//	= left box a A A      also ends in "aa"
func (n nested) boxesApart(rows int) canvas.Block {
	const rowsWithGaps = 5

	c := n.c
	rightBox := n.i - n.outer
	end := n.outer - n.inner // where the shorter border's end begins, in a box

	left := n.boxRow(c.Word("row.left_box"), 0, 0).Row(n.g, 0)
	right := n.boxRow(c.Word("row.right_box"), rightBox, end).Row(n.g, 0)
	if n.reveal == narrate.EqualBoxes {
		right = n.withNote(right, canvas.Mismatched, n.mismatch())
	} else {
		left = n.withNote(left, canvas.Inner, c.Say("label.starts_with", n.shorter()), c.Word("label.start"))
		right = n.withNote(right, canvas.Inner, c.Say("label.ends_in", n.shorter()), c.Word("label.end"))
	}

	if rows >= rowsWithGaps {
		return canvas.Block{left, nil, right, nil, n.carriedBox()}
	}
	return canvas.Block{left, right, n.carriedBox()}
}

// boxRow returns the box at an offset. At first the character that failed follows it.
// Once the shorter border is revealed, that is marked instead, from a position in the box.
func (n nested) boxRow(label string, offset, marked int) panels.SlidingRow {
	background := func(j int) canvas.Role {
		switch {
		case j == n.outer:
			return canvas.Mismatched
		case n.reveal > narrate.EqualBoxes && marked <= j && j < marked+n.inner:
			return canvas.Inner
		default:
			return canvas.Border
		}
	}

	chars := n.pattern.Slice(offset, offset+n.outer)
	if n.reveal == narrate.EqualBoxes {
		chars = n.pattern.Slice(offset, offset+n.outer+1)
	}
	return panels.SlidingRow{Label: label, Chars: chars, To: offset, Backgrounds: background}
}

// carriedBox draws the right box as it slides to where the left one stands. It waits for the last reveal.
func (n nested) carriedBox() canvas.Line {
	if n.reveal != narrate.CarriedEnd {
		return nil
	}

	box := n.boxRow("= "+n.c.Word("row.left_box"), 0, n.outer-n.inner)
	box.From = n.i - n.outer

	row := box.Row(n.g, n.carry)
	if n.carry.Moving() {
		return row
	}
	return n.withNote(row, canvas.Inner, n.c.Say("label.so_ends_in", n.shorter()), n.c.Word("label.end"))
}

// shorter quotes the shorter border, for a note.
func (n nested) shorter() locale.Args {
	return locale.Args{"shorter": n.c.AsInner().Prefix(n.pattern, n.inner)}
}

// withNote adds the first note that fits. The notes of all the rows line up after P[i].
func (n nested) withNote(row canvas.Line, role canvas.Role, notes ...string) canvas.Line {
	return panels.WithNote(n.g, row, n.g.Right(n.i)+panels.NoteGap, role, notes...)
}
