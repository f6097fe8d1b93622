package growth

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
)

func TestAxesHaveRoundSteps(t *testing.T) {
	for value, want := range map[int64]axis{
		0:      {stepSize: 1, steps: 1},
		7:      {stepSize: 1, steps: 7},
		12:     {stepSize: 1, steps: 12},
		13:     {stepSize: 2, steps: 7},
		9991:   {stepSize: 1000, steps: 10},
		19_991: {stepSize: 2000, steps: 10},
		24_000: {stepSize: 2000, steps: 12},
		24_001: {stepSize: 5000, steps: 5},
	} {
		if got := axisUpTo(value, maxYSteps); got != want {
			t.Errorf("up to %d: %+v, want %+v", value, got, want)
		}
	}
}

func TestCurvesCoincideWithinHalfARow(t *testing.T) {
	// A row stands for 10 in each case.
	for _, c := range []struct {
		curves [][]int64
		want   bool
	}{
		{curves: [][]int64{{100}}, want: false},
		{curves: [][]int64{{100}, {95}}, want: true},
		{curves: [][]int64{{100}, {94}}, want: false},
		{curves: [][]int64{{20}, {100}, {25}}, want: true},
		{curves: [][]int64{{20}, {100}, {26}}, want: false},
	} {
		if got := (plot{curves: c.curves}).curvesCoincide(); got != c.want {
			t.Errorf("curves that end at %v coincide: %v", c.curves, got)
		}
	}
}

func TestEveryAlgorithmHasItsOwnMark(t *testing.T) {
	var seen []string
	for k := range algo.Algorithms() {
		if slices.Contains(seen, markOf(k)) {
			t.Errorf("%s comes twice", markOf(k))
		}
		seen = append(seen, markOf(k))
	}
}

func TestAPlotFillsThePageUpTo100Columns(t *testing.T) {
	for _, n := range []int{7, 450, 12_000} {
		study := generatedStudy(t, Worst, n)
		for width := 40; width <= 130; width++ {
			room := min(width, 100)
			for _, picture := range picturesIn(t, reportOf(t, study, english, width)) {
				if got := canvas.Widest(strings.Split(picture, "\n")...); got > room || got < room-8 {
					t.Fatalf("in %d columns it takes %d:\n%s", width, got, picture)
				}
			}
		}
	}
}

func TestEveryLabelAndMarkOfAPlotAgreesWithBruteForce(t *testing.T) {
	quantities := []func(algo.Counts) int64{
		func(c algo.Counts) int64 { return c.Shifts },
		func(c algo.Counts) int64 { return c.Comparisons + c.HashTests },
	}

	for s := range samples(t) {
		width := 60 + s.Text.Len()%50
		for q, picture := range picturesIn(t, reportOf(t, s.Study, english, width)) {
			want := wantedPlot{lengths: s.wantLengths}
			for _, series := range s.wantCounts {
				var curve []int64
				for _, counts := range series {
					curve = append(curve, quantities[q](counts))
				}
				want.curves = append(want.curves, curve)
			}

			if err := want.check(readPicture(t, picture)); err != nil {
				t.Fatalf("%v: %v; the curves are %v at %v\n%s", s, err, want.curves, want.lengths, picture)
			}
		}
	}
}

var pictureSyntax = regexp.MustCompile(`(?m)(^.*[┤┼].*\n)+ *└.*\n.*`)

// picturesIn returns a report's plot of shifts, and its plot of work.
func picturesIn(t *testing.T, report string) []string {
	t.Helper()

	pictures := pictureSyntax.FindAllString(report, -1)
	if len(pictures) != 2 {
		t.Fatalf("%d plots in\n%s", len(pictures), report)
	}
	return pictures
}

// A drawnPlot is a picture as its reader sees it. Columns count from the first one right of the y axis.
type drawnPlot struct {
	rows    []string // from the bottom
	yLabels []int64  // one for each row
	xLabels []int64
	ticks   []int // the column of each x label
}

