package render

import (
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/input"
	"kmpviz/internal/test/fixture"
)

// But for their spelling, the frames are those of the strings in lower case.
func TestIgnoringCaseChangesOnlyTheSpelling(t *testing.T) {
	const text, pattern = "aABAbaaBAAbcaBaABCxAb", "AbaABc"
	for _, view := range Views() {
		for _, algorithm := range algo.Algorithms() {
			options := algo.Options{Algorithm: algorithm, All: true}
			exact := fixture.Search(text, strings.ToLower(pattern), options)
			mixed := NewScene(view, algo.NewSearch(exact.Text(), input.IgnoringCase(fixture.Search("", pattern, options).Pattern()), options))
			lower := NewScene(view, fixture.Search(strings.ToLower(text), strings.ToLower(pattern), options))
			for step := range stepsOf(lower) {
				o := Options{Width: 130, Height: 45, Why: true}
				got, want := mixed.Frame(step, o), lower.Frame(step, o)
				if !strings.EqualFold(got.Styled(), want.Styled()) || view != Compare && got.String() == want.String() {
					t.Fatalf("%s, %s, step %d: got\n%s\nwant, but for case\n%s", view, algorithm, step, got, want)
				}
			}
		}
	}
}
