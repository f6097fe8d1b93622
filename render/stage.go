package render

import (
	"strconv"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/notation"
)

// noteWidth is the room that a note at the end of a row needs.
const noteWidth = 18

// A stage is the aligned table of the textbooks: a ruler, the text, and the
// pattern once for each pass.
type stage struct {
	search    *algo.Search
	textLabel string
	passes    func(count int) []algo.Pass // the latest ones, oldest first
	label     func(algo.Pass) string
	note      func(algo.Pass) string
	widest    string // the widest label to come
	i         int    // where i points, or -1
	showsJ    bool
	border    int  // the border to pick out in what the last pass matched
	shifted   bool // whether the last pass has just been shifted into place
	// withinText cuts the pattern off at the text's end.
	withinText bool
}

const stageHeader = 3 // i, the ruler and the text

func (p *painter) stagePanel(s stage, good, most int) panel {
	if p.why {
		good = max(good, stageHeader+5) // two passes, and two alignments between them
	}
	return panel{stageHeader + 2, good, max(good, most), func(rows int) canvas.Block { return p.drawStage(s, rows) }}
}

func (p *painter) drawStage(s stage, rows int) canvas.Block {
	text, m := s.search.Text(), s.search.Pattern().Len()
	rows -= stageHeader
	passes := s.passes(rows - 1)
	var current algo.Pass
	if len(passes) > 0 {
		current = passes[len(passes)-1]
	}
	labels := []string{s.textLabel, s.widest}
	if len(passes) > 0 {
		labels = append(labels, s.label(current))
	}
	g := p.newGrid(p.sharedGutter(labels...), p.charWidth(text, s.search.Pattern().Text), max(text.Len(), m))
	focus := s.i
	if focus < 0 {
		focus = current.Offset + current.Last
	}
	g = g.followPass(s.search, current, focus)

	block := canvas.Block{p.pointer(g, s.i, text.Len()), g.ruler("", text.Len(), p.Convention.Base()), textRow(g, s.textLabel, text, current, s.border)}
	if len(passes) == 0 {
		return block
	}
	earlier := passes[:len(passes)-1]
	var skipped canvas.Block
	if p.why && s.shifted && len(earlier) > 0 {
		most := rows - 3
		if current.By-1 == rows-2 { // showing them all is worth the pass before
			most++
		}
		skipped = p.skippedRows(g, s, earlier[len(earlier)-1], current.Offset, most)
		earlier = earlier[max(len(earlier)-(rows-2-len(skipped)), 0):]
	}
	// Earlier passes keep their row of marks for as long as all of them fit.
	roomy := 2*len(passes)+len(skipped) <= rows && len(earlier) == len(passes)-1
	for _, pass := range earlier {
		block = append(block, p.annotate(g, s, pass, p.passRow(g, s, pass, true, !roomy)))
		if roomy {
			block = append(block, p.marksRow(g, s, pass, true))
		}
	}
	block = append(block, skipped...)
	return append(block, p.annotate(g, s, current, p.passRow(g, s, current, false, false)), p.marksRow(g, s, current, false))
}

// followPass keeps a pass in view. A text that fits stays still, even if the
// pattern then overhangs the screen.
func (g grid) followPass(s *algo.Search, pass algo.Pass, focus int) grid {
	focus = min(focus, s.Text().Len()) // a right-to-left pass may begin beyond a short text
	total, m := max(s.Text().Len(), focus+1), s.Pattern().Len()
	if s.Text().Len() > g.to-g.from {
		total = max(total, pass.Offset+m)
	}
	return g.follow(total, pass.Offset, m+1, focus)
}

// pointer draws i, with its value where the ruler can't number every column.
func (p *painter) pointer(g grid, i, total int) (line canvas.Line) {
	if i < 0 {
		return nil
	}
	c := cell{text: "i", role: canvas.Accent}
	if value := p.Position(i); g.rulerStride(total) > 1 && g.end(i)+1+len(value) <= p.width {
		c.close = "=" + value
	} else if g.rulerStride(total) > 1 {
		c.open = value + "="
	}
	g.put(&line, i, c)
	return line
}

