package tui

// This file has the choices that are saved when they are made on screen.

import (
	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/store"
	"kmpviz/internal/words/code"
)

// ChooseLanguage sets the language of the screens.
func (s *Settings) ChooseLanguage(tag language.Tag) {
	s.Language = tag
	s.Memory.ChangeSettings(func(saved *store.Settings) { saved.Language = tag.String() })
}

// ChooseBook takes the convention of the user's book, or nil if they are not sure of it.
func (s *Settings) ChooseBook(convention *algo.Convention) {
	s.UseBook(convention)

	name := store.NotSure
	if convention != nil {
		name = convention.String()
	}
	s.Memory.ChangeSettings(func(saved *store.Settings) { saved.Book = name })
}

// UseBook is [Settings.ChooseBook] without saving.
func (s *Settings) UseBook(convention *algo.Convention) {
	if convention == nil {
		s.Book = BookNotSure
		s.Convention = algo.PMT
		return
	}

	s.Book = BookKnown
	s.Convention = *convention
}

// KnownBook returns the convention of the user's book, or nil if that isn't known.
func (s *Settings) KnownBook() *algo.Convention {
	if s.Book != BookKnown {
		return nil
	}
	return new(s.Convention)
}

// ChooseCode sets the language of the code.
func (s *Settings) ChooseCode(language code.Language) {
	s.Style.Language = language
	s.Memory.ChangeSettings(func(saved *store.Settings) { saved.Code = language.String() })
}

// ChooseTheme sets the colours.
func (s *Settings) ChooseTheme(theme Theme) {
	s.Theme = theme
	s.Memory.ChangeSettings(func(saved *store.Settings) { saved.Theme = theme.String() })
}

// ChooseASCII sets whether lines and arrows are drawn in ASCII.
func (s *Settings) ChooseASCII(isASCII bool) {
	s.ASCII = isASCII
	s.Memory.ChangeSettings(func(saved *store.Settings) { saved.ASCII = &isASCII })
}

// Forget removes all that is saved. The screens keep their look until the program
// ends, so that the user can still read them.
func (s *Settings) Forget() error {
	s.Book = BookUnasked
	s.Convention = algo.PMT
	s.Style.Language = code.Pseudocode
	return s.Memory.Forget()
}
