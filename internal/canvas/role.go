package canvas

// A Role is what a piece of text means. A role can colour the text itself, or
// the background behind it. No meaning rests on colour alone: views add marks
// that survive NO_COLOR.
type Role uint8

// The roles.
const (
	Plain      Role = iota // ordinary text; as a background, none at all
	Quiet                  // rulers, labels, hints, and what is left behind
	Strong                 // headings and values; as a background, the pattern itself
	Accent                 // keys, and what is current: i and j, or the entry, state or line in use
	Matched                // compared and equal
	Mismatched             // compared and different; also errors
	Border                 // a border of a string, or what is known to match because of one
	Inner                  // a border that lies within another
	Gauge                  // a grey block that fills part of its cell, and leaves the rest to its background
	Rim                    // the half block above or below a tall tile, in the colour of its background

	roleCount = int(Rim) + 1
)
