package replay

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
)

// A Conversion is one of the steps of [Borders] that follow the last prefix.
type Conversion uint8

// The conversions, in order.
const (
	MoveEntries    Conversion = iota + 1 // the entries move to the convention's places
	ChangeValues                         // and take its values
	AllConventions                       // every convention, lined up
)

// Borders works out the table from its definition, then converts it.
type Borders struct {
	construction
	Pattern *algo.Pattern
	Steps   []algo.BorderStep // from step 1
}

// NewBorders returns the timeline for a pattern.
func NewBorders(p *algo.Pattern) *Borders {
	b := &Borders{Pattern: p, Steps: slices.Collect(p.BorderSteps())}
	b.addStart()
	for _, step := range b.Steps {
		b.add(!step.Picked)
	}
	for range AllConventions {
		b.add(true)
	}
	return b
}

// At returns what a step does: work on a prefix, or else a conversion. At the
// start both are zero.
func (b *Borders) At(step int64) (algo.BorderStep, Conversion) {
	switch count := int64(len(b.Steps)); {
	case step > count:
		return algo.BorderStep{}, Conversion(step - count)
	case step > 0:
		return b.Steps[step-1], 0
	default:
		return algo.BorderStep{}, 0
	}
}

// Decisions implements [Timeline].
func (b *Borders) Decisions(step int64) []Decision {
	now, _ := b.At(step)
	k := now.Prefix
	if k == 0 || now.Picked {
		return nil
	}
	return []Decision{{Kind: exercise.Border, K: k, Answer: b.Pattern.Table(algo.Next)[k], Reveal: step + 1}}
}
