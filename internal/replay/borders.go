package replay

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
)

// A Conversion is one of the last steps of [Borders], which turn the finished
// table into the one that the reader's book prints.
type Conversion uint8

// The conversions, in order. The zero value is none.
const (
	MoveEntries    Conversion = iota + 1 // the entries move to the convention's places
	ChangeValues                         // the entries take the convention's values
	AllConventions                       // every convention's table is shown
)

const conversionCount = int(AllConventions)

// Borders is the timeline that works out the table from its definition, a prefix
// at a time, and then converts it.
type Borders struct {
	construction
	Pattern *algo.Pattern
	Steps   []algo.BorderStep // Steps[0] is step 1
}

// NewBorders returns the timeline for a pattern.
func NewBorders(p *algo.Pattern) *Borders {
	b := &Borders{
		construction: newConstruction(),
		Pattern:      p,
		Steps:        slices.Collect(p.BorderSteps()),
	}

	// Each prefix is a part, and so is each conversion.
	for _, step := range b.Steps {
		b.addStep(!step.Picked)
	}
	for range conversionCount {
		b.addStep(true)
	}
	return b
}

// At returns what a step does: it either works on a prefix or is a conversion.
// The other result is zero, and at step 0 both are.
func (b *Borders) At(step int64) (algo.BorderStep, Conversion) {
	prefixSteps := int64(len(b.Steps))
	switch {
	case step > prefixSteps:
		return algo.BorderStep{}, Conversion(step - prefixSteps)
	case step > 0:
		return b.Steps[step-1], 0
	default:
		return algo.BorderStep{}, 0
	}
}

// Decisions implements [Timeline]. A prefix's longest border is asked for before
// its borders are listed. The step after that picks the longest.
func (b *Borders) Decisions(step int64) []Decision {
	now, _ := b.At(step)
	if now.Prefix == 0 || now.Picked {
		return nil
	}

	return []Decision{{
		Kind:   exercise.Border,
		K:      now.Prefix,
		Answer: b.Pattern.Table(algo.Next)[now.Prefix],
		Reveal: step + 1,
	}}
}
