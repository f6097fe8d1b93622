package home

import (
	"cmp"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/words/code"
)

// A setting is a row of the settings screen.
type setting int

const (
	languageSetting setting = iota
	bookSetting
	codeSetting
	themeSetting
	marksSetting
	forgetting
	settingCount
)

// settingsScreen lists the settings, and says where they are saved.
type settingsScreen struct {
	*dialog.Screen
	settings *tui.Settings
	list     *dialog.List
	onForget func() // drops what only this run remembers
}

func newSettings(settings *tui.Settings, onForget func()) *settingsScreen {
	s := &settingsScreen{settings: settings, onForget: onForget}

	s.list = dialog.NewList(settings.Display(), dialog.Menu{
		Title: dialog.Titled("home.settings"),
		Count: int(settingCount),
		Entry: func(d screen.Display, k int) screen.MenuRow { return s.row(d, setting(k)) },
		After: s.drawFiles,
		Hints: func(d screen.Display) []screen.Hint {
			return []screen.Hint{hint(d.Glyphs.KeysUp, "choose"), hint("Enter", "change"), hint("Esc", "home")}
		},
	})
	s.Screen = dialog.NewScreen(settings, s.list, s.act)
	return s
}

// Update lets the arrows across change a setting, as people expect of them.
func (s *settingsScreen) Update(msg tea.Msg) tui.Request {
	pressed, isKey := msg.(tea.KeyMsg)

	switch {
	case isKey && key.Matches(pressed, keys.Right):
		return s.change(setting(s.list.Cursor()), +1)
	case isKey && key.Matches(pressed, keys.Left):
		return s.change(setting(s.list.Cursor()), -1)
	default:
		return s.Screen.Update(msg)
	}
}

func (s *settingsScreen) act(result dialog.Result) tui.Request {
	if chosen, isChosen := result.(dialog.Chose); isChosen {
		return s.change(setting(chosen.Index), +1)
	}
	return tui.GoHome{}
}

// change takes a setting's next choice for 1, and the one before for -1. Two lead to a screen of their own.
func (s *settingsScreen) change(which setting, by int) tui.Request {
	settings := s.settings

	switch which {
	case languageSetting:
		settings.ChooseLanguage(tui.Along(settings.Language, locale.Languages(), by))
	case bookSetting:
		return tui.Show{Screen: dialog.AskForBook(settings, func() tui.Screen { return s }, tui.Show{Screen: s})}
	case codeSetting:
		settings.ChooseCode(tui.Along(settings.Style.Language, code.Languages(), by))
	case themeSetting:
		settings.ChooseTheme(tui.Along(settings.Theme, tui.Themes(), by))
	case marksSetting:
		settings.ChooseASCII(!settings.ASCII)
	default:
		return tui.Show{Screen: s.askToForget()}
	}
	return nil
}

func (s *settingsScreen) row(d screen.Display, which setting) screen.MenuRow {
	row := func(nameID, value string) screen.MenuRow {
		return screen.MenuRow{Name: d.Word(nameID), Detail: value, DetailRole: canvas.Strong}
	}

	switch which {
	case languageSetting:
		return row("settings.language", locale.OwnName(s.settings.Language))
	case bookSetting:
		if s.settings.Book == tui.BookUnasked {
			return row("settings.book", d.Word("settings.no_book"))
		}
		return row("settings.book", dialog.BookName(d, s.settings.KnownBook()))
	case codeSetting:
		return row("settings.code", codeName(d, s.settings.Style.Language))
	case themeSetting:
		return row("settings.theme", d.Word("theme."+s.settings.Theme.String()))
	case marksSetting:
		if s.settings.ASCII {
			return row("settings.marks", "ASCII")
		}
		return row("settings.marks", d.Word("settings.unicode"))
	default:
		return row("settings.forget", "")
	}
}

func codeName(d screen.Display, language code.Language) string {
	if language == code.Pseudocode {
		return d.Word("settings.pseudocode")
	}
	return language.Title()
}

// drawFiles says where things are saved, or why they aren't.
func (s *settingsScreen) drawFiles(d screen.Display) canvas.Block {
	settingsPath, progressPath := s.settings.Memory.Paths()
	if settingsPath == "" {
		return d.Prose(canvas.Quiet, d.Word("settings.no_home"))
	}
	if problem := s.settings.Memory.Problem(); problem != nil {
		return d.Prose(canvas.Mismatched, d.Sentences(d.Word("settings.unsaved"), d.Explain(problem)))
	}

	return slices.Concat(
		d.Prose(canvas.Quiet, d.Word("settings.files")),
		d.Prose(canvas.Plain, settingsPath),
		d.Prose(canvas.Plain, progressPath),
	)
}

// askToForget returns the screen that asks first. It opens on keeping everything.
func (s *settingsScreen) askToForget() tui.Screen {
	const forget = 1
	answerIDs := []string{"settings.keep", forget: "settings.forget"}

	list := dialog.NewList(s.settings.Display(), dialog.Menu{
		Title: dialog.Titled("settings.forget_title"),
		Count: len(answerIDs),
		Entry: func(d screen.Display, k int) screen.MenuRow { return screen.MenuRow{Name: d.Word(answerIDs[k])} },
		After: func(d screen.Display) canvas.Block { return d.Prose(canvas.Quiet, d.Word("settings.forget_what")) },
	})

	return dialog.NewScreen(s.settings, list, func(result dialog.Result) tui.Request {
		if result != (dialog.Chose{Index: forget}) {
			return tui.Show{Screen: s}
		}

		s.onForget()
		outcome := cmp.Or[error](s.settings.Forget(), locale.Notify("settings.forgotten", nil))
		return tui.Show{Screen: s, Notices: []error{outcome}}
	})
}
