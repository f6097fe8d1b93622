package check

import (
	"io"

	"kmpviz/internal/report/document"
)

// WriteJSON writes the result for a program to read.
func (r Result) WriteJSON(w io.Writer) error {
	report := struct {
		Version    int        `json:"version"`
		Correct    bool       `json:"correct"`
		Matches    []identity `json:"matches,omitempty"`
		Closest    *identity  `json:"closest,omitempty"`
		FirstWrong *int       `json:"first_wrong,omitempty"`
		Expected   []int      `json:"expected,omitempty"`
		AlsoClose  *identity  `json:"also_close,omitempty"`
		Pattern    string     `json:"pattern,omitempty"`
	}{Version: 1, Correct: r.IsRight()}
	for _, k := range r.right {
		report.Matches = append(report.Matches, k.identity())
	}
	if !report.Correct {
		report.Closest, report.FirstWrong, report.Expected = new(r.closest.identity()), new(r.firstWrong(r.closest)), r.closest.values
	}
	if r.alsoClose.row != nil {
		report.AlsoClose = new(r.alsoClose.identity())
	}
	if !r.isLiteral {
		report.Pattern = r.pattern.String()
	}
	return document.WriteJSON(w, report)
}
