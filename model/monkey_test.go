package model

import (
	"flag"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/synctest"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/test/tuitest"

	tea "github.com/charmbracelet/bubbletea"
)

var monkeyMessages = flag.Int("monkey", 20_000, "how many messages the monkey sends")

// A monkey sends random keys, clicks and sizes. It runs the app's timers and
// background work too, in any order, so that some of them come late.
type monkey struct {
	*rand.Rand
	app     *app
	pending []tea.Cmd
}

var monkeyKeys = strings.Fields(`right right right pgdown pgdown left pgup down up j k n N g G : + - space
	1 2 3 4 5 0 tab shift+tab a b c d D f z m L e o w p t ] [ ? / esc enter enter enter backspace delete home end
	ctrl+u ctrl+n f5 esc tab enter 串 lll`)

func (m *monkey) message() tea.Msg {
	switch m.IntN(20) {
	case 0:
		return m.size()
	case 1:
		return m.mouse()
	case 2:
		return m.paste()
	case 3, 4, 5, 6:
		return m.runPending()
	default:
		return tuitest.Key(monkeyKeys[m.IntN(len(monkeyKeys))])
	}
}

func (m *monkey) size() tea.Msg {
	sizes := []tea.WindowSizeMsg{
		{Width: 80, Height: 24},
		{Width: 60, Height: 16},
		{Width: 160, Height: 45},
		{Width: 1 + m.IntN(70), Height: 1 + m.IntN(20)},
		{Width: m.IntN(250), Height: m.IntN(70)},
	}
	return sizes[m.IntN(len(sizes))]
}

func (m *monkey) mouse() tea.Msg {
	height := m.app.settings.Height
	rows := []int{0, height - 2, height - 1, m.IntN(height)} // the tabs, the bar, the hints or anywhere

	return tea.MouseMsg{X: m.IntN(m.app.settings.Width), Y: rows[m.IntN(len(rows))], Button: tea.MouseButton(m.IntN(6))}
}

func (m *monkey) paste() tea.Msg {
	pieces := []string{"a", "a", "b", "串", "👩‍👩‍👧", "\x1b[2J", "\n", "\u202e", "\u0301", "-1 "}
	pieces = pieces[:1+m.IntN(len(pieces))]

	text := ""
	for range m.IntN(40) {
		text += pieces[m.IntN(len(pieces))]
	}
	return tuitest.Paste(text)
}

func (m *monkey) keep(cmd tea.Cmd) {
	if cmd != nil {
		m.pending = append(m.pending, cmd)
	}
}

// runPending returns the outcome of one of the latest commands, or nil if there is none.
func (m *monkey) runPending() tea.Msg {
	if len(m.pending) == 0 {
		return nil
	}

	k := max(len(m.pending)-1-m.IntN(3), 0)
	msg := m.pending[k]()
	m.pending = slices.Delete(m.pending, k, k+1)

	if batch, isBatch := msg.(tea.BatchMsg); isBatch {
		m.pending = append(m.pending, batch...)
		return m.runPending()
	}
	return msg
}

// landmarks has, for each screen, some English words that only it shows.
var landmarks = []string{
	"See why KMP", "Esc leads back", "What would you like to search?", "race naive search?", "Your own strings",
	"Type the file's name", "Lines and arrows", "No, keep it", "Not sure, or no book", "Or practise one kind",
	"Answer (", "m it matches", "Total score", "Enter mark it", "Ctrl+N another", "] [ scene", "Space play",
}

// A monkeyStart is the options of a run, and keys to press before the monkey's own.
type monkeyStart struct {
	options Options
	keys    string
}

// monkeyStarts includes screens that take several right keys in a row to reach.
func monkeyStarts(seed uint64) []monkeyStart {
	tour, _ := examples.Named("tour")
	long := tuitest.Scene(strings.Repeat("aab", 30_000), "aabaac", algo.Options{})
	home := Options{Start: AtHome}

	return []monkeyStart{
		{Options{}, ""},
		{Options{Lesson: tour, Lecture: true}, ""},
		{Options{Quiz: &QuizOptions{Seed: seed}, QuizLength: 1}, ""},
		{Options{Lesson: examples.Lesson{Scenes: []examples.Scene{long}}}, ""},
		{home, ""},
		{home, check + "abab enter 0012 enter"},
		{home, practise + "enter down down down down down enter"},
		{home, settings + "up"},
	}
}

func TestMonkey(t *testing.T) {
	const messagesPerSeed = 250

	// The monkey may click on the hint that saves a picture.
	t.Chdir(t.TempDir())
	unseen := slices.Clone(landmarks)

	for seed := range uint64(*monkeyMessages / messagesPerSeed) {
		starts := monkeyStarts(seed)
		start := starts[seed%uint64(len(starts))]
		start.options.ASCII = seed%5 == 0

		// Within synctest, a timer takes no time.
		synctest.Test(t, func(t *testing.T) {
			a := newApp(start.options)
			a.resize(80, 24)
			a.settings.Motion = true

			m := monkey{Rand: rand.New(rand.NewPCG(seed, 0)), app: a}
			m.keep(a.Init())
			a.typed(start.keys)

			for k := range messagesPerSeed {
				a.quitting = false
				_, cmd := a.Update(m.message())
				m.keep(cmd)

				if problem := tuitest.Problem(a.screen.LayOut(), a.settings.Width, a.settings.Height); problem != "" {
					t.Fatalf("seed %d, message %d, with %+v: %s\n%s", seed, k, a.settings, problem, a.View())
				}

				frame := a.View()
				unseen = slices.DeleteFunc(unseen, func(words string) bool { return strings.Contains(frame, words) })
			}
		})
	}

	if len(unseen) > 0 {
		t.Errorf("the monkey never saw %q", unseen)
	}
}
