package replay

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
)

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
	t.addStart()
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

// givesUpBorder reports whether a step falls back from a border that isn't empty.
func givesUpBorder(step algo.TableStep) bool { return step.Action == algo.TableFallback && step.J > 0 }

// Decisions implements [Timeline]. An entry is asked for once its last border
// has been given up, since its value would tell where j falls.
func (t *Table) Decisions(step int64) []Decision {
	if step < 1 || step > int64(len(t.Steps)) {
		return nil
	}
	d, ahead := Decision{NeedsSentinel: t.Kind == algo.Nextval, Reveal: step}, t.Steps[step-1:]
	ahead = ahead[:slices.IndexFunc(ahead, Writes)+1]
	switch now, written := ahead[0], ahead[len(ahead)-1]; {
	case givesUpBorder(now):
		ended := algo.Pass{Offset: now.I - now.J, Known: now.J, First: now.J, Last: now.J, Comparisons: 1, Outcome: algo.Mismatch}
		d.Kind, d.K, d.Answer, d.Fork = exercise.Resume, now.J, now.Value, &Fork{t.Self, ended, now.J - now.Value, true}
	case slices.ContainsFunc(ahead, givesUpBorder), step > 1 && !Writes(t.Steps[step-2]) && !givesUpBorder(t.Steps[step-2]):
		return nil
	default:
		d.Kind, d.Nextval, d.K, d.Answer, d.Reveal = exercise.Next, Derives(written), written.Entry, written.Value, step+int64(len(ahead))-1
		if d.Nextval {
			d.Kind = exercise.Nextval
		}
	}
	return []Decision{d}
}

// StepOf returns the step that writes f[k] of the timeline's kind of table. f[0]
// is given, and first seen with f[1].
func (t *Table) StepOf(k int) int64 {
	k = max(k, 1)
	return 1 + int64(slices.IndexFunc(t.Steps, func(step algo.TableStep) bool {
		return step.Entry == k && Writes(step) && Derives(step) == (t.Kind == algo.Nextval)
	}))
}
