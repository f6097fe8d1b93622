package panels

import (
	"strconv"
	"strings"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/internal/words/narrate"
)

// Work returns a search's work, in the unit that is true of it.
func Work(c views.Context, s replay.Snapshot) widget.Figure {
	return widget.Figure{Name: narrate.UnitAmong(s).Name(c.Notation), Value: locale.Grouped(replay.Work(s.Counts))}
}

// Found returns how many matches a search has found.
func Found(c views.Context, s replay.Snapshot) widget.Figure {
	name, unit, _ := strings.Cut(c.Say("count.found", locale.Args{"n": "\n"}), " \n")
	return widget.Figure{Name: name, Value: locale.Grouped(s.Counts.Matches), Unit: unit}
}

// ReadsRole picks out a character that has been read more than once.
func ReadsRole(count int) canvas.Role {
	if count > 1 {
		return canvas.Accent
	}
	return canvas.Quiet
}

// ReadsRow draws how often each position in view has been read. A count too
// long for its column is a plus sign.
func ReadsRow(g widget.Grid, label string, reads []int) canvas.Line {
	return g.Fill(canvas.Text(canvas.Quiet, label), g.From, g.To, func(i int) widget.Cell {
		count := reads[i-g.From]
		cell := widget.Cell{Text: strconv.Itoa(count), Role: ReadsRole(count)}
		if count == 0 {
			cell.Text = ""
		} else if len(cell.Text) > max(min(g.Tile, g.Pitch-1), 1) {
			cell.Text = "+"
		}
		return cell
	})
}
