package screen

import (
	"slices"
	"strings"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
)

// Progress is where a replay stands.
type Progress struct {
	Step, Last int64
	Final      bool // whether Last is the end, and not only the last step indexed so far
}

// shortestBar is the length below which the bar is left out.
const shortestBar = 4

// barColumn is where the bar begins.
const barColumn = 1

// progress draws the bar, the step, and the counts that fit.
func (d Display) progress(p Progress, counts []widget.Figure) canvas.Line {
	var line canvas.Line
	if length := d.barLength(p, counts); length >= shortestBar {
		line.PutLine(barColumn, d.bar(p, length))
	}
	line.Put(line.Width()+1, canvas.Plain, d.stepLabel(p, locale.Grouped(p.Step)))

	figures := widget.Figures(d.Width-3-line.Width(), counts...)
	line.PutLine(d.Width-1-figures.Width(), figures)
	return line
}

// lastLabel writes the last step, with a plus if there may be more.
func (p Progress) lastLabel() string {
	if !p.Final {
		return locale.Grouped(p.Last) + "+"
	}
	return locale.Grouped(p.Last)
}

func (d Display) stepLabel(p Progress, step string) string {
	return d.Say("screen.step", locale.Args{"step": step, "last": p.lastLabel()})
}

// barLength leaves room for the longest numbers, so that the bar keeps its length from step to step.
func (d Display) barLength(p Progress, counts []widget.Figure) int {
	room := d.Width - barColumn - 2 - canvas.Width(d.stepLabel(p, p.lastLabel()))
	if len(counts) == 0 {
		return room
	}

	// No count exceeds the number of steps.
	longest := slices.Clone(counts)
	for k := range longest {
		longest[k].Value = strings.Repeat("0", len(locale.Grouped(p.Last)))
	}

	least := max(d.Width/10, shortestBar)
	countsWidth := widget.Figures(room-2-least, longest...).Width()
	return max(room-2-countsWidth, min(room, least))
}

// bar draws the knob on its track. A click on a cell seeks to the step nearest it.
func (d Display) bar(p Progress, length int) canvas.Line {
	gaps := int64(length - 1)
	played := int(min(p.Step, p.Last) * gaps / max(p.Last, 1))

	line := canvas.Text(canvas.Accent, strings.Repeat(d.Glyphs.Played, played)+d.Glyphs.Knob)
	line.Add(canvas.Quiet, strings.Repeat(d.Glyphs.Horizontal, length-1-played))

	return line.Clickable(func(cell int) canvas.Target {
		return canvas.Target{Action: canvas.Seek, Value: (int64(cell)*p.Last + gaps/2) / gaps}
	})
}
