package model

import (
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/render"
)

var namedKeys = func() map[string]tea.KeyType {
	named := map[string]tea.KeyType{}
	for k := tea.KeyF20; k <= tea.KeyBackspace; k++ {
		named[k.String()] = k
	}
	return named
}()

func keyMsg(name string) tea.KeyMsg {
	if name == "space" {
		return tea.KeyMsg{Type: tea.KeySpace, Runes: []rune{' '}}
	} else if named, ok := namedKeys[name]; ok {
		return tea.KeyMsg{Type: named}
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(name)}
}

func started(o Options, width, height int) *app {
	a := newApp(o)
	a.Update(tea.WindowSizeMsg{Width: width, Height: height})
	return a
}

func searching(text, pattern string, options algo.Options) Options {
	p, err := algo.NewPattern(pattern)
	if err != nil {
		panic(err)
	}
	return Options{Lesson: examples.Lesson{Scenes: []examples.Scene{{Text: algo.NewText(text), Pattern: p, Options: options}}}}
}

// typed presses keys, named with spaces between. Any other word is a burst.
func (a *app) typed(keys string) *app {
	for name := range strings.FieldsSeq(keys) {
		a.Update(keyMsg(name))
	}
	return a
}

func (a *app) shows(t *testing.T, wanted ...string) {
	t.Helper()
	screen := strings.Join(strings.Fields(a.View()), " ")
	for _, want := range wanted {
		if !strings.Contains(screen, want) {
			t.Errorf("no %q in\n%s", want, a.View())
		}
	}
}

func TestKeys(t *testing.T) {
	for keys, want := range map[string]string{
		"": `"kmpviz lesson"`, "right l pgdown": "step 3/14", "lllll": "step 5/14", "lll h left pgup pgup": "step 0/14",
		"G": "Found at position 3.", "end home": "step 0/14", "j": "step 8/14", "j l k": "step 8/14", "j k": "step 0/14",
		"n": "step 13/14", "m n n": "position 9", "m n n N": "position 3", "n n": "no later match", "N": "no earlier match",
		": 7 enter": "step 7/14", ": 15 enter": "choose from 0 to 14", ": ７ enter": "step 7/14", "+ +": "8/s", "-": "1/s",
		"space": "playing", "space space": "paused", "G space": "step 0/14", "esc": "paused", "enter": "step 0/14", "p enter": "makes 1 matched",
		"j c c c c c": "Resume index: j = 3", "j L": "第 8/14 步", "j L L": "主字串", "j a j enter": "nextval · shifted",
		"a": "▸ KMP shifts by borders", "j a enter": "step 8/14", "j a esc": "step 8/14", "A": "naive · pmt", "A A": "KMP · pmt", "4 A": "naive · pmt",
		"j w": "shift 2 would put", "j w esc": "pmt 0 0 1 1 [2] 0", "j 2 1": "step 8/14", "tab tab": "[3 Table]", "shift+tab": "[5 Compare]",
		"3 a G": "nextval -1 0 -1 1 0 2 The table is complete", "5 a j j space enter G": "nextval", "4 n": "position 3", "3 j j": "For pmt[1]",
		"?": "play, pause", "? esc": "step 0/14", "o j j enter": "ABCDAB", "o enter": "The problem KMP from nothing", "]": "No lesson is open",
		"e ctrl+u abab enter ctrl+u ba enter G": "Found at position 1.", "e tab ctrl+u enter": "the pattern is empty",
		"4 : 19 enter p": "a ? ? ?", "3 G p l enter a": "To build the table", "5 p": "[1 Search]",
		"e ctrl+u esc G": "Found at position 3.", "e enter": "▸ pattern", "e home delete right backspace x enter enter": "text T x a a b a",
	} {
		t.Run(keys, func(t *testing.T) { started(Options{}, 80, 24).typed(keys).shows(t, want) })
	}
}

func TestTheEditorKeepsWhatIsTypedOrPasted(t *testing.T) {
	a := started(Options{}, 80, 24).typed("e ctrl+u")
	a.Update(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("end")}) // a fast burst, not the End key
	a.Update(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("\tq\n👩‍👩‍👧é"), Paste: true})
	if got := a.typed("left backspace enter enter").scene.Text.String(); got != "end\tq\né" || a.quitting {
		t.Errorf("the text is %q", got)
	}
	a = started(searching(strings.Repeat("ab", 100_000), "a", algo.Options{}), 80, 24).typed("e b tab x")
	if a.shows(t, "200,000 characters"); a.typed("enter enter").scene.Text.Len() != 200_000 || a.scene.Pattern.String() != "ab" {
		t.Errorf("a long text wasn't kept")
	}
}

