package borders

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
	"kmpviz/internal/words/notation"
)

// indent keeps room before each label for the pointer to the chosen convention.
const indent = "  "

// A conventionList lines up, under the pattern, every table that books print.
type conventionList struct {
	c       views.Context
	g       widget.Grid
	pattern *algo.Pattern
	tables  []notation.Notation
}

func conventionsPanel(c views.Context, pattern *algo.Pattern) widget.Panel {
	// The pattern, the chosen convention's next and nextval, and two others.
	const leastRows = 5

	tables := c.Tables()
	labels := make([]string, len(tables))
	for k, table := range tables {
		labels[k] = indent + table.Label()
	}
	list := conventionList{
		c:       c,
		g:       patternGrid(c, pattern, labels...),
		pattern: pattern,
		tables:  tables,
	}

	preferred := 1 + len(tables)
	most := preferred
	if c.Tall {
		most += len(tables) // for a blank row above each table
	}
	return widget.Panel{
		MinRows:       leastRows,
		PreferredRows: preferred,
		MaxRows:       most,
		Draw:          list.draw,
	}
}

func (l conventionList) draw(rows int) canvas.Block {
	omitted := 1 + len(l.tables) - rows
	isSpaced := rows > 2*len(l.tables)

	block := canvas.Block{l.patternRow(omitted)}
	for _, table := range l.tablesWithout(omitted) {
		if isSpaced {
			block = append(block, nil)
		}
		block = append(block, l.tableRow(table))
	}
	return block
}

// tablesWithout leaves out so many tables from the end, but never a chosen one.
func (l conventionList) tablesWithout(omitted int) []notation.Notation {
	var kept []notation.Notation
	for _, table := range slices.Backward(l.tables) {
		if omitted > 0 && !l.isChosen(table) {
			omitted--
			continue
		}
		kept = append(kept, table)
	}

	slices.Reverse(kept)
	return kept
}

func (l conventionList) isChosen(table notation.Notation) bool {
	return table.Convention == l.c.Convention.For(table.Kind)
}

// patternRow draws the pattern, and after it how many tables are left out, if that fits.
func (l conventionList) patternRow(omitted int) canvas.Line {
	slide := panels.SlidingRow{
		Label:       indent + panels.PatternLabel(l.c),
		Chars:       l.pattern,
		Backgrounds: panels.NoBackgrounds,
	}
	row := slide.Row(l.g, 0)
	if omitted <= 0 {
		return row
	}

	const gap = 3
	note := l.c.Count("why.more", int64(omitted))
	if column := row.Width() + gap; column+canvas.Width(note) <= l.c.Width {
		row.Put(column, canvas.Quiet, note)
	}
	return row
}

func (l conventionList) tableRow(table notation.Notation) canvas.Line {
	label := canvas.Text(canvas.Quiet, indent+table.Label())
	background := canvas.Plain
	if l.isChosen(table) {
		label = canvas.Text(canvas.Accent, l.c.Glyphs.Right+" "+table.Label())
		background = canvas.Accent
	}

	values := table.Values(l.pattern)
	return l.g.Extend(label, 0, len(values), func(column int) widget.Cell {
		return widget.Cell{Text: strconv.Itoa(values[column]), Role: canvas.Strong, Background: background}
	})
}
