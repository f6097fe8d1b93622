package report

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/report/document"
	"kmpviz/internal/report/hops"
	"kmpviz/internal/words/notation"
)

// maxLengthsListed is how many rows the table of shifts by length has at most.
const maxLengthsListed = 10

// writeShifts draws the shifts as hops along the text. If they are too many for that,
// it counts them by length.
func writeShifts(out document.PictureWriter, n notation.Notation, standings replay.Standings, width int) {
	if standings.Subject.Text().Len() == 0 {
		return
	}

	chart := hops.New(n, standings, width)
	if chart.HasBars() {
		out.Table(lengthsTable(n, standings))
		return
	}

	picture := canvas.Block{chart.Heading()}
	for _, runner := range standings.Runners {
		picture = append(picture, chart.Runner(runner, 1)...)
	}
	out.Picture(append(picture, chart.Legend()))
}

// lengthsTable has a row for each length of shift, and a column for each runner.
func lengthsTable(n notation.Notation, standings replay.Standings) document.Table {
	longest := 1
	for _, runner := range standings.Runners {
		longest = max(longest, hops.Longest(runner.Trace.ShiftLengths()))
	}

	header := []string{n.Word("count.shifts_by")}
	skipped := []string{n.Word("label.skipped")}
	var rows [][]string
	for _, bin := range hops.Bins(n, nil, longest, maxLengthsListed) {
		rows = append(rows, []string{bin.Label})
	}

	for _, runner := range standings.Runners {
		header = append(header, n.AlgorithmOf(runner.Search))
		skipped = append(skipped, locale.Grouped(runner.Skipped()))
		for k, bin := range hops.Bins(n, runner.Trace.ShiftLengths(), longest, maxLengthsListed) {
			rows[k] = append(rows[k], locale.Grouped(bin.Count))
		}
	}

	rows = append([][]string{header}, rows...)
	return document.TableOf(document.Figures, append(rows, skipped)...)
}