func TestAStepOnAndBackRestoresTheFrame(t *testing.T) {
	for k, view := range render.Views() {
		for a := started(Options{}, 80, 24).typed("m " + string(rune('1'+k))); !a.atEnd(); a.typed("l") {
			if before := a.View(); a.typed("l h").View() != before {
				t.Fatalf("view %s, step %d:\n%s\n%s", view, a.step(), before, a.View())
			}
		}
	}
}

func TestTheMouse(t *testing.T) {
	a := started(Options{}, 80, 24)
	const barStart, barEnd = 13, 29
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
		a.shows(t, c.want)
	}
}

func TestOnlyOneChainOfTicksMovesThePlayer(t *testing.T) {
	a := started(Options{}, 80, 24)
	if _, cmd := a.Update(keyMsg("l")); cmd != nil {
		t.Error("something is scheduled while paused")
	}
	stale := tick{a.typed("space").clock.generation, time.Now()}
	live := tick{a.typed("space space").clock.generation, time.Now()}
	if _, cmd := a.Update(tea.WindowSizeMsg{Width: 70, Height: 20}); cmd != nil {
		t.Error("a resize began a second chain")
	}
	if _, cmd := a.Update(stale); cmd != nil || a.step() != 1 {
		t.Error("a stale tick was heeded")
	}
	if _, cmd := a.Update(live); cmd == nil || a.step() != 2 {
		t.Error("the live tick was not")
	}
}

func TestFastPlayKeepsToItsSpeed(t *testing.T) {
	a := started(searching(strings.Repeat("a", 10_000), "ab", algo.Options{}), 80, 24).typed("++++++ space")
	a.shows(t, "1k/s")
	for k := range 11 { // frames that take three ticks each
		a.Update(tick{a.clock.generation, time.Unix(0, 0).Add(time.Duration(k) * time.Second / 10)})
	}
	if a.step() != 1033 {
		t.Errorf("a second and a tick at 1k/s reached step %d", a.step())
	}
}

func TestSeeksWaitForTheIndexWhileKeysAnswer(t *testing.T) {
	for keys, want := range map[string]string{"G": "Found at position 99991", "n": "position 99991"} {
		a := started(searching(strings.Repeat("a", 100_000)+"b", "aaaaaaaaab", algo.Options{Algorithm: algo.Naive}), 80, 24).typed(keys)
		a.shows(t, "seeking")
		a.typed("c").shows(t, "minus-one")
		a.timeline().Index(1 << 30)
		a.Update(indexed{})
		a.shows(t, "paused", want)
	}
}

func TestOnlyWhatIsOnScreenTakesClicks(t *testing.T) {
	for _, height := range []int{11, 24} {
		for y := range height {
			for x := range 80 {
				a := started(Options{}, 80, height).typed("l")
				line := strings.Split(a.View(), "\n")[y]
				a.Update(tea.MouseMsg{Button: tea.MouseButtonLeft, X: x, Y: y})
				if a.scene.View != render.Search && !strings.Contains(line, "2 Borders") {
					t.Fatalf("at height %d, a click at %d on %q changed the view", height, x, line)
				}
				if a.scene.View == render.Search && a.step() != 1 && !strings.ContainsAny(ansi.Cut(line, x, x+1), "━●─") {
					t.Fatalf("at height %d, a click at %d on %q changed the step", height, x, line)
				}
			}
		}
	}
}

func TestAShortScreenStillAnswers(t *testing.T) {
	a := started(Options{}, 80, 11)
	a.typed("N").shows(t, "no earlier match")
	a.typed("p").shows(t, "Predict mode.")
	a.typed("G 2 enter").shows(t, "It is 3, not 2.", "score 0/1", "pass 1")
	a.typed("p").lacks(t, "score", "paused")
}

func TestTheDFAsConstructionIsAsked(t *testing.T) {
	a := started(searching("", "abab", algo.Options{}), 80, 24).typed("4 p G")
	a.shows(t, `State 1 reads "a". Which state comes next?`)
	a.typed("1 enter G").shows(t, `X is state 0, and reads "b". What does X become?`, "score 1/1")
	a.typed(strings.Repeat("enter G ", 6)).shows(t, "e for new strings", "score 1/7")
}

func TestTheSettingsFitASmallScreen(t *testing.T) {
	a := started(Options{}, 60, 16).typed("m")
	for range algo.Algorithms() {
		for range algo.Conventions() {
			assertFits(t, a.typed("c 3"))
			assertFits(t, a.typed("1"))
		}
		assertFits(t, a.typed("a"))
		a.typed("down enter")
	}
}
