package canvas

import "strings"

// A sentence is put together from a message as one string, so the roles of its
// parts travel in it: opener, a kind, a role, the part, closer. A user's text
// can't forge these, since it has stand-ins for all control codes.
const opener, closer = '\x0e', '\x0f'

// A markKind is what a marked part of a sentence becomes.
type markKind byte

const (
	inked   markKind = 'i'
	tiled   markKind = 't'
	padding markKind = 'p' // a blank cell of a tile; itself where there is no colour
)

func marked(kind markKind, role Role, text string) string {
	return string([]byte{opener, byte(kind), '0' + byte(role)}) + text + string(closer)
}

// Inked marks text to have a role of its own once [Wrap] sets it.
func Inked(role Role, text string) string { return marked(inked, role, text) }

// Chip marks text to become a tile, which stands in quotes if it has no colour.
func Chip(ground Role, text string) string {
	quote := marked(padding, ground, `"`)
	return quote + marked(tiled, ground, text) + quote
}

// Unmarked returns text without what [Inked] and [Chip] added.
func Unmarked(text string) string {
	plain, _ := parseMarks(Plain, text)
	return plain
}

// A stretch is a part of a sentence with one look, up to a byte of its plain text.
type stretch struct {
	kind markKind
	role Role
	end  int
}

func parseMarks(role Role, text string) (plain string, stretches []stretch) {
	var out strings.Builder
	open := []stretch{{kind: inked, role: role}}
	for {
		at := strings.IndexAny(text, string(opener)+string(closer))
		if at < 0 {
			out.WriteString(text)
			return out.String(), append(stretches, stretch{inked, role, out.Len()})
		}
		out.WriteString(text[:at])
		top := open[len(open)-1]
		stretches = append(stretches, stretch{top.kind, top.role, out.Len()})
		if text[at] == opener {
			open, text = append(open, stretch{kind: markKind(text[at+1]), role: Role(text[at+2] - '0')}), text[at+3:]
		} else {
			open, text = open[:len(open)-1], text[at+1:]
		}
	}
}

// setLine returns the bytes of a plain text from one up to another, in their looks.
func setLine(plain string, from, to int, stretches []stretch) (line Line) {
	for _, s := range stretches {
		end := min(s.end, to)
		if end <= from {
			continue
		}
		line.Add(s.role, plain[from:end])
		span := &line[len(line)-1]
		if s.kind != inked {
			span.Role, span.Ground = Plain, s.role
		}
		if s.kind == padding {
			span.Text, span.Bare = " ", span.Text
		}
		from = end
	}
	return line
}
