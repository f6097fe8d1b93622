package explain

import (
	"io"

	"kmpviz/internal/judge"
	"kmpviz/internal/judge/output"
	"kmpviz/internal/report/document"
)

type failureJSON struct {
	Kind     string `json:"kind"`
	Text     string `json:"text,omitempty"`
	Pattern  string `json:"pattern"`
	Expected []int  `json:"expected,omitzero"`
	Got      []int  `json:"got,omitzero"`
	Stderr   string `json:"stderr,omitempty"`
}

type tableJSON struct {
	Convention string `json:"convention"`
	Kind       string `json:"kind"`
}

type assumedJSON struct {
	Search  string      `json:"search,omitempty"`
	Base    *int        `json:"base,omitempty"`
	NoMatch *string     `json:"no_match,omitempty"`
	Tables  []tableJSON `json:"tables,omitempty"`
	Prompt  string      `json:"prompt,omitempty"`
	Ignored []string    `json:"ignored,omitempty"`
}

// WriteJSON writes the report for a program to read.
func (r Report) WriteJSON(w io.Writer) error {
	return document.WriteJSON(w, struct {
		Version   int          `json:"version"`
		Correct   bool         `json:"correct"`
		Cases     int          `json:"cases"`
		Failure   *failureJSON `json:"failure,omitempty"`
		Diagnosis string       `json:"diagnosis,omitempty"`
		Assumed   *assumedJSON `json:"assumed,omitempty"`
	}{1, r.Failure == nil, r.Cases, r.failureJSON(), r.Diagnosis.String(), r.assumedJSON()})
}

func (r Report) failureJSON() *failureJSON {
	f := r.Failure
	if f == nil {
		return nil
	}
	failure := &failureJSON{Kind: f.Kind.String(), Pattern: f.Pattern}
	if r.Template.HasText() {
		failure.Text = f.Text
	}
	if r.Format != nil {
		failure.Expected = append([]int{}, f.Expected...) // an empty list is not left out
	}
	if f.Kind == judge.Wrong || f.Kind == judge.Slow {
		failure.Got = append([]int{}, f.Got...)
	} else {
		failure.Stderr = f.Run.Stderr
	}
	return failure
}

func (r Report) assumedJSON() *assumedJSON {
	f := r.Format
	if f == nil {
		return nil
	}
	assumed := &assumedJSON{Search: f.Search.String(), Prompt: f.Prompt, Ignored: f.Ignored}
	if f.Search.HasPositions() {
		assumed.Base = &f.Base
	}
	if f.Search != output.NoSearch {
		assumed.NoMatch = new(f.NoMatch.String())
	}
	for _, table := range f.Tables {
		assumed.Tables = append(assumed.Tables, tableJSON{r.notationOf(table).Convention.String(), table.Kind.String()})
	}
	return assumed
}
