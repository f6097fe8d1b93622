package canvas

import (
	"slices"
	"strings"

	"github.com/clipperhouse/uax29/v2/graphemes"
)

// Crop returns a range of the line's columns, moved so that from is column 0.
// A wide character that is cut in half leaves a blank, so nothing else moves.
func (l Line) Crop(from, to int) Line {
	if from == 0 && l.Width() <= to {
		return slices.Clip(l) // so that adding to the result can't change l
	}

	cropped := appendColumns(nil, l, from, to)
	for k := range cropped {
		cropped[k].Column -= from
	}
	return cropped
}

// Crop returns the same columns of every line.
func (b Block) Crop(from, to int) Block {
	cropped := make(Block, len(b))
	for y, line := range b {
		cropped[y] = line.Crop(from, to)
	}
	return cropped
}

// appendColumns appends a range of source's columns to line. The spans keep their columns.
func appendColumns(line, source Line, from, to int) Line {
	if from >= to {
		return line
	}

	for _, span := range source {
		if span.Column >= to {
			break
		}
		if span.end() <= from {
			continue
		}

		if span.Column < from || span.end() > to {
			span = span.cut(max(from, span.Column), min(to, span.end()))
		}
		if span.Width > 0 {
			line = append(line, span)
		}
	}
	return line
}

// cut returns the part of the span between two of its columns.
func (s Span) cut(from, to int) Span {
	text, start, end := s.wholeCharsBetween(from, to)

	// Half of a wide character becomes a gap, unless its cell has a colour or takes clicks.
	if s.Background != Plain || s.target != nil {
		text = Blanks(start-from) + text + Blanks(to-end)
		start = from
		end = to
	}

	part := s
	part.Text = text
	part.Column = start
	part.Width = end - start
	part.firstCell += start - s.Column
	if s.Uncoloured != "" {
		part.Uncoloured = s.Uncoloured[start-s.Column : end-s.Column]
	}
	return part
}

// wholeCharsBetween returns the characters that lie wholly between two columns,
// and where they start and end. If there are none, both of those are to.
func (s Span) wholeCharsBetween(from, to int) (string, int, int) {
	var kept strings.Builder
	start, end := to, to

	column := s.Column
	for chars := graphemes.FromString(s.Text); chars.Next() && column < to; {
		next := column + Width(chars.Value())
		if from <= column && next <= to {
			kept.WriteString(chars.Value())
			start = min(start, column)
			end = next
		}
		column = next
	}
	return kept.String(), start, end
}
