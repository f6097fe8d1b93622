package growth

import (
	"encoding/csv"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/guptarohit/asciigraph"

	"kmpviz/internal/document"
	"kmpviz/internal/locale"
	"kmpviz/internal/notation"
)

const (
	plotHeight = 14
	// Each curve has a mark of its own, so that none depends on colour.
	marks = "*o+x#@"
)

var asciiAxes = strings.NewReplacer("┤", "|", "┼", "|", "└", "+", "┬", "+", "─", "-")

// WriteText plots comparisons against n, and tabulates the longest text's.
func (s *Study) WriteText(w io.Writer, n notation.Notation, width int, ascii bool) error {
	out := document.NewText(w, width)
	out.Paragraph(n.Say("growth.title", locale.Args{
		"source": n.Glyphs.Safe(s.Source), "pattern": n.Prefix(s.Pattern, s.Pattern.Len()), "m": strconv.Itoa(s.Pattern.Len()),
	}))
	plot := s.plot(width)
	if ascii {
		plot = asciiAxes.Replace(plot)
	}
	out.Paragraph(plot)
	length := s.Text.Len()
	rows := [][]string{{"n = " + locale.Grouped(int64(length)), n.Word("count.comparisons"), n.Word("growth.per_char"), n.Word("count.shifts")}}
	for a, algorithm := range s.Algorithms {
		final := s.counts[a][len(s.lengths)-1]
		perChar := strconv.FormatFloat(float64(final.Comparisons)/float64(max(length, 1)), 'f', 2, 64)
		rows = append(rows, []string{mark(a) + " " + n.Algorithm(algorithm), locale.Grouped(final.Comparisons), perChar, locale.Grouped(final.Shifts)})
	}
	out.Table(document.TableOf(document.Figures, rows...))
	if s.curvesCoincide() {
		out.Paragraph(n.Word("growth.coincide"))
	}
	return out.Close()
}

// curvesCoincide reports whether two end within a row of each other.
func (s *Study) curvesCoincide() bool {
	var ends []int64
	for _, counts := range s.counts {
		ends = append(ends, counts[len(counts)-1].Comparisons)
	}
	slices.Sort(ends)
	for k := 1; k < len(ends); k++ {
		if (ends[k]-ends[k-1])*plotHeight <= ends[len(ends)-1] {
			return true
		}
	}
	return false
}

func mark(series int) string { return string(marks[series%len(marks)]) }

func (s *Study) plot(width int) string {
	var series [][]float64
	var charSets []asciigraph.CharSet
	most := int64(1)
	for a, counts := range s.counts {
		curve := []float64{0}
		for _, c := range counts {
			curve, most = append(curve, float64(c.Comparisons)), max(most, c.Comparisons)
		}
		set := asciigraph.CreateCharSet(mark(a))
		set.UpRight, set.DownHorizontal = "", ""
		series, charSets = append(series, curve), append(charSets, set)
	}
	whole := func(value float64) string { return locale.Grouped(int64(math.Round(value))) }
	n := float64(s.Text.Len())
	return asciigraph.PlotMany(series,
		asciigraph.Width(max(min(width, 100)-len(locale.Grouped(most))-len(whole(n))/2-6, 10)), asciigraph.Height(int(min(plotHeight, most))),
		asciigraph.LowerBound(0), asciigraph.UpperBound(float64(most)), asciigraph.SeriesChars(charSets...), asciigraph.YAxisValueFormatter(whole),
		asciigraph.XAxisRange(0, n), asciigraph.XAxisTickCount(int(min(n+1, 5))), asciigraph.XAxisValueFormatter(whole))
}

// WriteCSV writes a row for each algorithm and length.
func (s *Study) WriteCSV(w io.Writer, n notation.Notation) error {
	rows := [][]string{{"algorithm", "n", "m", "comparisons", "shifts", "backups", "matches", "source"}}
	for a, algorithm := range s.Algorithms {
		for k, c := range s.counts[a] {
			row := []string{algorithm.String()}
			for _, value := range []int64{int64(s.lengths[k]), int64(s.Pattern.Len()), c.Comparisons, c.Shifts, c.Backups, c.Matches} {
				row = append(row, strconv.FormatInt(value, 10))
			}
			rows = append(rows, append(row, document.SpreadsheetText(n.Glyphs.Safe(s.Source))))
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// WriteJSON writes a series of counts for each algorithm.
func (s *Study) WriteJSON(w io.Writer) error {
	type series struct {
		Algorithm   string  `json:"algorithm"`
		Comparisons []int64 `json:"comparisons"`
		Shifts      []int64 `json:"shifts"`
	}
	var all []series
	for a, algorithm := range s.Algorithms {
		one := series{Algorithm: algorithm.String()}
		for _, c := range s.counts[a] {
			one.Comparisons, one.Shifts = append(one.Comparisons, c.Comparisons), append(one.Shifts, c.Shifts)
		}
		all = append(all, one)
	}
	return document.WriteJSON(w, struct {
		Version int      `json:"version"`
		Source  string   `json:"source"`
		Pattern string   `json:"pattern"`
		N       []int    `json:"n"`
		Series  []series `json:"series"`
	}{1, s.Source, s.Pattern.String(), s.lengths, all})
}