func readPicture(t *testing.T, picture string) drawnPlot {
	t.Helper()

	number := func(label string) int64 {
		value, err := strconv.ParseInt(strings.ReplaceAll(strings.TrimSpace(label), ",", ""), 10, 64)
		if err != nil {
			t.Fatalf("%v in\n%s", err, picture)
		}
		return value
	}

	lines := strings.Split(strings.ReplaceAll(picture, "┼", "┤"), "\n")
	slices.Reverse(lines)

	var drawn drawnPlot
	for label := range strings.FieldsSeq(lines[0]) {
		drawn.xLabels = append(drawn.xLabels, number(label))
	}

	_, xAxis, _ := strings.Cut(lines[1], "└")
	for column, char := range []rune(xAxis) {
		if char == '┬' {
			drawn.ticks = append(drawn.ticks, column)
		}
	}

	for _, line := range lines[2:] {
		label, row, _ := strings.Cut(line, "┤")
		drawn.yLabels = append(drawn.yLabels, number(label))
		drawn.rows = append(drawn.rows, row)
	}
	return drawn
}

// lengthAt returns the text length at a column's left edge.
func (d drawnPlot) lengthAt(column int) float64 {
	return float64(column) * float64(d.xLabels[1]) / float64(d.ticks[1])
}

func (d drawnPlot) markAt(row, column int) byte {
	if column >= len(d.rows[row]) {
		return ' '
	}
	return d.rows[row][column]
}

// A wantedPlot holds the counts that brute force gives.
type wantedPlot struct {
	lengths []int
	curves  [][]int64
}

func (w wantedPlot) check(drawn drawnPlot) error {
	highest := int64(0)
	for _, curve := range w.curves {
		highest = max(highest, slices.Max(curve))
	}
	if want := roundLabels(highest, 12); !slices.Equal(drawn.yLabels, want) {
		return fmt.Errorf("the y labels are not %v", want)
	}
	if want := roundLabels(int64(slices.Max(w.lengths)), 5); !slices.Equal(drawn.xLabels, want) {
		return fmt.Errorf("the x labels are not %v", want)
	}

	if len(drawn.ticks) != len(drawn.xLabels) {
		return fmt.Errorf("there are %d ticks", len(drawn.ticks))
	}
	for k, column := range drawn.ticks {
		if column != k*drawn.ticks[1] {
			return fmt.Errorf("tick %d is out of step", k)
		}
	}

	for row := range drawn.rows {
		for column := range drawn.ticks[len(drawn.ticks)-1] {
			want, isCertain := w.markAt(drawn, row, column)
			if isCertain && drawn.markAt(row, column) != want {
				return fmt.Errorf("row %d, column %d should hold %q", row, column, want)
			}
		}
	}
	return nil
}

// roundLabels returns the labels from 0 of the finest round axis that reaches a value.
func roundLabels(value, maxSteps int64) []int64 {
	isRound := func(step int64) bool {
		return slices.Contains([]string{"1", "2", "5"}, strings.TrimRight(strconv.FormatInt(step, 10), "0"))
	}
	step := int64(1)
	for !isRound(step) || step*maxSteps < value {
		step++
	}

	labels := []int64{0, step}
	for labels[len(labels)-1] < value {
		labels = append(labels, labels[len(labels)-1]+step)
	}
	return labels
}

// markAt returns the mark of the last curve that crosses a cell, by the scales that
// the labels give. It is not certain if a curve only just touches the cell's edge.
func (w wantedPlot) markAt(drawn drawnPlot, row, column int) (mark byte, isCertain bool) {
	const tolerance = 1e-6

	n := float64(slices.Max(w.lengths))
	left := drawn.lengthAt(column)
	right := drawn.lengthAt(column + 1)
	if left > n {
		return ' ', true
	}
	if right > n {
		right = left
	}

	countPerRow := float64(drawn.yLabels[1])
	bottom := (float64(row) - 0.5) * countPerRow
	top := bottom + countPerRow

	for k, curve := range slices.Backward(w.curves) {
		overlap := min(w.heightAt(curve, right)-bottom, top-w.heightAt(curve, left))
		if overlap > -tolerance {
			return "*o+"[k], math.Abs(overlap) > tolerance
		}
	}
	return ' ', true
}

// heightAt adds up how much of each rise between two points lies left of a length.
func (w wantedPlot) heightAt(curve []int64, length float64) float64 {
	lengths := append([]int{0}, w.lengths...)
	counts := append([]int64{0}, curve...)

	height := 0.0
	for k := 1; k < len(counts); k++ {
		share := (length - float64(lengths[k-1])) / float64(lengths[k]-lengths[k-1])
		height += float64(counts[k]-counts[k-1]) * min(max(share, 0), 1)
	}
	return height
}
