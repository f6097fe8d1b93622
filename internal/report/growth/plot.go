package growth

import (
	"math"
	"slices"

	"github.com/guptarohit/asciigraph"

	"kmpviz/internal/locale"
)

const (
	maxYSteps = 12 // each takes a row
	maxXSteps = 5  // each ends in a labelled tick

	maxPlotWidth    = 100
	minCurveColumns = 2 * maxXSteps
	marginColumns   = 6 // for the y axis and the space around it and the curves
)

// marks has a character for each curve, so that telling them apart doesn't depend on colour.
const marks = "*o+x#@%&="

func markOf(curve int) string { return string(marks[curve%len(marks)]) }

// An axis runs from 0, in steps of 1, 2 or 5 times a power of ten.
type axis struct {
	stepSize int64
	steps    int64
}

// axisUpTo returns the finest axis that reaches a value in at most maxSteps.
func axisUpTo(value, maxSteps int64) axis {
	for power := int64(1); ; power *= 10 {
		for _, stepSize := range []int64{power, 2 * power, 5 * power} {
			steps := (value + stepSize - 1) / stepSize // rounded up
			if steps <= maxSteps {
				return axis{stepSize: stepSize, steps: max(steps, 1)}
			}
		}
	}
}

func (a axis) end() int64 { return a.stepSize * a.steps }

// A plot shows one count against the text's length, with a curve for each algorithm.
type plot struct {
	lengths []int
	curves  [][]int64 // each has a count for every length
}

func (p plot) xAxis() axis {
	return axisUpTo(int64(p.lengths[len(p.lengths)-1]), maxXSteps)
}

func (p plot) yAxis() axis {
	return axisUpTo(slices.Max(p.finalCounts()), maxYSteps)
}

// finalCounts returns the count at which each curve ends, lowest first.
func (p plot) finalCounts() []int64 {
	var counts []int64
	for _, curve := range p.curves {
		counts = append(counts, curve[len(curve)-1])
	}

	slices.Sort(counts)
	return counts
}

// curvesCoincide reports whether two curves end within half a row of each other.
func (p plot) curvesCoincide() bool {
	countPerRow := p.yAxis().stepSize
	counts := p.finalCounts()

	for k := 1; k < len(counts); k++ {
		gap := counts[k] - counts[k-1]
		if 2*gap <= countPerRow {
			return true
		}
	}
	return false
}

// interpolate returns a curve's height at any length, on straight lines from the
// origin through its points. Past the last point it returns NaN, which isn't drawn.
func (p plot) interpolate(curve []int64, length float64) float64 {
	var x0, y0 float64
	for k, count := range curve {
		x1 := float64(p.lengths[k])
		y1 := float64(count)
		if length <= x1 {
			run := max(x1-x0, 1) // an empty text has its only point at 0
			return y0 + (y1-y0)*(length-x0)/run
		}
		x0, y0 = x1, y1
	}
	return math.NaN()
}

// heights returns a curve's height at the edges of so many columns.
func (p plot) heights(curve []int64, columns int) []float64 {
	longest := float64(p.xAxis().end())

	heights := make([]float64, columns+1)
	for column := range heights {
		heights[column] = p.interpolate(curve, longest*float64(column)/float64(columns))
	}
	return heights
}

// curveColumns returns how many columns of a page's width are left for the curves.
func (p plot) curveColumns(width int) int {
	yLabel := len(locale.Grouped(p.yAxis().end()))
	lastXLabel := len(locale.Grouped(p.xAxis().end())) // centred on its tick, so half sticks out

	room := min(width, maxPlotWidth) - yLabel - lastXLabel/2 - marginColumns
	room = max(room, minCurveColumns)

	// Each step gets a whole number of columns, so that the ticks are evenly apart.
	return room - room%int(p.xAxis().steps)
}

func (p plot) draw(width int) string {
	columns := p.curveColumns(width)

	var heights [][]float64
	var charSets []asciigraph.CharSet
	for k, curve := range p.curves {
		heights = append(heights, p.heights(curve, columns))
		charSets = append(charSets, asciigraph.CreateCharSet(markOf(k)))
	}

	x, y := p.xAxis(), p.yAxis()
	return asciigraph.PlotMany(heights,
		asciigraph.SeriesChars(charSets...),
		asciigraph.Height(int(y.steps)),
		asciigraph.LowerBound(0),
		asciigraph.UpperBound(float64(y.end())),
		asciigraph.YAxisValueFormatter(formatLabel),
		asciigraph.XAxisRange(0, float64(x.end())),
		asciigraph.XAxisTickCount(int(x.steps)+1),
		asciigraph.XAxisValueFormatter(formatLabel),
	)
}

func formatLabel(value float64) string { return locale.Grouped(int64(math.Round(value))) }
