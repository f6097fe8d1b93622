package render

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/narrate"
	"kmpviz/internal/notation"
)

const (
	margin = 1
	// A frame this tall has room to show the reasons and the legend unasked.
	tallFrame = 33
)

// A painter draws one frame.
type painter struct {
	notation.Notation
	chosen             algo.Convention // before nextval has had its say
	width, height      int
	why, conceal, tall bool
	askedWhy           bool // on a tall frame the reasons are there anyway, but quiet
}

func newPainter(o Options) *painter {
	width, height := o.size()
	tall := height >= tallFrame
	return &painter{o.notation(), o.Convention, max(width-2*margin, 1), height, (o.Why || tall) && !o.Conceal, o.Conceal, tall, o.Why}
}

func (p *painter) use(kind algo.TableKind) { p.Notation = p.With(p.chosen, kind) }

// A page is what every view makes of a step.
type page struct {
	// panels are from top to bottom, and the last is the first to be shed.
	panels    []panel
	narration narrate.Narration
	status    canvas.Line
}

// A panel takes least rows, or good if there is room, or up to most if there
// is plenty. None of these may depend on the step, so that nothing jumps.
type panel struct {
	least, good, most int
	draw              func(rows int) canvas.Block
}

func fixedPanel(least int, block canvas.Block) panel {
	return panel{least, len(block), len(block), func(int) canvas.Block { return block }}
}

func (p *painter) prose(role canvas.Role, text string) canvas.Block {
	return canvas.Wrap(role, text, min(p.width, canvas.WidestProse))
}

// narrationRows is what is kept for the narration, however short it is.
func (p *painter) narrationRows() int {
	if p.width >= 100 {
		return 2
	}
	return 3
}

// layOut shares the rows among a page's parts. The first panel comes before
// all else, then the narration, the second panel, the status and the rest.
func (p *painter) layOut(pg page) canvas.Block {
	narration := p.prose(canvas.Plain, pg.narration.Sentence)
	narration = narration.Fit(p.width, max(p.narrationRows(), len(narration)))
	panels := append(slices.Clone(pg.panels), fixedPanel(len(narration), narration))
	priority := []int{0, len(pg.panels)}
	switch last := len(pg.panels) - 1; {
	case !p.why:
	case p.tall || last == 0:
		panels = append(panels, p.reasonsPanel(pg.narration.Why))
	default: // room is short, so the reasons take the last panel's place
		panels[last] = p.reasonsPanel(pg.narration.Why)
		priority = append(priority, last)
	}
	if !slices.Contains(priority, 1) {
		priority = append(priority, 1)
	}
	if pg.status != nil {
		priority = append(priority, len(panels))
		panels = append(panels, fixedPanel(1, canvas.Block{pg.status}))
	}
	for k := range panels {
		if !slices.Contains(priority, k) {
			priority = append(priority, k)
		}
	}
	if p.height < panels[0].least {
		return p.prose(canvas.Quiet, p.Word("screen.too_small"))
	}
	rows, gaps, spare := share(panels, priority, p.height)

	var block canvas.Block
	for k, panel := range panels {
		if rows[k] == 0 {
			continue
		}
		gap := gaps[k]
		if k == len(panels)-1 && pg.status != nil {
			gap += spare // the status stays at the foot
		}
		block = append(block, make(canvas.Block, gap)...)
		block = append(block, panel.draw(rows[k]).Fit(p.width, rows[k])...)
	}
	return block
}

// share returns each panel's rows, the blank rows above each, and those left.
func share(panels []panel, priority []int, height int) (rows, gaps []int, spare int) {
	rows, gaps, spare = make([]int, len(panels)), make([]int, len(panels)), height
	grow := func(size *int, to int) {
		more := max(min(to-*size, spare), 0)
		*size, spare = *size+more, spare-more
	}
	for _, k := range priority {
		if panels[k].least <= spare {
			grow(&rows[k], panels[k].least)
		}
	}
	shown := slices.DeleteFunc(slices.Clone(priority), func(k int) bool { return rows[k] == 0 })
	narration := priority[1]
	grow(&rows[0], min(panels[0].least+1, panels[0].good))
	if narration == 1 { // there is only one panel
		grow(&rows[0], panels[0].good)
	}
	grow(&gaps[narration], min(rows[narration], 1))
	for _, k := range append(slices.Clone(shown[1:]), 0) {
		grow(&rows[k], panels[k].good)
	}
	for _, k := range slices.Backward(shown) {
		grow(&gaps[k], 1)
	}
	for _, k := range slices.Backward(shown) {
		grow(&rows[k], panels[k].most)
	}
	for gap := 2; gap <= 2+height/tallFrame; gap++ {
		for _, k := range shown {
			grow(&gaps[k], gap)
		}
	}
	return rows, gaps, spare
}

// A figure is a named number on the status line.
type figure struct{ name, value string }

func (p *painter) status(figures ...figure) canvas.Line {
	for gap := 4; ; gap-- {
		var line canvas.Line
		for k, f := range figures {
			line.Put(line.Width()+min(k, 1)*gap, canvas.Quiet, f.name)
			line.Put(line.Width()+1, canvas.Strong, f.value)
		}
		if line.Width() <= p.width {
			return line
		}
		if gap == 2 { // half a number would be a wrong number
			if figures, gap = figures[:len(figures)-1], 3; len(figures) == 0 {
				return canvas.Line{}
			}
		}
	}
}

func (p *painter) figure(id string, value int64) figure {
	return figure{p.Word(id), locale.Grouped(value)}
}
