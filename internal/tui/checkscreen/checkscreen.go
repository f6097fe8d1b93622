// Package checkscreen marks a table that the learner types or pastes.
package checkscreen

import (
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/check"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/player"
	"kmpviz/internal/tui/screen"
)

// A Screen has a field for the pattern and one for its table, with the mark under them.
//
// A Windows console delivers a paste as ordinary keys. So that a pasted table arrives
// whole, Enter and Tab never leave the table's field, and no letter is a command.
type Screen struct {
	settings *tui.Settings
	fields   *dialog.TwoFields
	mark     *mark // of the fields as they stand, or nil

	endsLine bool // whether the last key was Enter, so that what is typed next begins a row
}

// A mark is a result, in words.
type mark struct {
	check.Summary
	isRight bool
	wording wording
}

// A wording is the settings that a mark's words depend on.
type wording struct {
	language   language.Tag
	isASCII    bool
	book       tui.Book
	convention algo.Convention
}

// Open returns the screen, or first the question about the learner's book.
func Open(settings *tui.Settings) tui.Screen {
	return dialog.OnceBookIsAsked(settings, func() tui.Screen { return newScreen(settings) })
}

func newScreen(settings *tui.Settings) *Screen {
	return &Screen{settings: settings, fields: dialog.NewTwoFields("row.pattern", "check.table")}
}

// Settle implements [tui.Screen]. It words the mark afresh if the language or the book
// was changed on another screen.
func (s *Screen) Settle() tea.Cmd {
	if s.mark != nil && s.mark.wording != s.wording() {
		s.markFields()
	}
	return nil
}

func (s *Screen) wording() wording {
	return wording{s.settings.Language, s.settings.ASCII, s.settings.Book, s.settings.Convention}
}

// TakesText implements [tui.Screen].
func (s *Screen) TakesText() bool { return true }

// Whereabouts implements [tui.Resumable].
func (s *Screen) Whereabouts(d screen.Display) string {
	if pattern, _ := s.fields.Values(); pattern == "" {
		return ""
	}
	return d.Word("check.title")
}

var (
	showStep = keys.Named("down", "pgdown")
	another  = keys.Named("ctrl+n")
)

// Update implements [tui.Screen].
func (s *Screen) Update(msg tea.Msg) tui.Request {
	pressed, isKey := msg.(tea.KeyMsg)

	switch {
	case !isKey:
		dialog.Deliver(s.fields, msg, s.settings.Display())
	case key.Matches(pressed, keys.Cancel):
		return tui.GoHome{}
	case key.Matches(pressed, another):
		*s = *newScreen(s.settings)
	case key.Matches(pressed, showStep) && s.mark != nil && s.fields.IsOnSecond():
		return tui.Show{Screen: player.Review(s.settings, s.mark.Scene, s)}
	case key.Matches(pressed, keys.Confirm) && s.hasBothOnOneLine():
		s.splitLine()
	case pressed.Paste:
		s.paste(string(pressed.Runes))
	default:
		s.edit(pressed)
	}
	return nil
}

func (s *Screen) markFields() {
	pattern, table := s.fields.Values()
	pattern = strings.TrimSpace(pattern) // as a copied line may have round it

	if _, err := input.Characters.Pattern(pattern); err != nil {
		s.fields.RefuseFirst(err)
		return
	}
	if strings.TrimSpace(table) == "" {
		s.fields.RefuseSecond(locale.Fail("answer.empty", nil))
		s.endsLine = false
		return
	}

	request := check.Request{Words: []string{pattern, table}, Book: s.settings.KnownBook(), MayBePaste: true}
	result, err := check.Mark(s.settings.Display().Notation, request)
	if err != nil {
		s.fields.RefuseSecond(err)
		return
	}
	s.mark = &mark{result.Summary(), result.IsRight(), s.wording()}
}