func textRow(g grid, label string, text *algo.Text, pass algo.Pass, border int) canvas.Line {
	return g.row(label, 0, text.Len(), func(i int) cell { return g.char(text, i, notation.RoleIn(pass, i-pass.Offset, border)) })
}

func (s stage) patternEnd(offset int) int {
	end := offset + s.search.Pattern().Len()
	if s.withinText {
		return min(end, s.search.Text().Len())
	}
	return end
}

// passRow draws the pattern where a pass has it. If it is compact, and so has
// no row of marks, a cross follows the mismatch.
func (p *painter) passRow(g grid, s stage, pass algo.Pass, past, compact bool) canvas.Line {
	line, border := canvas.Text(canvas.Quiet, s.label(pass)), 0
	if !past {
		line, border = canvas.Text(canvas.Plain, s.label(pass)), s.border
	}
	if from := max(pass.Offset-pass.By, g.from); !past && from < pass.Offset && pass.Offset < g.to {
		start, end := g.end(from)-1, g.end(pass.Offset-1)
		line.Put(start, canvas.Accent, strings.Repeat(p.Glyphs.Across, end-start)+p.Glyphs.Right)
	}
	return g.extend(line, pass.Offset, s.patternEnd(pass.Offset), func(i int) cell {
		j := i - pass.Offset
		c := g.char(s.search.Pattern().Text, j, notation.RoleIn(pass, j, border))
		if j < pass.Known {
			c = c.bracketed("()", j == 0, j == pass.Known-1)
		}
		if compact && c.role == canvas.Mismatched {
			c.close = p.Glyphs.Cross
		}
		if past {
			c.role = c.role.Past()
		}
		return c
	})
}

func (p *painter) marksRow(g grid, s stage, pass algo.Pass, past bool) (line canvas.Line) {
	for i := max(pass.Offset, g.from); i < min(s.patternEnd(pass.Offset), g.to); i++ {
		j := i - pass.Offset
		role := notation.RoleIn(pass, j, 0)
		c := cell{text: p.Mark(role), role: role}
		if past {
			c.role = role.Past()
		}
		switch {
		case past || !s.showsJ || j != pass.Last:
			g.put(&line, i, c)
		case pass.Comparisons == 0:
			g.put(&line, i, cell{text: "j", role: canvas.Accent})
		case s.search.RightToLeft():
			line.Put(g.end(i)-3, canvas.Accent, "j"+p.Glyphs.Right)
			g.put(&line, i, c)
		default:
			g.put(&line, i, c)
			line.Add(canvas.Accent, p.Glyphs.Left+"j")
		}
	}
	return line
}

// annotate adds a pass's note, clear of the text's end, if there is room.
func (p *painter) annotate(g grid, s stage, pass algo.Pass, line canvas.Line) canvas.Line {
	if s.note == nil {
		return line
	}
	note := s.note(pass)
	if column := max(g.end(s.search.Text().Len()), line.Width()+2); column+canvas.Width(note) <= p.width {
		line.Put(column, canvas.Quiet, note)
	}
	return line
}

// skippedRows draws the alignments that a shift jumped over, each with the
// character that rules it out.
func (p *painter) skippedRows(g grid, s stage, ended algo.Pass, landing, most int) (block canvas.Block) {
	for offset := ended.Offset + 1; offset < landing && len(block) < most; offset++ {
		culprit, found := s.search.RuledOut(ended, offset)
		label := "  +" + strconv.Itoa(offset-ended.Offset) + "?"
		block = append(block, g.row(label, offset, s.patternEnd(offset), func(i int) cell {
			c := g.char(s.search.Pattern().Text, i-offset, canvas.Quiet)
			if found && i == culprit {
				c.role, c.close = canvas.Mismatched, p.Glyphs.Cross
			}
			return c
		}))
	}
	return block
}
