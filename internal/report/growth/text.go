package growth

import (
	"encoding/csv"
	"io"
	"slices"
	"strconv"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/report/document"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
)

var asciiAxes = strings.NewReplacer("┤", "|", "┼", "|", "└", "+", "┬", "+", "─", "-")

// A measure is a count that gets a plot.
type measure struct {
	name     string
	of       func(algo.Counts) int64
	partedBy Source // on which naive search and KMP differ most in it
}

func (s *Study) measures(n notation.Notation) []measure {
	return []measure{
		{n.Word("count.shifts"), func(c algo.Counts) int64 { return c.Shifts }, NearMiss},
		{narrate.UnitOf(s.Algorithms...).Name(n), replay.Work, Worst},
	}
}

func (s *Study) plot(m measure) plot {
	p := plot{lengths: s.lengths, curves: make([][]int64, len(s.counts))}
	for a, counts := range s.counts {
		for _, c := range counts {
			p.curves[a] = append(p.curves[a], m.of(c))
		}
	}
	return p
}

// WriteText plots shifts and comparisons against n, and tabulates the longest text's.
func (s *Study) WriteText(w io.Writer, n notation.Notation, width int) error {
	out := document.NewText(w, width)
	source := n.Glyphs.Safe(s.Source)
	if !s.IsFile {
		source = n.Word("source." + source)
	}
	out.Paragraph(n.Say("growth.title", locale.Args{
		"source": source, "pattern": n.Prefix(s.Pattern, s.Pattern.Len()), "m": strconv.Itoa(s.Pattern.Len()),
	}))
	var key []string
	for a, algorithm := range s.Algorithms {
		key = append(key, mark(a)+" "+n.Algorithm(algorithm))
	}
	measures := s.measures(n)
	for _, m := range measures {
		p := s.plot(m)
		picture := p.draw(width)
		if n.Glyphs.IsASCII() {
			picture = asciiAxes.Replace(picture)
		}
		out.Heading(n.Say("growth.plot", locale.Args{"count": m.name, "key": n.List(key...)}))
		out.Paragraph(picture)
		if p.coincides() {
			note := n.Word("growth.coincide")
			if better := m.partedBy.String(); s.Source != better {
				note = n.Sentences(note, n.Say("growth.parted", locale.Args{"source": better}))
			}
			out.Paragraph(note)
		}
	}
	length := s.Text.Len()
	rows := [][]string{{"n = " + locale.Grouped(int64(length)), measures[0].name, measures[1].name, n.Word("growth.per_char")}}
	for a := range s.Algorithms {
		final := s.counts[a][len(s.lengths)-1]
		perChar := strconv.FormatFloat(float64(replay.Work(final))/float64(max(length, 1)), 'f', 2, 64)
		rows = append(rows, []string{key[a], locale.Grouped(final.Shifts), locale.Grouped(replay.Work(final)), perChar})
	}
	out.Table(document.TableOf(document.Figures, rows...))
	if a := s.hasher(); a >= 0 {
		r := narrate.Result{Search: algo.NewSearch(s.Text, s.Pattern, s.optionsOf(a)), Counts: s.counts[a][len(s.lengths)-1]}
		out.Paragraph(n.Sentences(narrate.HashWork(n, r), narrate.FalseHits(n, r)))
	}
	return out.Close()
}

// hasher returns the place of the algorithm that hashes, or -1.
func (s *Study) hasher() int {
	return slices.IndexFunc(s.Algorithms, func(a algo.Algorithm) bool { return profile.For(a).Hashes() })
}

// WriteCSV writes a row for each algorithm and length.
func (s *Study) WriteCSV(w io.Writer, n notation.Notation) error {
	rows := [][]string{{"algorithm", "n", "m", "comparisons", "shifts", "backups", "matches", "source"}}
	if s.hasher() >= 0 {
		rows[0] = append(rows[0], "hash_tests", "false_hits")
	}
	for a, algorithm := range s.Algorithms {
		for k, c := range s.counts[a] {
			row := []string{algorithm.String()}
			for _, value := range []int64{int64(s.lengths[k]), int64(s.Pattern.Len()), c.Comparisons, c.Shifts, c.Backups, c.Matches} {
				row = append(row, strconv.FormatInt(value, 10))
			}
			row = append(row, document.SpreadsheetText(n.Glyphs.Safe(s.Source)), strconv.FormatInt(c.HashTests, 10), strconv.FormatInt(c.FalseHits, 10))
			rows = append(rows, row[:len(rows[0])])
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
		HashTests   []int64 `json:"hash_tests,omitempty"`
		FalseHits   []int64 `json:"false_hits,omitempty"`
	}
	var all []series
	hasher := s.hasher()
	for a, algorithm := range s.Algorithms {
		one := series{Algorithm: algorithm.String()}
		for _, c := range s.counts[a] {
			one.Comparisons, one.Shifts = append(one.Comparisons, c.Comparisons), append(one.Shifts, c.Shifts)
			if a == hasher {
				one.HashTests, one.FalseHits = append(one.HashTests, c.HashTests), append(one.FalseHits, c.FalseHits)
			}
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
