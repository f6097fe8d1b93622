package replay

import (
	"slices"

	"kmpviz/algo"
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
	b.add(false)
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

// Decision implements [Timeline].
func (b *Borders) Decision(step int64) (Decision, bool) {
	now, _ := b.At(step)
	k := now.Prefix
	if k == 0 || now.Picked {
		return Decision{}, false
	}
	return Decision{Kind: BorderOf, K: k, Answer: b.Pattern.Table(algo.Next)[k], Reveal: step + 1}, true
}

// Table builds the table in linear time. Its last step sums up.
type Table struct {
	construction
	Pattern *algo.Pattern
	Self    *algo.Search // of the pattern for itself
	Kind    algo.TableKind
	Steps   []algo.TableStep // from step 1
}

// NewTable returns the timeline for a pattern and a kind of table.
func NewTable(p *algo.Pattern, kind algo.TableKind) *Table {
	t := &Table{Pattern: p, Self: algo.NewSearch(p.Text, p, algo.Options{}), Kind: kind, Steps: slices.Collect(p.TableSteps(kind))}
	t.add(false)
	for k := range t.Steps {
		t.add(k == 0 || Writes(t.Steps[k-1]))
	}
	t.add(true)
	return t
}

// A TableSnapshot is a table's construction just after a step.
type TableSnapshot struct {
	Done        []algo.TableStep
	Entry       []algo.TableStep // those of them on the current entry, if there is one
	Comparisons int64
	Complete    bool // whether this is the step that sums up
}

// Now returns the step just taken. There is none at the start or the end.
func (s TableSnapshot) Now() (algo.TableStep, bool) {
	if len(s.Entry) == 0 {
		return algo.TableStep{}, false
	}
	return s.Entry[len(s.Entry)-1], true
}

// Kind returns the table that was worked on last.
func (s TableSnapshot) Kind() algo.TableKind {
	if len(s.Done) > 0 && Derives(s.Done[len(s.Done)-1]) {
		return algo.Nextval
	}
	return algo.Next
}

// At returns the construction just after a step.
func (t *Table) At(step int64) TableSnapshot {
	count := int64(len(t.Steps))
	s := TableSnapshot{Done: t.Steps[:min(step, count)], Complete: step > count}
	if step > 0 && !s.Complete {
		s.Entry = s.Done[t.PartStart(t.Part(step))-1:]
	}
	for _, done := range s.Done {
		if Compares(done, t.Pattern) {
			s.Comparisons++
		}
	}
	return s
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
