package canvas

// A Role is what a piece of text means. As a span's Ground it fills a tile.
// No meaning rests on colour alone: views add marks that survive NO_COLOR.
type Role uint8

// The roles.
const (
	Plain      Role = iota
	Quiet           // rulers, labels, hints, what is left behind
	Strong          // headings and values; as a tile, the pattern itself
	Accent          // what is current: i and j, the entry, state or line in use; keys
	Matched         // compared and equal
	Mismatched      // compared and different; also errors
	Border          // a border, or what is known to match because of one
	Rim             // the edge of a tall tile, drawn in the colour of its Ground

	roleCount = int(Rim) + 1
)
