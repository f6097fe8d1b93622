package canvas

import (
	"slices"
	"strings"

	"github.com/clipperhouse/uax29/v2/graphemes"
)

// Crop returns the columns from up to to, moved so that from is column 0. Half
// of a wide character is a blank, and nothing else moves.
func (l Line) Crop(from, to int) Line {
	if from == 0 && l.Width() <= to {
		return slices.Clip(l)
	}
	cropped := l.appendColumns(nil, from, to)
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

// appendColumns adds what l has from one column up to another, in its place.
func (l Line) appendColumns(line Line, from, to int) Line {
	for _, span := range l {
		if span.Column >= to || from >= to {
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
	var kept strings.Builder
	start, end := to, to // of the characters kept
	column := s.Column
	for chars := graphemes.FromString(s.Text); chars.Next() && column < to; {
		next := column + Width(chars.Value())
		if from <= column && next <= to {
			kept.WriteString(chars.Value())
			start, end = min(start, column), next
		}
		column = next
	}
	s.Text = kept.String()
	if s.Ground != Plain || s.target != nil { // even its blanks show, or take clicks
		s.Text = strings.Repeat(" ", start-from) + s.Text + strings.Repeat(" ", to-end)
		start, end = from, to
	}
	if s.Bare != "" {
		s.Bare = s.Bare[start-s.Column : end-s.Column]
	}
	s.Column, s.Width, s.cell = start, end-start, s.cell+start-s.Column
	return s
}
