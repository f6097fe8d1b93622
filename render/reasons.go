package render

import (
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/profile"
	"kmpviz/internal/replay"
)

// reasons says why a step is safe: a sentence, and perhaps a list of cases.
type reasons struct {
	lead  string
	count int
	item  func(k int) string
}

func (p *painter) reasonsPanel(r reasons) panel {
	return panel{3, 3, 4, func(rows int) canvas.Block {
		role := canvas.Quiet
		if p.askedWhy {
			role = canvas.Accent
		}
		block := p.prose(role, r.lead)
		if r.count > 0 && len(block)+r.count > rows {
			block = block[:min(len(block), rows-2)]
		}
		for k := range r.count {
			if left := r.count - k; len(block) == rows-1 && left > 1 {
				return append(block, canvas.Text(canvas.Quiet, "  "+p.Count("why.more", int64(left))))
			}
			block = append(block, canvas.Text(canvas.Plain, "  "+r.item(k)))
		}
		return block
	}}
}

func because(sentence string) func() reasons {
	return func() reasons { return reasons{lead: sentence} }
}

// searchReasons returns what is most worth knowing about a step of a search.
func (p *painter) searchReasons(s replay.Snapshot) reasons {
	search, e, ended := s.Search, s.Event, s.Ended
	algorithm := s.Profile()
	switch {
	case e.Kind == algo.Shift && e.By > 1:
		return reasons{p.Word("why.skipped"), e.By - 1, func(k int) string {
			offset := ended.Offset + k + 1
			i, _ := search.RuledOut(ended, offset)
			return p.Say("why.clash", args{"by": strconv.Itoa(k + 1), "p": p.P(search.Pattern(), i-offset), "t": p.T(search.Text(), i)})
		}}
	case e.Kind == algo.Shift && algorithm.Shifts != profile.ByOne:
		return reasons{lead: p.Word("why.shift_one")}
	case algorithm.Shifts != profile.ByBorder, e.Kind == algo.Fallback && e.J > 0:
		return reasons{lead: p.Word(algorithm.Why)}
	default:
		return reasons{lead: p.Say("why.bound", args{
			"most": grouped(2 * search.Text().Len()), "count": grouped(s.Counts.Comparisons),
		})}
	}
}
