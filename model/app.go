package model

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/home"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/lessonscreen"
	"kmpviz/internal/tui/player"
	"kmpviz/internal/tui/tty"
)

// An app is the Bubble Tea model. It only routes: each message goes to the screen
// in front, and the app does what that screen requests.
type app struct {
	settings *tui.Settings
	colours  colours
	home     *home.Screen
	screen   tui.Screen // the one in front
	notices  []error    // shown at the foot of any screen, until the next key or click

	joiner   keys.Joiner
	quitting bool

	testWidths func() // may lead to a [marksAreWide]; nil if the marks are already chosen
}

// marksAreWide says that the terminal gives lines and arrows two columns each.
type marksAreWide struct{}

func newApp(o Options) *app {
	settings := newSettings(o)

	a := &app{settings: settings, home: home.New(settings)}
	a.screen = a.firstScreen(o)
	a.notices = append(settings.Memory.TakeNotices(), o.Lesson.Notices...)
	return a
}

func (a *app) Init() tea.Cmd {
	// The screen is ours by now, and no frame is on it yet.
	if a.testWidths != nil {
		a.testWidths()
	}
	return a.settle()
}

// settle returns what the screen has to start, and asks for the terminal's background once that is needed.
func (a *app) settle() tea.Cmd {
	started := a.screen.Settle()
	a.notices = append(a.notices, a.settings.Memory.TakeNotices()...)

	if a.colours.needBackground(a.settings.Theme) {
		a.colours.hasAsked = true
		return tea.Batch(started, tty.AskForBackground)
	}
	return started
}

func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		a.resize(msg.Width, msg.Height)
	case tea.KeyMsg:
		if key.Matches(msg, keys.Suspend) {
			return a, a.suspend()
		}
		a.pressEach(msg)
	case tea.MouseMsg:
		a.point(msg)
	case Theme:
		a.colours.background = tui.Theme(msg)
	case marksAreWide:
		a.settings.ASCII = true
	case tea.ResumeMsg:
		return a, tea.EnableMouseCellMotion
	case player.Outcome:
		msg.Deliver()
	default:
		a.deliver(msg)
	}

	if a.quitting {
		return a, tea.Quit
	}
	return a, a.settle()
}

// deliver gives a message to the screen in front, and does what it requests.
func (a *app) deliver(msg tea.Msg) {
	switch request := a.screen.Update(msg).(type) {
	case tui.Quit:
		a.quitting = true
	case tui.GoHome:
		a.home.ReturnFrom(a.screen)
		a.screen = a.home
	case tui.Show:
		a.screen = request.Screen
		a.notices = request.Notices
	case tui.OpenCourse:
		a.screen = lessonscreen.OpenCourse(a.settings)
	case tui.SavePicture:
		a.notices = []error{a.savePicture()}
	}
}

func (a *app) View() string {
	if a.settings.Width == 0 {
		return "" // the size is on its way
	}
	return a.draw().Styled(a.colours.palette(a.settings.Theme))
}

// draw returns the screen in front, with any notices over its lowest rows.
func (a *app) draw() canvas.Block {
	d := a.settings.Display()
	frame := a.screen.LayOut().Block(d.Width, d.Height)
	if len(a.notices) == 0 {
		return frame
	}

	var sentences []string
	for _, notice := range a.notices {
		sentences = append(sentences, d.Explain(notice))
	}
	foot := d.Prose(canvas.Accent, d.Sentences(sentences...))

	uncovered := max(d.Height-len(foot), 0)
	return append(frame[:uncovered], foot...).Fit(d.Width, d.Height)
}
