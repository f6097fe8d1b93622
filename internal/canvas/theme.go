package canvas

// A Role is what a piece of text means. No meaning rests on its look alone:
// views add marks and brackets that survive NO_COLOR.
type Role uint8

// The roles.
const (
	Plain          Role = iota
	Quiet               // rulers, labels, hints
	Strong              // headings, what is under study
	Accent              // i and j, keys, the current line of code
	Matched             // compared and equal
	Mismatched          // compared and different; also errors
	Border              // a border, or what is known to match because of one
	PastMatched         // Matched, in an earlier pass
	PastMismatched      // Mismatched, in an earlier pass
	PastBorder          // Border, in an earlier pass
	Value               // an entry of a table
	Lit                 // the entry, state or edge in use

	RoleCount = int(Lit) + 1
)

// A Colour is an entry of the terminal's own 16-colour palette. These few read
// well on both dark and light backgrounds.
type Colour uint8

// The colours, by ANSI number, except that Ink is the default foreground.
const (
	Ink     Colour = 0
	Red     Colour = 1
	Green   Colour = 2
	Magenta Colour = 5
	Blue    Colour = 12
)

// A Look is how a role is drawn, in any medium.
type Look struct {
	Colour               Colour
	Bold, Faint, Reverse bool
}

var theme = [RoleCount]Look{
	Quiet:          {Faint: true},
	Strong:         {Bold: true},
	Accent:         {Colour: Blue, Bold: true},
	Matched:        {Colour: Green}, // bold turns it pale on many light screens
	Mismatched:     {Colour: Red, Bold: true},
	Border:         {Colour: Magenta, Bold: true},
	PastMatched:    {Colour: Green, Faint: true},
	PastMismatched: {Colour: Red},
	PastBorder:     {Colour: Magenta},
	Lit:            {Bold: true, Reverse: true},
}

// Look returns how the role is drawn.
func (r Role) Look() Look { return theme[r] }

// Look returns how the span is drawn. Text on a ground gives up its own colour,
// which might not read there, unless it brings a background with it.
func (s Span) Look() Look {
	look := s.Role.Look()
	if s.Ground == Plain || look.Reverse {
		return look
	}
	return Look{Colour: s.Ground.Look().Colour, Bold: look.Bold, Reverse: true}
}

// Past returns the quieter form of a role.
func (r Role) Past() Role {
	switch r {
	case Matched:
		return PastMatched
	case Mismatched:
		return PastMismatched
	case Border:
		return PastBorder
	default:
		return Quiet
	}
}
