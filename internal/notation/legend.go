package notation

import "kmpviz/internal/canvas"

// Legend says what the marks mean.
func (n Notation) Legend() (line canvas.Line) {
	for _, entry := range []struct {
		role     canvas.Role
		mark, id string
	}{
		{canvas.Matched, n.Glyphs.Tick, "legend.matched"},
		{canvas.Mismatched, n.Glyphs.Cross, "legend.mismatched"},
		{canvas.Border, "(" + n.Glyphs.Known + ")", "legend.known"},
	} {
		line.Put(line.Width()+3*min(len(line), 1), entry.role, entry.mark)
		line.Add(canvas.Quiet, " "+n.Word(entry.id))
	}
	return line
}
