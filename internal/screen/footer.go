package screen

import (
	"strings"

	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
)

// Progress is where a replay stands.
type Progress struct {
	State      string
	Step, Last int64
	Final      bool // whether Last is the end
	Speed      string
}

// Progress draws the bar, with the state before it and the step after.
func (s Screen) Progress(p Progress) (line canvas.Line) {
	last := locale.Grouped(p.Last)
	if !p.Final {
		last += "+"
	}
	count := func(step string) string { return s.Say("screen.step", locale.Args{"step": step, "last": last}) }
	// The room is that of the longest count, so that the bar keeps its length.
	right := canvas.Width(count(last)) + 2
	if p.Speed != "" {
		right += 7
	}
	start, end := 1, s.Width-right-1
	if p.State != "" {
		line.Put(1, canvas.Quiet, p.State)
		start = canvas.Widest(s.Word("screen.paused"), s.Word("screen.playing"), s.Word("screen.seeking")) + 2
	}
	if end-start >= 4 {
		line.PutLine(start, s.bar(p, end-start))
	}
	line.Put(line.Width()+2, canvas.Plain, count(locale.Grouped(p.Step)))
	line.Put(max(s.Width-1-len(p.Speed), line.Width()+1), canvas.Quiet, p.Speed)
	return line
}

// bar draws the knob on its track. Each cell seeks to the step nearest it.
func (s Screen) bar(p Progress, length int) canvas.Line {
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
func (s Screen) Hints(hints ...Hint) canvas.Line {
	for {
		var line canvas.Line
		for k, hint := range hints {
			line.Put(line.Width()+1+2*min(k, 1), canvas.Accent, hint.Key)
			line.Put(line.Width()+1, canvas.Quiet, s.Word(hint.ID))
		}
		if line.Width() <= s.Width || len(hints) <= 2 {
			return line
		}
		hints = append(hints[:len(hints)-3:len(hints)-3], hints[len(hints)-2:]...)
	}
}

// PutRight adds a figure at the right margin, if it fits whole.
func (s Screen) PutRight(line *canvas.Line, figure string) {
	if column := s.Width - canvas.Width(figure) - 1; column > line.Width() {
		line.Put(column, canvas.Strong, figure)
	}
}

// scoredRows is the height of a foot with a score, whatever it says, so that
// the view above keeps still between questions.
const scoredRows = 3

// Scored draws a foot from some text and a last line, which gets the score.
func (s Screen) Scored(text canvas.Block, last canvas.Line, score string) canvas.Block {
	s.PutRight(&last, score)
	return append(text.Rows(max(len(text), scoredRows-1)), last)
}
