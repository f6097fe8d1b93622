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
	State      string
	Step, Last int64
	Final      bool // whether Last is the end
	Speed      string
}

// progress draws the state and the speed, the bar, the step, and the counts that fit.
func (s Display) progress(p Progress, counts []widget.Figure) (line canvas.Line) {
	last := locale.Grouped(p.Last)
	widestCount := strings.Repeat("0", len(last)) // none exceeds the steps
	if !p.Final {
		last += "+"
	}
	step := func(step string) string { return s.Say("screen.step", locale.Args{"step": step, "last": last}) }
	start := 1
	if p.State != "" {
		line.Put(start, canvas.Quiet, p.State+" "+p.Speed)
		start += canvas.Widest(s.Word("screen.paused"), s.Word("screen.playing"), s.Word("screen.seeking")) + len(p.Speed) + 2
	}
	// Room is kept for the longest numbers, so that the bar keeps its length.
	shortestBar := max(s.Width/10, 4)
	room := s.Width - 1 - start - 1 - canvas.Width(step(last))
	longest := slices.Clone(counts)
	for k := range longest {
		longest[k].Value = widestCount
	}
	length := room
	if len(counts) > 0 {
		length = max(room-2-widget.Figures(room-2-shortestBar, longest...).Width(), min(room, shortestBar))
	}
	if length >= 4 {
		line.PutLine(start, s.bar(p, length))
	}
	line.Put(line.Width()+1, canvas.Plain, step(locale.Grouped(p.Step)))
	figures := widget.Figures(s.Width-3-line.Width(), counts...)
	line.PutLine(s.Width-1-figures.Width(), figures)
	return line
}

// bar draws the knob on its track. Each cell seeks to the step nearest it.
func (s Display) bar(p Progress, length int) canvas.Line {
	gaps := int64(length - 1)
	played := int(min(p.Step, p.Last) * gaps / max(p.Last, 1))
	line := canvas.Text(canvas.Accent, strings.Repeat(s.Glyphs.Played, played)+s.Glyphs.Knob)
	line.Add(canvas.Quiet, strings.Repeat(s.Glyphs.Across, length-1-played))
	return line.Clickable(func(cell int) canvas.Target {
		return canvas.Target{Action: canvas.Seek, Value: (int64(cell)*p.Last + gaps/2) / gaps}
	})
}

// A Hint is a key and the message that says what it does.
type Hint struct{ Key, ID string }

// HintFor returns the hint for a key that does the named thing.
func HintFor(key, name string) Hint { return Hint{key, "hint." + name} }

// Hints draws as many hints as fit. The last two are the last to go.
func (s Display) Hints(hints ...Hint) canvas.Line {
	for {
		var line canvas.Line
		for k, hint := range hints {
			line.Put(line.Width()+1+min(k, 1), canvas.Accent, hint.Key)
			line.Put(line.Width()+1, canvas.Quiet, s.Word(hint.ID))
		}
		if line.Width() <= s.Width || len(hints) <= 2 {
			return line
		}
		hints = append(hints[:len(hints)-3:len(hints)-3], hints[len(hints)-2:]...)
	}
}

// PutRight adds a figure at the right margin, if it fits whole.
func (s Display) PutRight(line *canvas.Line, figure string) {
	if column := s.Width - canvas.Width(figure) - 1; column > line.Width() {
		line.Put(column, canvas.Strong, figure)
	}
}

// scoredRows is the height of a foot with a score, whatever it says, so that
// the view above keeps still between questions.
const scoredRows = 3

// Scored draws a foot from some text and a last line, which gets the score.
func (s Display) Scored(text canvas.Block, last canvas.Line, score string) canvas.Block {
	s.PutRight(&last, score)
	return append(text.Rows(max(len(text), scoredRows-1)), last)
}
