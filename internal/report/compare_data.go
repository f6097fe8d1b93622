package report

import (
	"bufio"
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/report/document"
	"kmpviz/internal/report/pace"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
)

// WriteCSV writes a row for each search. The columns about hashes are there
// only if some search hashes.
func (c Comparison) WriteCSV(ctx context.Context, w io.Writer, n notation.Notation) error {
	results, positions, err := c.runAll(ctx)
	if err != nil {
		return err
	}

	firstMatch := ""
	if len(positions) > 0 {
		firstMatch = strconv.Itoa(positions[0])
	}

	header := []string{
		"algorithm", "comparisons", "passes", "shifts", "backups", "matches",
		"table_comparisons", "first_match", "pattern",
	}
	hasHashes := slices.ContainsFunc(results, narrate.Result.Hashes)
	if hasHashes {
		header = append(header, "hash_tests", "false_hits")
	}

	rows := [][]string{header}
	for _, r := range results {
		row := []string{
			r.Options().Algorithm.String(),
			decimal(r.Comparisons),
			decimal(r.Counts.Passes()),
			decimal(r.Shifts),
			decimal(r.Backups),
			decimal(r.Matches),
			strconv.Itoa(r.TableComparisons()),
			firstMatch,
			document.SpreadsheetText(n.Glyphs.Safe(r.Pattern().String())),
		}
		if hasHashes {
			row = append(row, decimal(r.HashTests), decimal(r.FalseHits))
		}
		rows = append(rows, row)
	}
	return csv.NewWriter(w).WriteAll(rows)
}

func decimal(count int64) string { return strconv.FormatInt(count, 10) }

// WriteJSON writes each search's matches and counts. There may be millions of
// matches, so it writes them as they are found, and not through encoding/json.
func (c Comparison) WriteJSON(ctx context.Context, w io.Writer) error {
	out := bufio.NewWriterSize(w, streamBufferSize)

	fmt.Fprintf(out, `{"version":%d,"results":[`, document.JSONVersion)
	for k := range c.Searches {
		if err := c.writeResultJSON(ctx, out, k); err != nil {
			return err
		}
	}
	fmt.Fprintln(out, "]}")

	return out.Flush()
}

// writeResultJSON runs the kth search, and writes it as an item of a list.
func (c Comparison) writeResultJSON(ctx context.Context, out *bufio.Writer, k int) error {
	fmt.Fprintf(out, `%s{"algorithm":"%s","matches":[`, comma(k), c.Searches[k].Options().Algorithm)

	written := 0
	r, err := c.run(ctx, k, func(at int) bool {
		_, err := out.WriteString(comma(written) + strconv.Itoa(at))
		written++
		return err == nil
	})
	if err != nil {
		return err
	}

	fmt.Fprintf(out, `],"comparisons":%d,"passes":%d`, r.Comparisons, r.Counts.Passes())
	fmt.Fprintf(out, `,"shifts":%d,"backups":%d`, r.Shifts, r.Backups)
	fmt.Fprintf(out, `,"table_comparisons":%d`, r.TableComparisons())
	if r.Hashes() {
		hash := r.RollingHash()
		fmt.Fprintf(out, `,"hash_tests":%d,"false_hits":%d`, r.HashTests, r.FalseHits)
		fmt.Fprintf(out, `,"base":%d,"modulus":%d`, hash.Base, hash.Modulus)
	}

	// A buffer keeps its first error, so this reports the failure of any write above.
	return out.WriteByte('}')
}

// run counts the kth search. It calls onMatch with each match's position, and
// stops early if that returns false.
func (c Comparison) run(ctx context.Context, k int, onMatch func(at int) bool) (narrate.Result, error) {
	search := c.Searches[k]
	shouldGoOn := pace.Watcher(ctx, c.Progress)

	// Progress is measured in characters, over all the searches.
	doneBefore := k * search.Text().Len()
	total := len(c.Searches) * search.Text().Len()

	counts, _ := search.CountWhile(func(e algo.Event) bool {
		if e.Kind == algo.Match && !onMatch(e.Offset()) {
			return false
		}
		return shouldGoOn(doneBefore+e.I, total)
	})
	return narrate.Result{Search: search, Counts: counts}, ctx.Err()
}
