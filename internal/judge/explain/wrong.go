package explain

import (
	"math"
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/judge/bugs"
	"kmpviz/internal/judge/output"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/report/document"
	"kmpviz/internal/words/notation"
)

// mostColumns is how many numbers of a row are shown, around the first wrong one.
const mostColumns = 24

func (r Report) writeWrong(out document.Writer) {
	n, c := r.Reader, r.Failure.Case
	named, more := r.subject()
	out.Paragraph(n.Sentences(n.Say("judge.fails", locale.Args{"case": named}), more))
	right, got := r.answers()
	if !slices.Equal(got.Search, right.Search) {
		if len(c.Text) <= longestShown {
			out.Table(r.alignments().table())
		}
		out.Table(r.comparison(nil, n.Word("judge.right"), right.Search, got.Search))
	}
	for k, table := range r.Format.Tables {
		if t := r.notationOf(table); !slices.Equal(got.Tables[k], right.Tables[k]) {
			heads := t.Heads(algo.NewText(c.Pattern), len(right.Tables[k]))
			out.Table(r.comparison(heads, t.TableName(), right.Tables[k], got.Tables[k]))
		}
	}
	if r.IsRough && len(c.Text) <= longestShown {
		r.writeLines(out, "ended.stdout", r.Failure.Run.Stdout)
	}
	if table, ok := r.wrongTable(); ok && r.Diagnosis == bugs.None && len(c.Pattern) <= notation.LongestQuote { // or its borders would all look alike
		out.Paragraph(table.FirstMistake())
	}
	out.Paragraph(r.diagnosis())
}

func (r Report) answers() (right, got output.Answer) {
	right = r.Format.RightAnswer(r.Failure.Case)
	return right, r.Format.Split(r.Failure.Got, right)
}

// wrongTable returns the first that is wrong, if its pattern is one that can be worked through.
func (r Report) wrongTable() (table marking.Table, ok bool) {
	pattern, err := algo.NewPattern(r.Failure.Pattern)
	if err != nil {
		return table, false
	}
	_, got := r.answers()
	for k, given := range got.Tables {
		if t := r.notationOf(r.Format.Tables[k]); !slices.Equal(given, t.Values(pattern)) {
			return marking.Table{Pattern: pattern, Notation: t, Given: given}, true
		}
	}
	return table, false
}

// comparison sets the program's numbers under the right ones, and marks the first that differs.
func (r Report) comparison(heads [][]string, name string, right, got []int) document.Table {
	n := r.Reader
	_, at := answer.Differences(got, right)
	marks := append(make([]string, at+1), n.Glyphs.Cross)
	rows := slices.Concat(heads, [][]string{numbersRow(n, name, right), numbersRow(n, n.Word("check.yours"), got), marks})
	from := 1
	if at >= mostColumns {
		from = 1 + at - mostColumns/4
	}
	for k, row := range rows {
		rows[k] = window(n, row, from, k < len(rows)-1)
	}
	if heads == nil {
		return document.TableOf(document.Figures, rows...)
	}
	table, wrong := document.TableOf(document.Grid, rows...), slices.Index(rows[len(rows)-1], n.Glyphs.Cross)
	table.Role = func(row, column int) canvas.Role {
		if row == len(rows)-2 && column == wrong {
			return canvas.Mismatched
		}
		return canvas.Plain
	}
	return table
}

func numbersRow(n notation.Notation, label string, values []int) []string {
	if len(values) == 0 {
		return []string{label, n.Word("judge.none")}
	}
	row := notation.Row(label, values)
	for k, value := range values {
		if value == math.MaxInt || value == math.MinInt { // it was cut to fit
			row[k+1] = map[bool]string{true: ">", false: "<"}[value > 0] + strconv.Itoa(value)
		}
	}
	return row
}

// window keeps a row's label and its cells from one on, and may mark where it is cut.
func window(n notation.Notation, row []string, from int, marksCuts bool) []string {
	cut, width := "", mostColumns
	if marksCuts {
		cut = n.Glyphs.Cut
	}
	kept := []string{row[0]}
	if from > 1 {
		kept, width = append(kept, cut), mostColumns/3
	}
	kept = append(kept, row[min(from, len(row)):min(from+width, len(row))]...)
	if from+width < len(row) {
		kept = append(kept, cut)
	}
	return kept
}

// alignments returns the places of the pattern that are matches, or that the program says are.
func (r Report) alignments() alignments {
	c, f := r.Failure.Case, r.Format
	a := alignments{Notation: r.searchNotation(), Case: c, matches: bugs.Model{}.Matches(c.Text, c.Pattern), isCounted: f.Search == output.Count}
	if a.wanted = a.matches; f.Search == output.First {
		a.wanted = a.matches[:min(len(a.matches), 1)]
	}
	_, got := r.answers()
	a.claimed = f.Claimed(got.Search, c)
	return a
}
