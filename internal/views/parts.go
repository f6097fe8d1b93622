package views

import (
	"maps"
	"slices"

	"kmpviz/internal/input"
)

// Parts is a set of the things that a page has besides its picture.
type Parts uint8

// The parts of a page.
const (
	Narration Parts = 1 << iota
	Cards           // the view's own cards, such as its table
	Code
	Cost
	Counts

	AllParts = Narration | Cards | Code | Cost | Counts
	// Extras wait until they are asked for, unless there is ample room.
	Extras = Code | Cost
)

// Offered returns the [Extras] that a page of a size has unasked.
func Offered(width, height int) Parts {
	switch {
	case width >= 150 && height >= 40:
		return Code | Cost
	case width >= 110 && height >= 30:
		return Code
	default:
		return 0
	}
}

var partNames = map[Parts]string{
	Narration: "narration",
	Cards:     "panel",
	Code:      "code",
	Cost:      "cost",
	Counts:    "counts",
}

// EachPart returns every part by itself.
func EachPart() []Parts { return slices.Sorted(maps.Keys(partNames)) }

// String returns the name of a single part.
func (p Parts) String() string { return partNames[p] }

// Has reports whether a part, or each of several, is in the set.
func (p Parts) Has(part Parts) bool { return p&part == part }

// PartsNamed returns the set of the parts with the given names.
func PartsNamed(names []string) (Parts, error) {
	var parts Parts
	for _, name := range names {
		part, err := input.ChoiceByName(name, EachPart())
		if err != nil {
			return 0, err
		}
		parts |= part
	}
	return parts, nil
}
