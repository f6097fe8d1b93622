package table

import (
	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
)

// entryRows draws next, and nextval if it is to come, as far as they are written.
func entryRows(c views.Context, g widget.Grid, steps *replay.Table, snapshot replay.TableSnapshot) canvas.Block {
	rows := canvas.Block{entryRow(c, g, steps.Pattern, snapshot)}
	if steps.Kind == algo.Nextval {
		rows = append(rows, entryRow(c.Using(algo.Nextval), g, steps.Pattern, snapshot))
	}
	return rows
}

// entryRow draws the kind of table that the context is using.
func entryRow(c views.Context, g widget.Grid, pattern *algo.Pattern, snapshot replay.TableSnapshot) canvas.Line {
	f := pattern.Table(c.Kind)
	marked := markedEntries(c, snapshot)

	// A book may leave out f[m]. The row shows it dimly when it is worked out,
	// and then ends as the book prints it.
	first, lastInBook := c.Convention.Entries(pattern.Len())
	last := max(lastWritten(c.Kind, snapshot), marked.awaited)
	if snapshot.Complete {
		last = lastInBook
	}

	return g.Row(c.TableName(), 0, last-first+1, func(column int) widget.Cell {
		k := column + first
		switch {
		case k == marked.lit:
			return widget.CurrentCell(c.Value(f[k]))
		case k == marked.awaited:
			return widget.Cell{Text: "?", Role: canvas.Accent}
		case k == marked.source:
			return widget.SourceCell(c.Value(f[k]))
		case k > lastInBook:
			return widget.Cell{Text: c.Value(f[k]), Role: canvas.Quiet}
		default:
			return widget.Cell{Text: c.Value(f[k]), Role: canvas.Strong}
		}
	})
}

// noEntry stands for the k of an f[k] where there is none.
const noEntry = -1

// worksOn reports whether a step belongs to the building of a kind of table.
func worksOn(step algo.TableStep, kind algo.TableKind) bool {
	return replay.DerivesNextval(step) == (kind == algo.Nextval)
}

// lastWritten returns the k of the latest f[k] that is written in a kind of table.
func lastWritten(kind algo.TableKind, snapshot replay.TableSnapshot) int {
	last := noEntry
	if kind == algo.Next {
		last = 0 // f[0] is given
	}

	for _, step := range snapshot.Done {
		if worksOn(step, kind) && replay.WritesEntry(step) {
			last = step.Entry
		}
	}
	return last
}

// entryMarks has the entries of one row that a step picks out. Each is the k of an f[k].
type entryMarks struct {
	lit     int // the entry that the step writes or looks up
	awaited int // the entry that is being worked out
	source  int // the entry whose value the step copies
}

func markedEntries(c views.Context, snapshot replay.TableSnapshot) entryMarks {
	marks := entryMarks{lit: noEntry, awaited: noEntry, source: noEntry}
	now, isUnderWay := snapshot.Now()
	if !isUnderWay {
		return marks
	}

	if !worksOn(now, c.Kind) {
		if now.Action == algo.TableKeep { // nextval copies this entry of next
			marks.source = now.Entry
		}
		return marks
	}

	switch now.Action {
	case algo.TableSet, algo.TableKeep:
		marks.lit = now.Entry
	case algo.TableInherit:
		marks.lit = now.Entry
		marks.source = now.J
	case algo.TableCompare:
		marks.awaited = now.Entry
	case algo.TableFallback:
		marks.awaited = now.Entry
		if now.J > 0 || c.Convention.HasSentinel() { // only a book with a sentinel looks up f[0]
			marks.lit = now.J
		}
	}
	return marks
}
