// Package table is the view of the table built in linear time, by matching the
// pattern against itself.
package table

import (
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/listing"
	"kmpviz/internal/narrate"
	"kmpviz/internal/replay"
	"kmpviz/internal/ui"
	"kmpviz/internal/views"
	"kmpviz/internal/views/parts"
)

type view struct {
	steps *replay.Table
	tries int // the most borders that any one entry tries
}

// New returns the view of a kind of table.
func New(pattern *algo.Pattern, kind algo.TableKind) views.View {
	steps := replay.NewTable(pattern, kind)
	return view{steps, longestChain(steps)}
}

func (v view) Timeline() replay.Timeline { return v.steps }

func (v view) Page(step int64, c views.Context) views.Page {
	// Under nextval both tables need a convention with a sentinel.
	c = c.Using(v.steps.Kind).Using(algo.Next)
	at := v.steps.At(step)
	figures := []ui.Figure{c.Figure("count.comparisons", at.Comparisons)}
	if now, ok := at.Now(); ok && !replay.Derives(now) && now.Entry > 1 {
		figures = append(figures, ui.Figure{Name: c.Word("count.chain"), Value: chain(c, at.Entry)})
	}
	return views.Page{
		Panels: []ui.Panel{
			selfAlignment(c, v.steps.Self, at.Entry).Panel(c, 7, parts.HeaderRows+2*v.tries+2),
			parts.WithCode(c.Using(at.Kind()), v.tablePanel(c, at), listing.Table(v.steps.Pattern, at)),
		},
		Narration: narrate.Table(c.Notation, v.steps, at),
		Status:    ui.Figures(c.Width, figures...),
	}
}

func (v view) tablePanel(c views.Context, at replay.TableSnapshot) parts.Side {
	table := tableSoFar(c, v.steps, at.Done, at.Entry != nil)
	side := table.Side(c)
	if at.Complete { // it ends as the book prints it, and nothing else moves
		table.WithLast = false
		side.Draw = table.Side(c).Draw
	}
	if v.steps.Kind == algo.Nextval {
		side.Good = max(side.Good, 6) // the longer listing's, so that nothing moves
	}
	return side
}

func tableSoFar(c views.Context, t *replay.Table, done []algo.TableStep, lights bool) parts.FailureTable {
	table := parts.FailureTable{Pattern: t.Pattern, WithLast: true, Rows: []parts.TableRow{{Notation: c.Notation, Lit: -1}}}
	if t.Kind == algo.Nextval {
		table.Rows = append(table.Rows, parts.TableRow{Notation: c.With(c.Convention, algo.Nextval), Filled: -1, Lit: -1})
	}
	for k, s := range done {
		row := &table.Rows[0]
		if replay.Derives(s) {
			row = &table.Rows[1]
		}
		if replay.Writes(s) {
			row.Filled = s.Entry
		}
		table.Focus = s.Entry
		if lights && k == len(done)-1 {
			if replay.Writes(s) {
				row.Lit = s.Entry
			} else if s.Action == algo.TableFallback && (s.J > 0 || c.Convention.HasSentinel()) {
				row.Lit, table.Focus = s.J, s.J
			}
		}
	}
	return table
}

// chain writes the values that j has taken for an entry: 3 → 1 → 0.
func chain(c views.Context, entry []algo.TableStep) string {
	var values []string
	add := func(j int) {
		if j >= 0 || c.Convention.HasSentinel() {
			values = append(values, c.Position(j))
		}
	}
	add(entry[0].J)
	for _, s := range entry {
		if s.Action == algo.TableFallback {
			add(s.Value)
		}
	}
	if most := 5; len(values) > most {
		values = append([]string{c.Glyphs.Cut}, values[len(values)-most+1:]...)
	}
	return strings.Join(values, " "+c.Glyphs.LeadsTo+" ")
}
