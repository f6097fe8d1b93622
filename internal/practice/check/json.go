package check

import (
	"io"

	"kmpviz/internal/report/document"
)

// A resultJSON is a [Result] as programs read it. Its keys are promised.
type resultJSON struct {
	Version    int       `json:"version"`
	Correct    bool      `json:"correct"`
	Matches    []rowJSON `json:"matches,omitempty"`
	Closest    *rowJSON  `json:"closest,omitempty"`
	FirstWrong *int      `json:"first_wrong,omitempty"` // a pointer, so that column 0 is written
	Expected   []int     `json:"expected,omitempty"`
	AlsoClose  *rowJSON  `json:"also_close,omitempty"`
	Pattern    string    `json:"pattern,omitempty"` // set if the pattern was tidied
}

// A rowJSON names a row.
type rowJSON struct {
	Convention string `json:"convention,omitempty"` // of a table
	Kind       string `json:"kind"`
	Table      string `json:"table,omitempty"` // that a row of shifts comes from
	Char       string `json:"char,omitempty"`  // of a row of the DFA
}

// WriteJSON writes the result for a program to read.
func (r Result) WriteJSON(w io.Writer) error {
	report := resultJSON{Version: document.JSONVersion, Correct: r.IsRight()}
	for _, k := range r.matches {
		report.Matches = append(report.Matches, k.toJSON())
	}

	if !r.IsRight() {
		report.Closest = new(r.closest.toJSON())
		report.FirstWrong = new(r.firstWrong(r.closest))
		report.Expected = r.closest.values
	}
	if r.alsoClose != nil {
		report.AlsoClose = new(r.alsoClose.toJSON())
	}
	if r.isTidied {
		report.Pattern = r.pattern.String()
	}

	return document.WriteJSON(w, report)
}
