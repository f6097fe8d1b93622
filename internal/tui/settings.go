package tui

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/store"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/words/code"
	"kmpviz/internal/words/notation"
)

// Settings are what all screens share. A change made on one holds on the others.
// The methods in choices.go also save it.
type Settings struct {
	Width, Height int // 0 until the terminal has told its size
	Language      language.Tag
	Book          Book
	Convention    algo.Convention // the user's own, for scenes that name none
	Style         code.Style      // likewise, of the code
	ASCII         bool
	Theme         Theme
	Motion        bool // whether things slide into place

	Memory store.Store
}

// A Book is how much is known of the user's textbook.
type Book uint8

// What may be known.
const (
	BookUnasked Book = iota
	BookNotSure      // the user was asked, and didn't know
	BookKnown        // it has the convention in the settings
)

// A Theme says what background the colours must suit.
type Theme uint8

// The themes, numbered as in package model.
const (
	AutoTheme Theme = iota
	DarkTheme
	LightTheme
)

// Themes returns every theme.
func Themes() []Theme { return []Theme{AutoTheme, DarkTheme, LightTheme} }

func (t Theme) String() string {
	return [...]string{AutoTheme: "auto", DarkTheme: "dark", LightTheme: "light"}[t]
}

// Display returns the size and the notation to draw with.
func (s *Settings) Display() screen.Display { return s.DisplayIn(s.Convention) }

// DisplayIn is [Settings.Display] in another convention than the user's own.
func (s *Settings) DisplayIn(convention algo.Convention) screen.Display {
	return screen.Display{
		Notation: notation.New(s.Language, s.ASCII, convention),
		Width:    s.Width,
		Height:   s.Height,
	}
}

// NextLanguage changes to the language after the current one.
func (s *Settings) NextLanguage() { s.ChooseLanguage(After(s.Language, locale.Languages())) }

// PressCommonKey acts on one of [keys.Common], and ignores any other key.
func (s *Settings) PressCommonKey(msg tea.KeyMsg) Request {
	switch {
	case key.Matches(msg, keys.Quit):
		return Quit{}
	case key.Matches(msg, keys.Language):
		s.NextLanguage()
	case key.Matches(msg, keys.Marks):
		s.ChooseASCII(!s.ASCII)
	}
	return nil
}

// After returns the choice that follows the current one, going round at the end.
func After[Choice comparable](current Choice, all []Choice) Choice { return Along(current, all, +1) }

// Along is [After] for 1, and returns the choice before for -1.
func Along[Choice comparable](current Choice, all []Choice, by int) Choice {
	return all[(slices.Index(all, current)+by+len(all))%len(all)]
}
