package growth

import (
	"math"
	"slices"

	"github.com/guptarohit/asciigraph"

	"kmpviz/internal/locale"
)

const (
	mostRows, mostTicks = 12, 5
	// Each curve has a mark of its own, so that none depends on colour.
	marks = "*o+x#@%&="
)

func mark(series int) string { return string(marks[series%len(marks)]) }

// An axis runs from 0, in steps of 1, 2 or 5 times a power of ten.
type axis struct{ step, steps int64 }

// axisUpTo returns the finest axis that reaches a value in at most so many steps.
func axisUpTo(value, mostSteps int64) axis {
	for power := int64(1); ; power *= 10 {
		for _, step := range []int64{power, 2 * power, 5 * power} {
			if steps := (value + step - 1) / step; steps <= mostSteps {
				return axis{step, max(steps, 1)}
			}
		}
	}
}

func (a axis) end() int64 { return a.step * a.steps }

// A plot is one count against the text's length, with a curve for each algorithm.
type plot struct {
	lengths []int
	curves  [][]int64
}

// ends returns where each curve ends, lowest first.
func (p plot) ends() (ends []int64) {
	for _, curve := range p.curves {
		ends = append(ends, curve[len(curve)-1])
	}
	return slices.Sorted(slices.Values(ends))
}

func (p plot) upright() axis { return axisUpTo(slices.Max(p.ends()), mostRows) }

// coincides reports whether two curves end too close to be told apart.
func (p plot) coincides() bool {
	ends := p.ends()
	for k := 1; k < len(ends); k++ {
		if 2*(ends[k]-ends[k-1]) <= p.upright().step {
			return true
		}
	}
	return false
}

// at returns a curve's height at any length, or NaN past the longest.
func (p plot) at(curve []int64, length float64) float64 {
	var left, low float64
	for k, value := range curve {
		right, high := float64(p.lengths[k]), float64(value)
		if length <= right {
			return low + (high-low)*(length-left)/max(right-left, 1)
		}
		left, low = right, high
	}
	return math.NaN()
}

func (p plot) draw(width int) string {
	up, across := p.upright(), axisUpTo(int64(p.lengths[len(p.lengths)-1]), mostTicks)
	room := max(min(width, 100)-len(locale.Grouped(up.end()))-len(locale.Grouped(across.end()))/2-6, 2*mostTicks)
	columns := room / int(across.steps) * int(across.steps) // so that ticks are evenly apart
	var series [][]float64
	var charSets []asciigraph.CharSet
	for k, curve := range p.curves {
		heights := make([]float64, columns+1)
		for x := range heights {
			heights[x] = p.at(curve, float64(across.end())*float64(x)/float64(columns))
		}
		set := asciigraph.CreateCharSet(mark(k))
		set.UpRight, set.DownHorizontal = "", ""
		series, charSets = append(series, heights), append(charSets, set)
	}
	whole := func(value float64) string { return locale.Grouped(int64(math.Round(value))) }
	return asciigraph.PlotMany(series, asciigraph.SeriesChars(charSets...),
		asciigraph.Height(int(up.steps)), asciigraph.LowerBound(0), asciigraph.UpperBound(float64(up.end())), asciigraph.YAxisValueFormatter(whole),
		asciigraph.XAxisRange(0, float64(across.end())), asciigraph.XAxisTickCount(int(across.steps)+1), asciigraph.XAxisValueFormatter(whole))
}
