package model

import (
	"strings"
	"testing"

	"kmpviz/internal/test/tuitest"
	"kmpviz/render"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
)

func TestCtrlCQuitsFromAnywhereAndQEndsABurst(t *testing.T) {
	for _, keys := range []string{"ctrl+c", "e ctrl+c", "o / ctrl+c", "q", "lql"} {
		a := started(Options{}, 80, 24).typed(keys)
		if !a.quitting || a.player().Step() > 1 {
			t.Errorf("after %s, it is at step %d, and quitting is %t", keys, a.player().Step(), a.quitting)
		}
	}
}

func TestABurstIsItsLettersAndNoNamedKey(t *testing.T) {
	a := started(Options{}, 80, 24).typed("e ctrl+u")
	a.Update(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("end")})

	if got := a.typed("enter enter").player().Scene().Text.String(); got != "end" {
		t.Errorf("the text is %q", got)
	}
}

func TestFullWidthKeysActAsTheirKeys(t *testing.T) {
	for _, c := range []struct{ wide, plain string }{
		{"：７ enter", ": 7 enter"},
		{"＋＋", "++"},
		{"－", "-"},
		{"ｌｌｊ", "llj"},
		{"Ｇ", "G"},
		{"３", "3"},
		{"？", "?"},
		{"ｏ、ｄｎａ enter", "o/dna enter"},
		{"o enter 】】【", "o enter ]]["},
		{"o enter 」", "o enter ]"},
		{"ｐｊ３位 enter", "pj3 enter"},
		{"ｐｊｐ", "pjp"},
	} {
		got := started(Options{}, 80, 24).typed(c.wide).View()
		if want := started(Options{}, 80, 24).typed(c.plain).View(); got != want {
			t.Errorf("%s gives\n%s\nwant\n%s", c.wide, got, want)
		}
	}

	a := started(Options{}, 80, 24)
	a.Update(tuitest.Key("\u3000"))
	tuitest.Shows(t, a.View(), "playing")
}

func TestTheEditorTakesWholeCharactersAsTheyAreTyped(t *testing.T) {
	a := started(Options{}, 80, 24).typed("ｅ ctrl+u ａ：】")
	for _, r := range []rune{0, 0xd83d, 0, 0xde00, 0xde00, 0xd83d, 'b'} { // as on Windows, with two stray halves
		a.Update(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
	}

	if got := a.typed("enter enter").player().Scene().Text.String(); got != "ａ：】😀b" {
		t.Errorf("the text is %q", got)
	}
}

func TestTheMouse(t *testing.T) {
	const barStart, barEnd = 1, 40
	a := started(Options{}, 80, 24)

	for _, c := range []struct {
		event tea.MouseMsg
		want  string
	}{
		{tea.MouseMsg{Button: tea.MouseButtonLeft, X: barEnd - 1, Y: 22}, "step 14/14"},
		{tea.MouseMsg{Button: tea.MouseButtonWheelUp}, "step 13/14"},
		{tea.MouseMsg{Button: tea.MouseButtonLeft, X: (barStart + barEnd) / 2, Y: 22}, "step 7/14"},
		{tea.MouseMsg{Button: tea.MouseButtonWheelDown}, "step 8/14"},
		{tea.MouseMsg{Button: tea.MouseButtonLeft, X: 22, Y: 0}, "[2 Borders]"},
	} {
		a.Update(c.event)
		tuitest.Shows(t, a.View(), c.want)
	}
}

// clickOn clicks the first cell of some text on the screen.
func (a *app) clickOn(t *testing.T, text string) *app {
	t.Helper()

	column, row := tuitest.Find(t, a.View(), text)
	a.Update(tea.MouseMsg{Button: tea.MouseButtonLeft, X: column, Y: row})
	return a
}

func TestClickingAnExampleOpensIt(t *testing.T) {
	tuitest.Shows(t, started(Options{}, 80, 24).typed("o").clickOn(t, "Spaces are").View(), "␣", "step 0/")
	tuitest.Shows(t, started(Options{}, 60, 16).typed("o / abcd").clickOn(t, "Six matched").View(), "A B C D A B D")
}

func TestClickingAHintPressesItsKey(t *testing.T) {
	for hint, want := range map[string]string{"Space play": "playing", "help": "play, pause", "Esc": "Explore"} {
		tuitest.Shows(t, started(Options{}, 80, 24).clickOn(t, hint).View(), want)
	}
	tuitest.Shows(t, started(Options{}, 80, 24).clickOn(t, "←→").View(), "step 0/14")
}

func TestOnlyWhatIsOnScreenTakesClicks(t *testing.T) {
	for _, height := range []int{11, 24} {
		for y := range height - 1 { // the last row has the hints
			for x := range 80 {
				a := started(Options{}, 80, height).typed("l")
				line := strings.Split(a.View(), "\n")[y]
				a.Update(tea.MouseMsg{Button: tea.MouseButtonLeft, X: x, Y: y})

				changedView := a.player().Scene().View != render.Search
				if changedView && !strings.Contains(line, "2 Borders") {
					t.Fatalf("at height %d, a click at %d on %q changed the view", height, x, line)
				}

				isOnBar := strings.ContainsAny(ansi.Cut(line, x, x+1), "━●─")
				if !changedView && a.player().Step() != 1 && !isOnBar {
					t.Fatalf("at height %d, a click at %d on %q changed the step", height, x, line)
				}
			}
		}
	}
}
