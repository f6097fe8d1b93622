package replay

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
)

// Table is the timeline that builds next in linear time, and may go on to derive
// nextval from it. One more step at the end sums up.
type Table struct {
	construction
	Pattern *algo.Pattern
	Self    *algo.Search // the search for the pattern in itself
	Kind    algo.TableKind
	Steps   []algo.TableStep // Steps[0] is step 1
}

// NewTable returns the timeline for a pattern and a kind of table.
func NewTable(p *algo.Pattern, kind algo.TableKind) *Table {
	t := &Table{
		construction: newConstruction(),
		Pattern:      p,
		Self:         algo.NewSearch(p.Text, p, algo.Options{}),
		Kind:         kind,
		Steps:        slices.Collect(p.TableSteps(kind)),
	}

	// Each entry is a part, and so is the summary.
	for k := range t.Steps {
		beginsEntry := k == 0 || WritesEntry(t.Steps[k-1])
		t.addStep(beginsEntry)
	}
	t.addStep(true)
	return t
}

// A TableSnapshot is a table's construction just after a step.
type TableSnapshot struct {
	Done        []algo.TableStep // every step so far
	Entry       []algo.TableStep // the steps so far on the current entry, if there is one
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
	if len(s.Done) > 0 && DerivesNextval(s.Done[len(s.Done)-1]) {
		return algo.Nextval
	}
	return algo.Next
}

// At returns the construction just after a step.
func (t *Table) At(step int64) TableSnapshot {
	count := int64(len(t.Steps))
	s := TableSnapshot{Done: t.Steps[:min(step, count)], Complete: step > count}

	if step > 0 && !s.Complete {
		entryStart := t.PartStart(t.Part(step))
		s.Entry = s.Done[entryStart-1:]
	}

	for _, done := range s.Done {
		if compares(done, t.Pattern) {
			s.Comparisons++
		}
	}
	return s
}

// StepOf returns the step that writes f[k] in the timeline's kind of table.
// No step writes f[0], which is given, so for k = 0 it returns the step of f[1].
func (t *Table) StepOf(k int) int64 {
	k = max(k, 1)
	wantsNextval := t.Kind == algo.Nextval

	index := slices.IndexFunc(t.Steps, func(step algo.TableStep) bool {
		return step.Entry == k && WritesEntry(step) && DerivesNextval(step) == wantsNextval
	})
	return int64(index) + 1
}

// Decisions implements [Timeline]. Each fallback from a border is asked for.
// The entry itself is asked for only after the last of those, because its value
// would give away where j falls.
func (t *Table) Decisions(step int64) []Decision {
	if step < 1 || step > int64(len(t.Steps)) {
		return nil
	}

	// These are this step and the rest of its entry's.
	remaining := t.Steps[step-1:]
	remaining = remaining[:slices.IndexFunc(remaining, WritesEntry)+1]

	if GivesUpBorder(remaining[0]) {
		return []Decision{t.fallbackDecision(step)}
	}
	if slices.ContainsFunc(remaining, GivesUpBorder) || !t.triesNewBorder(step) {
		return nil
	}

	writingStep := step + int64(len(remaining)) - 1
	return []Decision{t.entryDecision(writingStep)}
}

// triesNewBorder reports whether a step is the first of its entry, or the first
// after a border was given up.
func (t *Table) triesNewBorder(step int64) bool {
	if step == 1 {
		return true
	}
	previous := t.Steps[step-2]
	return WritesEntry(previous) || GivesUpBorder(previous)
}

// fallbackDecision asks where j falls at a step that gives up a border.
func (t *Table) fallbackDecision(step int64) Decision {
	fallback := t.Steps[step-1]

	// To let the learner slide the pattern, the failed comparison is described
	// as a pass of the pattern over itself.
	ended := algo.Pass{
		Offset:      fallback.I - fallback.J,
		Known:       fallback.J,
		First:       fallback.J,
		Last:        fallback.J,
		Comparisons: 1,
		Outcome:     algo.Mismatch,
	}
	choice := &ShiftChoice{
		Search: t.Self,
		Ended:  ended,
		Shift:  fallback.J - fallback.Value,
		IsSelf: true,
	}

	return Decision{
		Kind:          exercise.Resume,
		NeedsSentinel: t.Kind == algo.Nextval,
		K:             fallback.J,
		Answer:        fallback.Value,
		Choice:        choice,
		Reveal:        step,
	}
}

// entryDecision asks for the entry that a step writes.
func (t *Table) entryDecision(step int64) Decision {
	written := t.Steps[step-1]

	kind := exercise.Next
	if DerivesNextval(written) {
		kind = exercise.Nextval
	}

	return Decision{
		Kind:          kind,
		Nextval:       DerivesNextval(written),
		NeedsSentinel: t.Kind == algo.Nextval,
		K:             written.Entry,
		Answer:        written.Value,
		Reveal:        step,
	}
}

// WritesEntry reports whether a step writes its entry, and so is the entry's last.
func WritesEntry(step algo.TableStep) bool {
	return step.Action != algo.TableCompare && step.Action != algo.TableFallback
}

// DerivesNextval reports whether a step works on nextval.
func DerivesNextval(step algo.TableStep) bool {
	return step.Action == algo.TableKeep || step.Action == algo.TableInherit
}

// compares reports whether a step tests P[I] against P[J]. Every entry of nextval
// does so except f[m], which has no character of its own.
func compares(step algo.TableStep, p *algo.Pattern) bool {
	return step.Action == algo.TableCompare || (DerivesNextval(step) && step.Entry < p.Len())
}

// GivesUpBorder reports whether a step falls back from a border that isn't empty.
func GivesUpBorder(step algo.TableStep) bool {
	return step.Action == algo.TableFallback && step.J > 0
}
