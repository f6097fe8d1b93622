package replay

import (
	"slices"

	"kmpviz/algo"
)

// The steps of [Borders] that follow the last prefix, counted from it.
const (
	MoveEntries    = iota + 1 // the entries move to the convention's places
	ChangeValues              // and take its values
	AllConventions            // every convention, lined up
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
	b.add(false)
	for _, step := range b.Steps {
		b.add(!step.Picked)
	}
	for range AllConventions {
		b.add(true)
	}
	return b
}

// Decision implements [Timeline].
func (b *Borders) Decision(step int64) (Decision, bool) {
	if step < 1 || step > int64(len(b.Steps)) || b.Steps[step-1].Picked {
		return Decision{}, false
	}
	k := b.Steps[step-1].Prefix
	return Decision{Kind: BorderOf, K: k, Answer: b.Pattern.Table(algo.Next)[k], Reveal: step + 1}, true
}

// Table builds the table in linear time. Its last step sums up.
type Table struct {
	construction
	Pattern *algo.Pattern
	Kind    algo.TableKind
	Steps   []algo.TableStep // from step 1
}

// NewTable returns the timeline for a pattern and a kind of table.
func NewTable(p *algo.Pattern, kind algo.TableKind) *Table {
	t := &Table{Pattern: p, Kind: kind, Steps: slices.Collect(p.TableSteps(kind))}
	t.add(false)
	for k := range t.Steps {
		t.add(k == 0 || Writes(t.Steps[k-1]))
	}
	t.add(true)
	return t
}

// Writes reports whether a step writes its entry, and so is the entry's last.
func Writes(step algo.TableStep) bool {
	return step.Action != algo.TableCompare && step.Action != algo.TableFallback
}

// Compares reports whether a step tests P[I] against P[J].
func Compares(step algo.TableStep, p *algo.Pattern) bool {
	return step.Action == algo.TableCompare || Derives(step) && step.Entry < p.Len()
}

// Derives reports whether a step works on nextval.
func Derives(step algo.TableStep) bool {
	return step.Action == algo.TableKeep || step.Action == algo.TableInherit
}

// Decision implements [Timeline].
func (t *Table) Decision(step int64) (Decision, bool) {
	if step < 1 || step > int64(len(t.Steps)) || t.Part(step) == t.Part(step-1) {
		return Decision{}, false
	}
	reveal := t.PartStart(t.Part(step)+1) - 1
	written := t.Steps[reveal-1]
	return Decision{
		Kind: Entry, Nextval: Derives(written), NeedsSentinel: t.Kind == algo.Nextval, K: written.Entry, Answer: written.Value, Reveal: reveal,
	}, true
}

// StepOf returns the step that writes f[k] of the timeline's kind of table. f[0]
// is given, and first seen with f[1].
func (t *Table) StepOf(k int) int64 {
	k = max(k, 1)
	return 1 + int64(slices.IndexFunc(t.Steps, func(step algo.TableStep) bool {
		return step.Entry == k && Writes(step) && Derives(step) == (t.Kind == algo.Nextval)
	}))
}
