package player

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/input"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/tuitest"
	"kmpviz/internal/tui"
	"kmpviz/render"
)

// A testPlayer is a player, and the driver that presses its keys.
type testPlayer struct {
	*tuitest.Driver
	*Player
}

// deliver brings the player an outcome as the app does, and returns what it then schedules.
func (p testPlayer) deliver(o outcome) tea.Cmd {
	Outcome{&p.navigator, o}.Deliver()
	return p.Send()
}

// playing opens a scene in a player of some size.
func playing(tb testing.TB, scene examples.Scene, width, height int) testPlayer {
	return playingLesson(tb, examples.Lesson{Scenes: []examples.Scene{scene}}, width, height)
}

// playingTextbook opens the first example: abaabc in abaabaabcabaabc.
func playingTextbook(tb testing.TB, width, height int) testPlayer {
	textbook, _ := examples.Named("textbook")
	return playingLesson(tb, textbook, width, height)
}

func playingLesson(tb testing.TB, lesson examples.Lesson, width, height int) testPlayer {
	settings := tuitest.Settings(width, height)
	p := New(settings)
	p.LoadExample(lesson)
	return testPlayer{tuitest.Drive(tb, settings, p), p}
}

func TestKeys(t *testing.T) {
	for _, c := range []struct{ keys, want string }{
		{"", "Step on with the right arrow key."},
		{"right l pgdown", "step 3/14"},
		{"lllll", "step 5/14"},
		{"lll h left pgup pgup", "step 0/14"},
		{"G", "Found at position 3."},
		{"end home", "step 0/14"},
		{"j", "step 8/14"},
		{"j l k", "step 8/14"},
		{"j k", "step 0/14"},
		{"n", "step 13/14"},
		{"m n n", "position 9"},
		{"m n n N", "position 3"},
		{"n n", "no later match"},
		{"N", "no earlier match"},
		{": 7 enter", "step 7/14"},
		{": 15 enter", "choose from 0 to 14"},
		{": ７ enter", "step 7/14"},
		{"+ +", "8/s"},
		{"-", "1/s"},
		{"space", "playing"},
		{"space space", "Space play"},
		{"G space", "step 0/14"},
		{"esc", "Space play"},
		{"enter", "step 0/14"},
		{"p enter", "makes 1 matched"},
		{"j c k k enter", "Resume index: j = 3"},
		{"j L", "第 8/14 步"},
		{"j L", "- 部分匹配值 2"},
		{"a j enter j L", "- 保留字符数 2"},
		{"j L L", "主字串"},
		{"j a j enter", "nextval · shifted"},
		{"a", "▸ KMP shifts by borders"},
		{"j a enter", "step 8/14"},
		{"j a esc", "step 8/14"},
		{"A", "5 Compare naive"},
		{"A A", "5 Compare KMP"},
		{"4 A", "5 Compare naive"},
		{"j w", "shift 2 would put"},
		{"j w esc", "pmt 0 0 1 1 [2] 0"},
		{"j 2 1", "step 8/14"},
		{"tab tab", "[3 Table]"},
		{"shift+tab", "[5 Compare]"},
		{"3 a G", "nextval -1 0 -1 1 0 2 pattern P a b a a b c The table is complete"},
		{"5 a j j space enter G", "nextval"},
		{"4 n", "position 3"},
		{"e tab ctrl+u ababaca enter 3 : 17 enter", "a b a b a ▴ 1 longer"},
		{"3 j j", "For pmt[1]"},
		{"?", "play, pause"},
		{"? esc", "step 0/14"},
		{"]", "No lesson is open"},
		{"e ctrl+u abab enter ctrl+u ba enter G", "Found at position 1."},
		{"e tab ctrl+u enter", "the pattern is empty"},
		{"4 : 19 enter p", "a ? ? ?"},
		{"3 G p l enter a", "To build the table"},
		{"5 p", "[1 Search]"},
		{"e ctrl+u esc G", "Found at position 3."},
		{"e enter", "▸ pattern"},
		{"e home delete right backspace x enter enter", "text T x a a b a"},
		{": 14 enter", "step 14/14"},
		{"c", "▸ LPS array (here called pmt) 0 0 1 1 2 0"},
		{"c k k", "one-based: next[j] is"},
		{"c k k enter c k enter", "pmt: pmt[j] is"},
		{"c j esc", "pmt 0 0 1 1 2 0"},
		{"p G c", `give for "aabaac"`},
		{"p G c j enter", "How far does the pattern shift?"},
		{"l d", "if T[i] == P[j]"},
		{"j b", "[5 climbs] + [1 fall] + [0 misses] = 6 comparisons"},
		{"b", "Step on: each comparison adds a tile"},
		{"3 G b", "table by brute force ▆▆▆▆▆▆▆▆▆▆▆▆▆▆▆▆▆▆▆▆ 20 O(m^2) or worse"},
		{"5 G b", "table cost in all"},
		{"2 b", "b shows the cost of KMP"},
		{"5 d", "The race has no code"},
		{"s", "Press 5"},
	} {
		t.Run(c.keys, func(t *testing.T) { playingTextbook(t, 80, 24).Type(c.keys).Shows(c.want) })
	}
}

