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

// Work returns how much a search has done, in its algorithm's own unit:
// transitions for the DFA, for example, and comparisons for KMP.
func Work(c views.Context, s replay.Snapshot) widget.Figure {
	return widget.Figure{
		Name:  narrate.UnitOfSearches(s).Name(c.Notation),
		Value: locale.Grouped(replay.Work(s.Counts)),
	}
}

// MatchCount returns how many matches a search has found.
func MatchCount(c views.Context, s replay.Snapshot) widget.Figure {
	// Chinese has words on both sides of the number, as in "找到 2 处". The message
	// is filled in with a marker, so that it can be cut where the number goes.
	const marker = "\n"
	message := c.Say("count.found", locale.Args{"n": marker})
	name, unit, _ := strings.Cut(message, " "+marker)

	return widget.Figure{Name: name, Value: locale.Grouped(s.Counts.Matches), Unit: unit}
}

// ReadsRole returns the colour of a count of reads. It highlights a character
// that has been read more than once.
func ReadsRole(count int) canvas.Role {
	if count > 1 {
		return canvas.Accent
	}
	return canvas.Quiet
}

// HasRoomForReads reports whether a grid leaves a blank between one count and the next.
func HasRoomForReads(g widget.Grid) bool { return g.Pitch > 1 }

// ReadsRow draws how often each position in view has been read. A count that is too
// long for its column becomes a plus sign. If the counts would run together, it draws none.
func ReadsRow(g widget.Grid, label string, reads []int) canvas.Line {
	if !HasRoomForReads(g) {
		return nil
	}
	mostDigits := min(g.Tile, g.Pitch-1)

	return g.AddCells(canvas.Text(canvas.Quiet, label), g.From, g.To, func(i int) widget.Cell {
		count := reads[i-g.From]
		if count == 0 {
			return widget.Cell{}
		}

		text := strconv.Itoa(count)
		if len(text) > mostDigits {
			text = "+"
		}
		return widget.Cell{Text: text, Role: ReadsRole(count)}
	})
}
