package screen

import (
	"cmp"
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/tui/keys"
)

// A Hint is a key and the message that says what it does. A click on it presses the key.
type Hint struct {
	Key, ID string
	Words   string // if set, takes the place of the message
}

// HintFor returns the hint for a key that does the named thing.
func HintFor(key, name string) Hint { return Hint{Key: key, ID: "hint." + name} }

// Hints draws as many hints as fit, dropping them from the end. The last two always stay.
func (d Display) Hints(hints ...Hint) canvas.Line {
	const kept = 2
	hints = slices.Clone(hints)

	line := d.hintLine(hints)
	for line.Width() > d.Width && len(hints) > kept {
		dropped := len(hints) - kept - 1
		hints = slices.Delete(hints, dropped, dropped+1)
		line = d.hintLine(hints)
	}
	return line
}

func (d Display) hintLine(hints []Hint) canvas.Line {
	var line canvas.Line
	column := 1
	for _, hint := range hints {
		drawn := canvas.Text(canvas.Accent, hint.Key)
		drawn.Put(drawn.Width()+1, canvas.Quiet, cmp.Or(hint.Words, d.Word(hint.ID)))
		if code, isOneKey := keys.CodeOf(hint.Key); isOneKey {
			drawn = drawn.Button(canvas.Press, int64(code))
		}

		line.PutLine(column, drawn)
		column = line.Width() + 2
	}
	return line
}

// PutRight adds a figure at the right margin, if it fits whole.
func (d Display) PutRight(line *canvas.Line, figure string) {
	d.PutLineRight(line, canvas.Text(canvas.Strong, figure))
}

// PutLineRight is [Display.PutRight] for something that is drawn already.
func (d Display) PutLineRight(line *canvas.Line, drawn canvas.Line) {
	if column := d.Width - drawn.Width() - 1; column > line.Width() {
		line.PutLine(column, drawn)
	}
}

// FootWithScore draws some text above a line of hints and a score.
func (d Display) FootWithScore(text canvas.Block, hints canvas.Line, score string) canvas.Block {
	d.PutRight(&hints, score)
	return append(text, hints)
}
