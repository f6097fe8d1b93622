package model

import (
	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/store"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/lessonscreen"
	"kmpviz/internal/tui/player"
	"kmpviz/internal/tui/quizscreen"
	"kmpviz/internal/words/code"
)

// newSettings returns those that the options give. If the user's own are remembered, they
// take the place of all that the options don't override.
func newSettings(o Options) *tui.Settings {
	settings := &tui.Settings{Convention: o.Convention, ASCII: o.ASCII, Theme: tui.Theme(o.Theme)}
	settings.Style = code.Style{Language: code.Language(o.Code), Loop: code.Loop(o.Loop)}
	settings.Language, _ = locale.Match(o.Language)
	if o.Overrides.Convention {
		settings.Book = tui.BookKnown
	}

	if o.Remember {
		settings.Memory = store.Open(store.UsualFolders())
		recall(settings, o)
	}
	return settings
}

// recall passes over a name that it doesn't know, as it does over a setting that was never chosen.
func recall(settings *tui.Settings, o Options) {
	saved := settings.Memory.Settings()

	if tag, isKnown := locale.Parse(saved.Language); isKnown && !o.Overrides.Language {
		settings.Language = tag
	}
	if language, err := code.LanguageNamed(saved.Code); err == nil && !o.Overrides.Code {
		settings.Style.Language = language
	}
	if theme, err := input.ChoiceByName(saved.Theme, tui.Themes()); err == nil && !o.Overrides.Theme {
		settings.Theme = theme
	}
	if saved.ASCII != nil && !o.choosesMarks() {
		settings.ASCII = *saved.ASCII
	}

	switch convention, isKnown := algo.ParseConvention(saved.Book); {
	case o.Overrides.Convention:
	case isKnown:
		settings.UseBook(&convention)
	case saved.Book == store.NotSure:
		settings.UseBook(nil)
	}
}

// firstScreen returns the one that the options ask for.
func (a *app) firstScreen(o Options) tui.Screen {
	if len(o.Lesson.Scenes) == 0 {
		o.Lesson, _ = examples.Named(examples.Names()[0])
	}

	switch {
	case o.Start == AtHome:
		return a.home
	case o.Start == InCourse:
		return lessonscreen.OpenCourse(a.settings)
	case o.Quiz != nil:
		return a.quizScreen(o)
	case o.Lecture:
		return lessonscreen.New(a.settings, o.Lesson, max(o.Scene-1, 0))
	default:
		p := player.New(a.settings)
		p.LoadExample(o.Lesson)
		return p
	}
}

func (a *app) quizScreen(o Options) tui.Screen {
	set := quiz.Set{Seed: o.Quiz.Seed, Convention: o.Quiz.Convention, Kinds: o.QuizKinds, Count: o.QuizLength}
	if o.Quiz.Adapts {
		return quizscreen.Practice(a.settings, set)
	}
	return quizscreen.Seeded(a.settings, set)
}
