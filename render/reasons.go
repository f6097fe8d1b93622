package render

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/narrate"
)

func (p *painter) reasonsPanel(r narrate.Reasons) panel {
	return panel{3, 3, 4, func(rows int) canvas.Block {
		role := canvas.Quiet
		if p.askedWhy {
			role = canvas.Accent
		}
		block := p.prose(role, r.Lead)
		if r.Count > 0 && len(block)+r.Count > rows {
			block = block[:min(len(block), rows-2)]
		}
		for k := range r.Count {
			if left := r.Count - k; len(block) == rows-1 && left > 1 {
				return append(block, canvas.Text(canvas.Quiet, "  "+p.Count("why.more", int64(left))))
			}
			block = append(block, canvas.Text(canvas.Plain, "  "+r.Case(k)))
		}
		return block
	}}
}
