package report

import (
	"bufio"
	"cmp"
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/report/document"
	"kmpviz/internal/report/pace"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
)

// matchesListed is how many positions a comparison for people lists.
const matchesListed = 10

// A Comparison is searches of one text for one pattern, to set side by side.
type Comparison struct {
	Searches []*algo.Search
	Progress func(share float64) // may be nil
}

// runAll returns every result, and the first few positions found.
func (c Comparison) runAll(ctx context.Context) (results []narrate.Result, positions []int, err error) {
	for k := range c.Searches {
		r, err := c.run(ctx, k, func(at int) bool {
			if k == 0 && len(positions) < matchesListed {
				positions = append(positions, at)
			}
			return true
		})
		if err != nil {
			return nil, nil, err
		}
		results = append(results, r)
	}
	return results, positions, nil
}

// Write writes the counts, the matches and the verdict.
func (c Comparison) Write(ctx context.Context, out document.Writer, n notation.Notation) error {
	results, positions, err := c.runAll(ctx)
	if err != nil {
		return err
	}
	rows := [][]string{{n.Word("count.algorithm")}}
	for _, name := range []string{"comparisons", "passes", "shifts", "backups", "matches", "table"} {
		rows[0] = append(rows[0], n.Word("count."+name))
	}
	for _, r := range results {
		row := []string{n.Runner(r.Search)}
		for _, value := range figures(r) {
			row = append(row, locale.Grouped(value))
		}
		if r.Hashes() { // a column of their own would not fit in 80
			row[1] = n.Say("rolling.cell", locale.Args{"comparisons": row[1], "tests": locale.Grouped(r.HashTests)})
		}
		rows = append(rows, row)
	}
	out.Table(document.TableOf(document.Figures, rows...))
	out.Paragraph(narrate.Matches(n, positions, results[0].Matches))
	out.Paragraph(narrate.Verdict(n, results).String())
	if notes := otherCounts(ctx, n, results); notes != "" && ctx.Err() == nil {
		out.Paragraph(notes)
	}
	return cmp.Or(out.Close(), ctx.Err())
}

// otherCounts says where the table's figures are not what a reader may take them for.
func otherCounts(ctx context.Context, n notation.Notation, results []narrate.Result) string {
	var notes []string
	if slices.ContainsFunc(results, narrate.Result.BuildsNext) {
		notes = append(notes, narrate.NextByTheBook(n, results[0].Pattern()))
	}
	for _, r := range results {
		switch {
		case !profile.Of(r.Search).Compares():
			notes = append(notes, n.Word("verdict.dfa"))
		case r.Hashes():
			notes = append(notes, narrate.FalseHits(n, r))
		case narrate.CountsTurns(n, r):
			notes = append(notes, narrate.SearchByTheBook(n, r, lastPass(ctx, r.Search)))
		}
	}
	return n.Sentences(notes...)
}

func lastPass(ctx context.Context, search *algo.Search) (last algo.Pass) {
	goesOn := pace.Watcher(ctx, nil)
	for last = range search.Passes() {
		if !goesOn(1, 1) {
			break
		}
	}
	return last
}

func figures(r narrate.Result) []int64 {
	return []int64{r.Comparisons, r.Counts.Passes(), r.Shifts, r.Backups, r.Matches, int64(r.TableComparisons())}
}

// run counts the kth search, and hands each match to found until that declines.
func (c Comparison) run(ctx context.Context, k int, found func(at int) bool) (narrate.Result, error) {
	search := c.Searches[k]
	goesOn, n := pace.Watcher(ctx, c.Progress), search.Text().Len()
	counts, _ := search.CountWhile(func(e algo.Event) bool {
		return (e.Kind != algo.Match || found(e.Offset())) && goesOn(k*n+e.I, len(c.Searches)*n)
	})
	return narrate.Result{Search: search, Counts: counts}, ctx.Err()
}

// WriteCSV writes a row for each search.
func (c Comparison) WriteCSV(ctx context.Context, w io.Writer, n notation.Notation) error {
	results, positions, err := c.runAll(ctx)
	if err != nil {
		return err
	}
	rows := [][]string{{"algorithm", "comparisons", "passes", "shifts", "backups", "matches", "table_comparisons", "first_match", "pattern"}}
	hashes, first := slices.ContainsFunc(results, narrate.Result.Hashes), ""
	if hashes {
		rows[0] = append(rows[0], "hash_tests", "false_hits")
	}
	if len(positions) > 0 {
		first = strconv.Itoa(positions[0])
	}
	for _, r := range results {
		row := []string{r.Options().Algorithm.String()}
		for _, value := range figures(r) {
			row = append(row, strconv.FormatInt(value, 10))
		}
		if row = append(row, first, document.SpreadsheetText(n.Glyphs.Safe(r.Pattern().String()))); hashes {
			row = append(row, strconv.FormatInt(r.HashTests, 10), strconv.FormatInt(r.FalseHits, 10))
		}
		rows = append(rows, row)
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// WriteJSON writes matches as they are found: there may be millions.
func (c Comparison) WriteJSON(ctx context.Context, w io.Writer) error {
	out := bufio.NewWriterSize(w, 32<<10)
	fmt.Fprintf(out, `{"version":%d,"results":[`, jsonVersion)
	for k, search := range c.Searches {
		fmt.Fprintf(out, `%s{"algorithm":"%s","matches":[`, comma(k), search.Options().Algorithm)
		separator := ""
		r, err := c.run(ctx, k, func(at int) bool {
			_, err := out.WriteString(separator + strconv.Itoa(at))
			separator = ","
			return err == nil
		})
		if err != nil {
			return err
		}
		if _, err := fmt.Fprintf(out, `],"comparisons":%d,"passes":%d,"shifts":%d,"backups":%d,"table_comparisons":%d%s}`,
			r.Comparisons, r.Counts.Passes(), r.Shifts, r.Backups, r.TableComparisons(), hashFields(r)); err != nil {
			return err
		}
	}
	fmt.Fprintln(out, "]}")
	return out.Flush()
}

func hashFields(r narrate.Result) string {
	if !r.Hashes() {
		return ""
	}
	hash := r.RollingHash()
	return fmt.Sprintf(`,"hash_tests":%d,"false_hits":%d,"base":%d,"modulus":%d`, r.HashTests, r.FalseHits, hash.Base, hash.Modulus)
}
