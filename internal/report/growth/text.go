package growth

import (
	"io"
	"strconv"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/report/document"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
)

var asciiAxes = strings.NewReplacer("┤", "|", "┼", "|", "└", "+", "┬", "+", "─", "-")

// A quantity is a count that gets a plot and a column.
type quantity struct {
	name       string
	of         func(algo.Counts) int64
	bestSource Source // the one on which naive search and KMP differ most in it
}

// WriteText plots shifts and comparisons against the text's length, and then gives the totals in a table.
func (s *Study) WriteText(w io.Writer, n notation.Notation, width int) error {
	shifts := quantity{
		name:       n.Word("count.shifts"),
		of:         func(counts algo.Counts) int64 { return counts.Shifts },
		bestSource: NearMiss,
	}
	work := quantity{
		name:       narrate.UnitOf(s.Algorithms...).Name(n),
		of:         replay.Work,
		bestSource: Worst,
	}

	out := document.NewText(w, width)
	out.Paragraph(s.title(n))
	s.writePlot(out, n, shifts, width)
	s.writePlot(out, n, work, width)
	out.Table(document.TableOf(document.Figures, s.totalRows(n, shifts, work)...))

	if hashing, found := s.hashingSeries(); found {
		out.Paragraph(s.hashSummary(n, hashing))
	}
	return out.Close()
}

func (s *Study) title(n notation.Notation) string {
	source := n.Glyphs.Safe(s.Source)
	if !s.IsFile {
		source = n.Word("source." + s.Source)
	}

	m := s.Pattern.Len()
	return n.Say("growth.title", locale.Args{
		"source":  source,
		"pattern": n.Prefix(s.Pattern, m),
		"m":       strconv.Itoa(m),
	})
}

// legend returns each algorithm's mark and name, such as "* naive".
func (s *Study) legend(n notation.Notation) []string {
	var entries []string
	for k, algorithm := range s.Algorithms {
		entries = append(entries, markOf(k)+" "+n.Algorithm(algorithm))
	}
	return entries
}

func (s *Study) writePlot(out document.Writer, n notation.Notation, q quantity, width int) {
	p := s.plotOf(q)
	picture := p.draw(width)
	if n.Glyphs.IsASCII() {
		picture = asciiAxes.Replace(picture)
	}

	out.Heading(n.Say("growth.plot", locale.Args{"count": q.name, "key": n.List(s.legend(n)...)}))
	out.Paragraph(picture)
	if p.curvesCoincide() {
		out.Paragraph(s.coincidenceNote(n, q))
	}
}

func (s *Study) plotOf(q quantity) plot {
	p := plot{lengths: s.lengths}
	for _, measured := range s.series {
		var curve []int64
		for _, counts := range measured.counts {
			curve = append(curve, q.of(counts))
		}
		p.curves = append(p.curves, curve)
	}
	return p
}

// coincidenceNote says that one curve hides another, and suggests a better source if there is one.
func (s *Study) coincidenceNote(n notation.Notation, q quantity) string {
	note := n.Word("growth.coincide")

	best := q.bestSource.String()
	if s.Source == best {
		return note
	}
	return n.Sentences(note, n.Say("growth.parted", locale.Args{"source": best}))
}

// totalRows returns a header, and a row for each algorithm's search of the whole text.
func (s *Study) totalRows(n notation.Notation, shifts, work quantity) [][]string {
	length := int64(s.Text.Len())
	rows := [][]string{
		{"n = " + locale.Grouped(length), shifts.name, work.name, n.Word("growth.per_char")},
	}

	for k, name := range s.legend(n) {
		total := s.series[k].total()
		workPerChar := float64(work.of(total)) / float64(max(length, 1))
		rows = append(rows, []string{
			name,
			locale.Grouped(shifts.of(total)),
			locale.Grouped(work.of(total)),
			strconv.FormatFloat(workPerChar, 'f', 2, 64),
		})
	}
	return rows
}

// hashSummary splits Rabin-Karp's total into comparisons and hash tests, and gives its false hits.
func (s *Study) hashSummary(n notation.Notation, hashing series) string {
	result := narrate.Result{
		Search: algo.NewSearch(s.Text, s.Pattern, s.optionsFor(hashing.algorithm)),
		Counts: hashing.total(),
	}
	return n.Sentences(narrate.HashWork(n, result), narrate.FalseHits(n, result))
}
