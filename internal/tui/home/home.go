// Package home is the front door: a search that plays once, and a menu of all the rest.
// It also has the small screens behind that menu, for choosing a search and for settings.
package home

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/lessonscreen"
	"kmpviz/internal/tui/player"
	"kmpviz/internal/tui/screen"
)

// A Screen is the home screen.
type Screen struct {
	settings *tui.Settings
	demo     *demo
	current  item          // at the cursor
	left     tui.Resumable // what the user can go on with, or nil
}

// New returns the home screen. Its search plays once, if it is the first screen and things may move.
func New(settings *tui.Settings) *Screen {
	s := &Screen{settings: settings, demo: newDemo(), current: explore}
	if settings.Memory.CourseScene() > 1 && !lessonscreen.SavedPlace(settings).IsDone {
		s.current = learn
	}
	return s
}

// ReturnFrom takes the screen that the user has left, and offers to go on with it if that makes sense.
func (s *Screen) ReturnFrom(front tui.Screen) {
	s.demo.finish()

	if left, isResumable := front.(tui.Resumable); isResumable && left.Whereabouts(s.settings.Display()) != "" {
		s.left = left
		s.current = goOn
	}
}

// TakesText implements [tui.Screen].
func (s *Screen) TakesText() bool { return false }

// Settle implements [tui.Screen].
func (s *Screen) Settle() tea.Cmd {
	if !s.settings.Motion {
		s.demo.finish()
	}
	return s.demo.schedule()
}

// Update implements [tui.Screen].
func (s *Screen) Update(msg tea.Msg) tui.Request {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		return s.press(msg)
	case tui.Click:
		if msg.Target.Action == canvas.Choose && !msg.IsDrag {
			s.current = item(msg.Target.Value)
			return s.open()
		}
	case tui.Wheel:
		s.move(msg.By)
	case demoTick:
		s.demo.advance()
	}
	return nil
}

// A presentation clicker has only PageDown, PageUp and a start button, so here the first two move the cursor.
var (
	nextItem     = keys.Named("pgdown", "tab")
	previousItem = keys.Named("pgup", "shift+tab")
)

func (s *Screen) press(msg tea.KeyMsg) tui.Request {
	switch {
	case key.Matches(msg, keys.Down, nextItem):
		s.move(+1)
	case key.Matches(msg, keys.Up, previousItem):
		s.move(-1)
	case key.Matches(msg, keys.Open):
		return s.open()
	case key.Matches(msg, keys.Onwards, keys.Space):
		return s.takeDemoToPlayer(key.Matches(msg, keys.Space))
	case key.Matches(msg, keys.Help):
		return tui.Show{Screen: newHelp(s.settings)}
	}
	return s.settings.PressCommonKey(msg)
}

func (s *Screen) move(by int) { s.current = tui.Along(s.current, s.items(), by) }

// takeDemoToPlayer opens the search at its start.
func (s *Screen) takeDemoToPlayer(plays bool) tui.Request {
	p := player.New(s.settings)
	p.LoadExample(s.demo.example)
	if plays {
		p.TogglePlay()
	}
	return tui.Show{Screen: p}
}

var hint = screen.HintFor