func TestOnlyQQuits(t *testing.T) {
	for keys, quits := range map[string]bool{"q": true, "? q": true, ": q": true, "esc": false, "e q": false} {
		if _, quit := playingTextbook(t, 80, 24).Type(keys).Request.(tui.Quit); quit != quits {
			t.Errorf("after %s, quitting is %t", keys, quit)
		}
	}
}

func TestEscClosesWhatIsOpenAndThenGoesHome(t *testing.T) {
	for _, keys := range []string{"w", "d", "b", "z", "p", "?", "e", "5 s"} {
		p := playingTextbook(t, 80, 24).Type(keys + " esc")
		if p.Request != nil {
			t.Errorf("after %s, Esc requests %v", keys, p.Request)
		}

		p.Shows("Esc home")
		if p.Type("esc").Request != (tui.GoHome{}) {
			t.Errorf("after %s, the second Esc requests %v", keys, p.Request)
		}
	}
}

func TestAStepOnAndBackRestoresTheFrame(t *testing.T) {
	for k, view := range render.Views() {
		p := playingTextbook(t, 80, 24)
		p.Type("m " + strconv.Itoa(k+1))

		for ; !p.AtEnd(); p.Type("l") {
			before := p.View()
			if after := p.Type("l h").View(); after != before {
				t.Fatalf("view %s, step %d:\n%s\n%s", view, p.Step(), before, after)
			}
		}
	}
}

func TestTheBarStatesTheStepAndTheCountsOfTheTrace(t *testing.T) {
	for text, pattern := range fixture.RandomPairs(25) {
		scene := tuitest.Scene(text, pattern, algo.Options{All: true})
		events := slices.Collect(scene.Search().Events())
		p := playing(t, scene, 160, 24)

		comparisons, shifts := 0, 0
		for k, e := range events {
			switch e.Kind {
			case algo.Compare:
				comparisons++
			case algo.Shift:
				shifts++
			default:
			}

			want := fmt.Sprintf("step %d/%d comparisons %d shifts %d ", k+1, len(events), comparisons, shifts)
			p.Type("l").Shows(want)
		}
	}
}

func TestSeeksWaitForTheIndexWhileKeysAnswer(t *testing.T) {
	scene := tuitest.Scene(strings.Repeat("a", 100_000)+"b", "aaaaaaaaab", algo.Options{Algorithm: algo.Naive})

	for keys, want := range map[string]string{"G": "Found at position 99991", "n": "position 99991"} {
		p := playing(t, scene, 80, 24)
		p.Type(keys).Shows("seeking")
		p.Type("c j j enter").Shows("minus-one")

		p.Timeline().Index(1 << 30)
		p.deliver(batchIndexed{})
		p.Shows(want)
		p.Lacks("seeking")
	}
}

func TestAShortScreenStillAnswers(t *testing.T) {
	p := playingTextbook(t, 80, 11)
	p.Type("N").Shows("no earlier match")
	p.Type("p").Shows("Predict mode.")
	p.Type("G 1 enter").Shows("Try again.", "How far", "pass 1")
	p.Type("2 enter").Shows("It is 3, not 2.", "score 0/1", "pass 1")
	p.Type("p").Lacks("score")
}

func TestTheSettingsFitASmallScreen(t *testing.T) {
	p := playingTextbook(t, 60, 16).Type("m")
	for range algo.Algorithms() {
		for range algo.Conventions() {
			p.Type("c").IsWholeInEveryLanguage()
			p.Type("j enter 3").IsWholeInEveryLanguage()
			p.Type("1").IsWholeInEveryLanguage()
		}
		p.Type("a").IsWholeInEveryLanguage()
		p.Type("down enter")
	}
}

func TestThatCaseIsIgnoredShowsOnASmallScreen(t *testing.T) {
	scene := tuitest.Scene("abab", "AB", algo.Options{Algorithm: algo.BoyerMoore, All: true})
	scene.Pattern = input.IgnoringCase(scene.Pattern)
	scene.Convention = new(algo.ShiftedZero)

	playing(t, scene, 60, 16).Shows("Boyer-Moore · all · any case")
}

func TestSuspendingPauses(t *testing.T) {
	p := playingTextbook(t, 80, 24).Type("space")
	p.Send(tui.Suspend{})
	p.Shows("Space play")
	p.Lacks("playing")
}
