package parts

import (
	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/narrate"
	"kmpviz/internal/profile"
	"kmpviz/internal/replay"
	"kmpviz/internal/ui"
	"kmpviz/internal/views"
)

// Passes returns a search's alignment, as a panel that is good in so many rows.
// At most it has all the passes, and a few more rows for what a shift skips.
func Passes(c views.Context, s replay.Snapshot, good int) ui.Panel {
	const enough, skipped = 24, 3
	return searchAlignment(c, s).Panel(c, good, HeaderRows+2*int(s.Trace.AtPass(enough).Counts.Shifts+1)+skipped)
}

func searchAlignment(c views.Context, s replay.Snapshot) Alignment {
	a := Alignment{
		Search: s.Search, TextLabel: c.Word("row.text"), I: s.Event.I, ShowsJ: true, Shifted: s.Event.Kind == algo.Shift,
		Passes: func(count int) []algo.Pass { return s.Trace.Passes(s.Moment, count) },
		Label:  func(pass algo.Pass) string { return narrate.PassLabel(c.Notation, pass.Number) },
		Note:   func(pass algo.Pass) string { return narrate.PassNote(c.Notation, pass) },
		Widest: narrate.PassLabel(c.Notation, int64(s.Text().Len())),
	}
	switch s.Event.Kind {
	case algo.Done:
		a.I, a.ShowsJ = -1, false
		if s.Counts.Passes() == 0 {
			a.Label = func(algo.Pass) string { return c.Word("row.pattern") }
		}
	case algo.Match:
		a.ShowsJ = false
	case algo.Fallback:
		a.Border, a.ShowsJ = s.Event.To, s.Pass.Outcome != algo.Found
	default:
	}
	// Only the textbook loops go on to leave i just past a match.
	if s.Event.Kind == algo.Match && s.Profile().Shifts == profile.ByRules {
		a.I = -1
	}
	return a
}

// Counts returns a search's status line, with the legend if there is room.
func Counts(c views.Context, counts algo.Counts) canvas.Line {
	line := ui.Figures(c.Width, c.Figure("count.comparisons", counts.Comparisons), c.Figure("count.shifts", counts.Shifts),
		c.Figure("count.backups", counts.Backups), c.Figure("count.matches", counts.Matches))
	if legend := c.Legend(); line.Width()+8+legend.Width() <= c.Width {
		line.PutLine(c.Width-legend.Width(), legend)
	}
	return line
}
