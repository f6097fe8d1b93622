package render

import (
	"bufio"
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/document"
	"kmpviz/internal/pace"
)

// matchesListed is how many positions a comparison for people lists.
const matchesListed = 10

// Comparison runs searches of one text for one pattern, and writes their
// counts side by side as [Text], [Markdown], [CSV] or [JSON].
func (d Document) Comparison(ctx context.Context, w io.Writer, searches ...*algo.Search) error {
	switch {
	case len(searches) == 0 || !slices.Contains([]Format{Text, Markdown, CSV, JSON}, d.Format):
		return ErrFormat
	case d.Format == JSON:
		return d.writeComparisonJSON(ctx, w, searches)
	}
	var results []result
	var positions []int
	for k := range searches {
		r, err := d.run(ctx, searches, k, func(at int) bool {
			if k == 0 && len(positions) < matchesListed {
				positions = append(positions, at)
			}
			return true
		})
		if err != nil {
			return err
		}
		results = append(results, r)
	}
	if d.Format == CSV {
		return d.painter().writeComparisonCSV(w, results, positions)
	}
	out, err := d.open(w)
	if err != nil {
		return err
	}
	p := d.painter()
	rows := [][]string{{p.Word("count.algorithm")}}
	for _, name := range []string{"comparisons", "passes", "shifts", "backups", "matches", "table"} {
		rows[0] = append(rows[0], p.Word("count."+name))
	}
	for _, r := range results {
		row := []string{p.runnerName(r.Search)}
		for _, value := range r.values() {
			row = append(row, grouped(value))
		}
		rows = append(rows, row)
	}
	out.Table(document.TableOf(document.Figures, rows...))
	out.Paragraph(p.matchList(positions, results[0].Matches))
	out.Paragraph(p.verdict(results))
	return out.Close()
}

func (r result) values() []int64 {
	return []int64{r.Comparisons, r.Counts.Passes(), r.Shifts, r.Backups, r.Matches, int64(r.TableComparisons())}
}

// run counts the kth search, and hands each match to found until that declines.
func (d Document) run(ctx context.Context, searches []*algo.Search, k int, found func(at int) bool) (result, error) {
	goesOn, n := pace.Watcher(ctx, d.Progress), searches[k].Text().Len()
	counts, _ := searches[k].CountWhile(func(e algo.Event) bool {
		return (e.Kind != algo.Match || found(e.Offset())) && goesOn(k*n+e.I, len(searches)*n)
	})
	return result{searches[k], counts}, ctx.Err()
}

func (p *painter) matchList(positions []int, total int64) string {
	if total == 0 {
		return p.Word("search.none")
	}
	var listed []string
	for _, at := range positions {
		listed = append(listed, p.Position(at))
	}
	if total > int64(len(listed)) {
		listed = append(listed, p.Glyphs.Cut)
	}
	return p.Say("verdict.positions", args{"list": p.List(listed...), "base": p.Position(0)})
}

func (p *painter) writeComparisonCSV(w io.Writer, results []result, positions []int) error {
	rows := [][]string{{"algorithm", "comparisons", "passes", "shifts", "backups", "matches", "table_comparisons", "first_match", "pattern"}}
	first := ""
	if len(positions) > 0 {
		first = strconv.Itoa(positions[0])
	}
	for _, r := range results {
		row := []string{r.Options().Algorithm.String()}
		for _, value := range r.values() {
			row = append(row, strconv.FormatInt(value, 10))
		}
		rows = append(rows, append(row, first, document.SpreadsheetText(p.Glyphs.Safe(r.Pattern().String()))))
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// writeComparisonJSON writes matches as they are found: there may be millions.
func (d Document) writeComparisonJSON(ctx context.Context, w io.Writer, searches []*algo.Search) error {
	out := bufio.NewWriterSize(w, 32<<10)
	fmt.Fprintf(out, `{"version":%d,"results":[`, jsonVersion)
	for k, search := range searches {
		fmt.Fprintf(out, `%s{"algorithm":"%s","matches":[`, pick(k > 0, ",", ""), search.Options().Algorithm)
		separator := ""
		r, err := d.run(ctx, searches, k, func(at int) bool {
			_, err := out.WriteString(separator + strconv.Itoa(at))
			separator = ","
			return err == nil
		})
		if err != nil {
			return err
		}
		if _, err := fmt.Fprintf(out, `],"comparisons":%d,"passes":%d,"shifts":%d,"backups":%d,"table_comparisons":%d}`,
			r.Comparisons, r.Counts.Passes(), r.Shifts, r.Backups, r.TableComparisons()); err != nil {
			return err
		}
	}
	fmt.Fprintln(out, "]}")
	return out.Flush()
}
