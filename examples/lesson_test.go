package examples

import (
	"slices"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
	"kmpviz/render"
)

func TestASceneWithNoTextHasAnEmptyOne(t *testing.T) {
	pattern := fixture.Pattern("abaabc")

	for _, view := range render.Views() {
		got := Scene{Pattern: pattern, View: view}.Render().Frame(3, render.Options{})
		want := Scene{Text: algo.NewText(""), Pattern: pattern, View: view}.Render().Frame(3, render.Options{})
		if got.String() != want.String() {
			t.Errorf("%s:\n%s", view, got)
		}
	}
}

func TestWhoRaces(t *testing.T) {
	for _, c := range []struct {
		own           algo.Algorithm
		runners, want []algo.Algorithm
	}{
		{algo.Sunday, nil, []algo.Algorithm{algo.Naive, algo.Sunday}},
		{algo.Naive, nil, []algo.Algorithm{algo.Naive, algo.KMP}},
		{algo.Naive, []algo.Algorithm{algo.DFA, algo.Sunday}, []algo.Algorithm{algo.DFA, algo.Sunday}},
	} {
		scene := Scene{
			Pattern: fixture.Pattern("ab"),
			Options: algo.Options{Algorithm: c.own, All: true},
			View:    render.Compare,
			Runners: c.runners,
		}

		var got []algo.Algorithm
		for _, search := range scene.Searches() {
			got = append(got, search.Options().Algorithm)
			if !search.Options().All {
				t.Errorf("%s has lost the scene's options", search.Options().Algorithm)
			}
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s with %v: got %v, want %v", c.own, c.runners, got, c.want)
		}
	}
}

func TestProseFallsBackInOrder(t *testing.T) {
	var (
		en   = language.English
		hans = language.SimplifiedChinese
		hant = language.TraditionalChinese
	)

	for reader, order := range map[string][]language.Tag{
		"en-GB": {en, language.Und, hans, hant},
		"fr":    {en, language.Und, hans, hant},
		"zh-CN": {hans, language.Und, hant, en},
		"zh-TW": {hant, language.Und, hans, en},
	} {
		prose := Prose{}
		if got := prose.In(language.MustParse(reader)); got != "" {
			t.Errorf("with no wording, %s gets %q", reader, got)
		}

		// Each wording that is added suits the reader better than the last.
		for _, tag := range slices.Backward(order) {
			prose[tag] = tag.String()
			if got := prose.In(language.MustParse(reader)); got != tag.String() {
				t.Errorf("from %v, %s gets %s", prose, reader, got)
			}
		}
	}
}
