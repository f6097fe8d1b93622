package table

import (
	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
)

// entryRows draws next, and nextval if it is to come, as far as they are written.
func entryRows(c views.Context, g widget.Grid, t *replay.Table, at replay.TableSnapshot) canvas.Block {
	rows := canvas.Block{entryRow(c, g, t.Pattern, at)}
	if t.Kind == algo.Nextval {
		rows = append(rows, entryRow(c.Using(algo.Nextval), g, t.Pattern, at))
	}
	return rows
}

// An entries is the state of one table's row. Each field is a k of f[k], or -1.
type entries struct{ filled, lit, awaited, source int }

func entriesOf(c views.Context, at replay.TableSnapshot) entries {
	e := entries{-1, -1, -1, -1}
	isMine := func(s algo.TableStep) bool { return replay.Derives(s) == (c.Kind == algo.Nextval) }
	if c.Kind == algo.Next {
		e.filled = 0 // f[0] is given
	}
	for _, s := range at.Done {
		if isMine(s) && replay.Writes(s) {
			e.filled = s.Entry
		}
	}
	switch now, ok := at.Now(); {
	case !ok:
	case !isMine(now) && now.Action == algo.TableKeep:
		e.source = now.Entry
	case !isMine(now):
	case now.Action == algo.TableInherit:
		e.lit, e.source = now.Entry, now.J
	case replay.Writes(now):
		e.lit = now.Entry
	case now.Action == algo.TableFallback && (now.J > 0 || c.Convention.HasSentinel()):
		e.lit, e.awaited = now.J, now.Entry
	default:
		e.awaited = now.Entry
	}
	return e
}

func entryRow(c views.Context, g widget.Grid, pattern *algo.Pattern, at replay.TableSnapshot) canvas.Line {
	e, f := entriesOf(c, at), pattern.Table(c.Kind)
	first, lastInBooks := c.Convention.Entries(pattern.Len())
	last := max(e.filled, e.awaited)
	if at.Complete { // it ends as the book prints it
		last = lastInBooks
	}
	return g.Row(c.TableName(), 0, last-first+1, func(column int) widget.Cell {
		switch k := column + first; {
		case k == e.lit:
			return widget.LitCell(c.Value(f[k]))
		case k == e.awaited:
			return widget.Cell{Text: "?", Role: canvas.Accent}
		case k == e.source:
			return widget.SourceCell(c.Value(f[k]))
		case k > lastInBooks:
			return widget.Cell{Text: c.Value(f[k]), Role: canvas.Quiet}
		default:
			return widget.Cell{Text: c.Value(f[k]), Role: canvas.Strong}
		}
	})
}
