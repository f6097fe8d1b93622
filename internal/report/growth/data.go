package growth

import (
	"encoding/csv"
	"io"
	"strconv"

	"kmpviz/internal/report/document"
	"kmpviz/internal/words/notation"
)

// WriteCSV writes a row for each algorithm and length. If an algorithm hashes,
// every row has two more columns at its end.
func (s *Study) WriteCSV(w io.Writer, n notation.Notation) error {
	_, hasHashColumns := s.hashingSeries()
	source := document.SpreadsheetText(n.Glyphs.Safe(s.Source))

	header := []string{"algorithm", "n", "m", "comparisons", "shifts", "backups", "matches", "source"}
	if hasHashColumns {
		header = append(header, "hash_tests", "false_hits")
	}

	rows := [][]string{header}
	for _, measured := range s.series {
		for k, counts := range measured.counts {
			row := []string{
				measured.algorithm.String(),
				strconv.Itoa(s.lengths[k]),
				strconv.Itoa(s.Pattern.Len()),
				decimal(counts.Comparisons),
				decimal(counts.Shifts),
				decimal(counts.Backups),
				decimal(counts.Matches),
				source,
			}
			if hasHashColumns {
				row = append(row, decimal(counts.HashTests), decimal(counts.FalseHits))
			}
			rows = append(rows, row)
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}

func decimal(count int64) string { return strconv.FormatInt(count, 10) }

type jsonStudy struct {
	Version int          `json:"version"`
	Source  string       `json:"source"`
	Pattern string       `json:"pattern"`
	Lengths []int        `json:"n"`
	Series  []jsonSeries `json:"series"`
}

// A jsonSeries has one entry in each list for each of the study's lengths.
type jsonSeries struct {
	Algorithm   string  `json:"algorithm"`
	Comparisons []int64 `json:"comparisons"`
	Shifts      []int64 `json:"shifts"`
	HashTests   []int64 `json:"hash_tests,omitempty"`
	FalseHits   []int64 `json:"false_hits,omitempty"`
}

// WriteJSON writes a series of counts for each algorithm.
func (s *Study) WriteJSON(w io.Writer) error {
	study := jsonStudy{
		Version: document.JSONVersion,
		Source:  s.Source,
		Pattern: s.Pattern.String(),
		Lengths: s.lengths,
	}
	for _, measured := range s.series {
		study.Series = append(study.Series, measured.toJSON())
	}
	return document.WriteJSON(w, study)
}

func (s series) toJSON() jsonSeries {
	lists := jsonSeries{Algorithm: s.algorithm.String()}
	for _, counts := range s.counts {
		lists.Comparisons = append(lists.Comparisons, counts.Comparisons)
		lists.Shifts = append(lists.Shifts, counts.Shifts)
		if s.hashes() {
			lists.HashTests = append(lists.HashTests, counts.HashTests)
			lists.FalseHits = append(lists.FalseHits, counts.FalseHits)
		}
	}
	return lists
}
