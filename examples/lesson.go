// Package examples holds the built-in examples and lessons, and reads lesson
// files. An example is a lesson with one scene.
package examples

import (
	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/lesson"
	"kmpviz/internal/locale"
	"kmpviz/internal/unlisted"
	"kmpviz/internal/views/roster"
	"kmpviz/render"
)

// A Lesson is scenes to play one after another.
type Lesson struct {
	Name        string // of a built-in one
	Title, Note Prose
	Scenes      []Scene
	// Notices say how files were read, where the reader should know.
	Notices []error
}

// A Scene is a search, and how to show it.
type Scene struct {
	Title, Note Prose
	Text        *algo.Text // nil is the same as empty
	Pattern     *algo.Pattern
	Options     algo.Options
	View        render.View
	// Runners race in the Compare view. If there are none, naive search races
	// the scene's algorithm, or KMP if that is naive too.
	Runners []algo.Algorithm
	// Convention is nil where the reader's own will do.
	Convention *algo.Convention
	// Step is where the scene opens. LastStep, unless it is 0, is where a
	// lesson moves on to the next scene.
	Step, LastStep int64

	directions // which only a lesson file can give
}

type directions = unlisted.Field[lesson.Directions]

// NeedsText reports whether the scene's view has nothing to show without a text.
func (s Scene) NeedsText() bool { return roster.Of(s.View).Text == roster.RequiresText }

// Search returns the scene's search.
func (s Scene) Search() *algo.Search { return algo.NewSearch(s.Text, s.Pattern, s.Options) }

// Race returns a search for each runner.
func (s Scene) Race() []*algo.Search {
	runners := s.Runners
	if len(runners) == 0 {
		runners = []algo.Algorithm{algo.Naive, s.Options.Algorithm}
		if s.Options.Algorithm == algo.Naive {
			runners[1] = algo.KMP
		}
	}
	var searches []*algo.Search
	for _, runner := range runners {
		s.Options.Algorithm = runner
		searches = append(searches, s.Search())
	}
	return searches
}

// Render returns the scene ready to draw.
func (s Scene) Render() render.Scene {
	if s.View == render.Compare {
		race := s.Race()
		return render.NewScene(s.View, race[0], race[1:]...)
	}
	return render.NewScene(s.View, s.Search())
}

// Prose is a title or a note in one or more languages. What is under
// [language.Und] serves for all.
type Prose map[language.Tag]string

// In returns the wording that best suits a reader: in their language, in the
// other Chinese script, in English, or in whatever there is.
func (p Prose) In(tag language.Tag) string {
	tag, _ = locale.Match(tag)
	choices := []language.Tag{tag, language.Und}
	if tag != language.English {
		choices = append(choices, language.SimplifiedChinese, language.TraditionalChinese)
	}
	for _, choice := range append(choices, locale.Languages()...) {
		if text, ok := p[choice]; ok {
			return text
		}
	}
	return ""
}
