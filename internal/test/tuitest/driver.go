package tuitest

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"golang.org/x/text/language"

	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/tui"
)

// Settings returns those for a size, in English.
func Settings(width, height int) *tui.Settings {
	return &tui.Settings{Width: width, Height: height, Language: language.English}
}

// A Driver stands in for package model. It follows requests to show another screen.
type Driver struct {
	Settings *tui.Settings
	Screen   tui.Screen
	Palette  canvas.Palette
	Request  tui.Request // the latest of any other kind

	tb testing.TB
}

// Drive puts a screen in front.
func Drive(tb testing.TB, settings *tui.Settings, screen tui.Screen) *Driver {
	screen.Settle()
	return &Driver{Settings: settings, Screen: screen, tb: tb}
}

// Send delivers messages that came together, and returns what the screen then schedules.
func (d *Driver) Send(messages ...tea.Msg) tea.Cmd {
	for _, msg := range messages {
		switch request := d.Screen.Update(msg).(type) {
		case nil:
		case tui.Show:
			d.Screen = request.Screen
		default:
			d.Request = request
		}
	}
	return d.Screen.Settle()
}

// Type presses keys, named as [Key] names them with spaces between.
func (d *Driver) Type(keys string) *Driver {
	for name := range strings.FieldsSeq(keys) {
		pressed := Key(name)
		if pressed.Type != tea.KeyRunes {
			d.Send(pressed)
			continue
		}

		var burst []tea.Msg
		for _, letter := range name {
			burst = append(burst, Key(string(letter)))
		}
		d.Send(burst...)
	}
	return d
}

// Resize returns what the screen schedules at its new size.
func (d *Driver) Resize(width, height int) tea.Cmd {
	d.Settings.Width = width
	d.Settings.Height = height
	return d.Send()
}

// ClickOn clicks the first cell of some text.
func (d *Driver) ClickOn(text string) *Driver {
	d.tb.Helper()

	column, row := Find(d.tb, d.View(), text)
	d.Send(tui.Click{Target: d.draw().TargetAt(column, row)})
	return d
}

func (d *Driver) draw() canvas.Block {
	return d.Screen.LayOut().Block(d.Settings.Width, d.Settings.Height)
}

// View returns the frame.
func (d *Driver) View() string { return d.draw().Styled(d.Palette) }

// Shows fails unless the frame has every wanted text.
func (d *Driver) Shows(wanted ...string) {
	d.tb.Helper()
	Shows(d.tb, d.View(), wanted...)
}

// Lacks fails if the frame has any of the unwanted texts.
func (d *Driver) Lacks(unwanted ...string) {
	d.tb.Helper()
	Lacks(d.tb, d.View(), unwanted...)
}

// IsWhole fails unless the screen is sound, and nothing is cut off.
func (d *Driver) IsWhole() {
	d.tb.Helper()

	problem := Problem(d.Screen.LayOut(), d.Settings.Width, d.Settings.Height)
	if problem != "" || strings.Contains(d.View(), d.Settings.Display().Word("screen.too_small")) {
		d.tb.Fatalf("the screen is not whole: %s\n%s", problem, d.View())
	}
}

// IsWholeInEveryLanguage is [Driver.IsWhole] for each language in turn.
func (d *Driver) IsWholeInEveryLanguage() {
	d.tb.Helper()
	for range locale.Languages() {
		d.Settings.NextLanguage()
		d.IsWhole()
	}
}
