package canvas

import "strings"

// A sentence is put together from a message as one string, so the roles of its
// parts have to travel inside that string. A marked part is written as
//
//	markStart, a byte for its kind, a digit for its role, its text, markEnd
//
// and marked parts may nest. A user's text can't forge a mark, since all its
// control codes are replaced by stand-ins.
const (
	markStart = '\x0e'
	markEnd   = '\x0f'

	markHeaderLength = 3 // markStart, the kind and the role
)

// A markKind is what a marked part of a sentence becomes.
type markKind byte

const (
	textMark    markKind = 'i' // text in the role's colour
	tileMark    markKind = 't' // text with the role as its background
	paddingMark markKind = 'p' // a blank cell of a tile, which shows its text only where there is no colour
)

// A mark says how a part of a sentence is drawn.
type mark struct {
	kind markKind
	role Role
}

func (m mark) around(text string) string {
	header := []byte{markStart, byte(m.kind), '0' + byte(m.role)}
	return string(header) + text + string(markEnd)
}

func readMark(header string) mark {
	return mark{kind: markKind(header[1]), role: Role(header[2] - '0')}
}

// WithRole marks a part of a sentence, so that [Wrap] gives it a role of its own.
func WithRole(role Role, text string) string { return mark{textMark, role}.around(text) }

// Chip marks a part of a sentence, so that [Wrap] makes it a tile. Where there
// is no colour, it stands in quotes.
func Chip(background Role, text string) string {
	padding := mark{paddingMark, background}.around(`"`)
	return padding + mark{tileMark, background}.around(text) + padding
}

// Unmarked returns a sentence without the marks of [WithRole] and [Chip]. A chip keeps its quotes.
func Unmarked(text string) string { return parseMarks(Plain, text).plain }

// A markedText is a sentence with its marks taken out, and kept beside it.
type markedText struct {
	plain string
	runs  []markedRun
}

// A markedRun is a part of the plain text under one mark. It starts where the run before it ends.
type markedRun struct {
	mark
	end int // in bytes
}

// parseMarks takes the marks out of a text. What has no mark gets the given role.
func parseMarks(role Role, text string) markedText {
	var plain strings.Builder
	var runs []markedRun
	unmarked := mark{textMark, role}
	open := []mark{unmarked} // the innermost is last

	for {
		at := strings.IndexAny(text, string(markStart)+string(markEnd))
		if at < 0 {
			break
		}

		plain.WriteString(text[:at])
		runs = append(runs, markedRun{open[len(open)-1], plain.Len()})

		if text[at] == markStart {
			open = append(open, readMark(text[at:]))
			text = text[at+markHeaderLength:]
		} else {
			open = open[:len(open)-1]
			text = text[at+1:]
		}
	}

	plain.WriteString(text)
	runs = append(runs, markedRun{unmarked, plain.Len()})
	return markedText{plain.String(), runs}
}

// line returns a range of the plain text's bytes as spans.
func (t markedText) line(from, to int) Line {
	var line Line
	for _, run := range t.runs {
		end := min(run.end, to)
		if end <= from {
			continue
		}

		line.Add(Plain, t.plain[from:end])
		run.applyTo(&line[len(line)-1])
		from = end
	}
	return line
}

func (m mark) applyTo(span *Span) {
	switch m.kind {
	case textMark:
		span.Role = m.role
	case tileMark:
		span.Background = m.role
	case paddingMark:
		span.Background = m.role
		span.Uncoloured = span.Text
		span.Text = " "
	}
}
