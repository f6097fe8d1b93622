package report

import (
	"bufio"
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/report/document"
	"kmpviz/internal/report/pace"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
)

// WriteCSV writes a row for each search. The columns about hashes are there
// only if some search hashes.
func (c Comparison) WriteCSV(ctx context.Context, w io.Writer, n notation.Notation) error {
	standings, err := c.runAll(ctx)
	if err != nil {
		return err
	}
	results := narrate.Results(standings)

	firstMatch := ""
	if positions := firstMatches(standings); len(positions) > 0 {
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
	tally := newShiftTally(c.Searches[k].Pattern().Len())
	r, err := c.run(ctx, k, func(e algo.Event) bool {
		tally.add(e)
		if e.Kind != algo.Match {
			return true
		}

		_, err := out.WriteString(comma(written) + strconv.Itoa(e.Offset()))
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
	tally.writeJSON(out)

	// A buffer keeps its first error, so this reports the failure of any write above.
	return out.WriteByte('}')
}

// A shiftTally sums up shifts and matches as they go by.
type shiftTally struct {
	m        int
	counts   []int64 // of shifts, by length
	disjoint int64   // the matches that overlap none counted before them
	freeFrom int     // where the last of those ends
}

func newShiftTally(m int) *shiftTally { return &shiftTally{m: m, counts: make([]int64, m+2)} }

func (t *shiftTally) add(e algo.Event) {
	switch {
	case e.Kind == algo.Shift:
		t.counts[e.By]++
	case e.Kind == algo.Match && e.Offset() >= t.freeFrom:
		t.disjoint++
		t.freeFrom = e.Offset() + t.m
	}
}

func (t *shiftTally) writeJSON(out *bufio.Writer) {
	var lengths []string
	var skipped int64
	for length, count := range t.counts {
		if count > 0 {
			lengths = append(lengths, fmt.Sprintf(`{"length":%d,"count":%d}`, length, count))
			skipped += count * int64(length-1)
		}
	}

	fmt.Fprintf(out, `,"shift_lengths":[%s]`, strings.Join(lengths, ","))
	fmt.Fprintf(out, `,"skipped":%d,"disjoint_matches":%d`, skipped, t.disjoint)
}

// run counts the kth search. It shows watch each shift and match, and stops early
// if that returns false.
func (c Comparison) run(ctx context.Context, k int, watch func(algo.Event) bool) (narrate.Result, error) {
	search := c.Searches[k]
	shouldGoOn := pace.Watcher(ctx, c.Progress)

	// Progress is measured in characters, over all the searches.
	doneBefore := k * search.Text().Len()
	total := len(c.Searches) * search.Text().Len()

	counts, _ := search.CountWhile(func(e algo.Event) bool {
		return watch(e) && shouldGoOn(doneBefore+e.I, total)
	})
	return narrate.Result{Search: search, Counts: counts}, ctx.Err()
}
