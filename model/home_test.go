package model

// These tests go from the home screen through several others, which only the app can route.

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/synctest"

	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/test/tuitest"
)

// The keys that open each item of the menu from a fresh home screen.
const (
	explore  = "enter "
	learn    = "down enter "
	practise = "down down enter "
	compare  = "down down down enter "
	check    = "up up enter enter " // with no book
	settings = "up enter "
)

func atHome() *app { return started(Options{Start: AtHome}, 60, 16) }

func TestEveryJobIsAFewKeysFromHome(t *testing.T) {
	for _, c := range []struct {
		keys string
		want []string
	}{
		{"", []string{"▸ Explore", "✓ found", "shift 3", "L 简体中文"}},
		{"right", []string{"[1 Search]", "step 0/14", "Space play"}},
		{"space", []string{"[1 Search]", "playing"}},
		{explore + "enter banana enter nan enter", []string{"Which table does your book give"}},
		{explore + "enter banana enter nan enter down enter G", []string{"Found at position 3."}},
		{explore + "enter banana enter enter", []string{"the pattern is empty"}},
		{explore + "enter banana esc enter", []string{"text banana"}},
		{explore + "/ dna enter", []string{"GCATCGCAGAG"}},
		{learn, []string{"1/29"}},
		{practise + "down enter enter", []string{"Question 1 of 5", "one-based"}},
		{compare + "enter aabaabaacaabaabaabaad enter aabaabaad enter", []string{"6 shifts to naive's 12"}},
		{compare + "down down enter", []string{"[5 Compare]", "8 shifts to naive's 15"}},
		{check + "abaabc enter 011223 enter", []string{"✓ Right"}},
		{settings + "enter", []string{"简体中文"}},
		{settings + "left", []string{"繁體中文"}},
		{settings + "down enter down enter", []string{"▸ Book Knuth, Yan Weimin, Wangdao"}},
		{settings + "down down right right", []string{"▸ Code Java"}},
		{settings, []string{"Nothing is saved"}},
		{"?", []string{"kmpviz judge kmp.py"}},

		// A clicker has these keys, and Esc.
		{"pgdown f5 pgdown", []string{"2/29"}},
		{"pgup f17", []string{"▸ Language"}},
		{"pgdown f5 ] ] ] esc f5", []string{"4/29"}},
	} {
		t.Run(c.keys, func(t *testing.T) {
			a := atHome().typed(c.keys)
			tuitest.Shows(t, a.View(), c.want...)

			for range 3 {
				a.settings.NextLanguage()
				if problem := tuitest.Problem(a.screen.LayOut(), 60, 16); problem != "" {
					t.Errorf("%s\n%s", problem, a.View())
				}
			}
		})
	}
}

func TestEscLeadsHomeFromAnywhereAndNeverQuits(t *testing.T) {
	for _, keys := range []string{
		"", "?", "right w d", "right e", "right o / a", "right p G", "space", "right 5 s",
		explore + "enter ab", explore + "down enter ab", learn + "] ] G", learn + "t",
		practise, practise + "enter", practise + "enter enter tab w w", compare + "up enter",
		check + "ab enter 01 enter down c", settings + "down enter", settings + "up enter",
	} {
		a := atHome().typed(keys + " esc esc esc esc")
		if a.screen != a.home || a.quitting {
			t.Errorf("after %q, quitting is %t, and the screen is\n%s", keys, a.quitting, a.View())
		}
	}
}

func TestHomeGoesOnWithWhatWasLeft(t *testing.T) {
	for keys, whereabouts := range map[string]string{
		"right 3 l l":                 `"abaabc", Table view, step 2`,
		learn + "]":                   "KMP from nothing, scene 2",
		practise + "enter enter 0 0":  "Question 1 of 5",
		check + "abab enter 01 enter": "Have a table marked",
	} {
		a := atHome().typed(keys)
		left := a.View()
		tuitest.Shows(t, a.typed("esc").View(), "▸ Go on "+whereabouts)

		// Something that can't be gone on with doesn't take its place.
		if again := a.typed("up enter esc down enter").View(); again != left {
			t.Errorf("after %q:\n%s\nwant\n%s", keys, again, left)
		}
	}

	tuitest.Lacks(t, atHome().typed(check+"esc").View(), "Go on")
	tuitest.Lacks(t, atHome().typed("right esc up enter up enter down enter esc").View(), "Go on")
}

func TestHomeTakesClicks(t *testing.T) {
	tuitest.Shows(t, atHome().clickOn(t, "text T").View(), "step 0/14")
	tuitest.Shows(t, atHome().clickOn(t, "How many").clickOn(t, "textbook").View(), "[5 Compare]")
	tuitest.Shows(t, atHome().clickOn(t, "Settings").clickOn(t, "Colours").View(), "for a dark background")
	tuitest.Shows(t, atHome().clickOn(t, "Check").clickOn(t, "Not sure").clickOn(t, "  table\n").View(), "▸ table")
	tuitest.Shows(t, atHome().typed(explore+"enter").clickOn(t, "  pattern\n").View(), "▸ pattern")
	tuitest.Shows(t, atHome().clickOn(t, "Practise").clickOn(t, "Esc").View(), "▸ Practise")
}

// settled runs commands until the app has none left, and returns how many it ran.
func (a *app) settled(cmd tea.Cmd) (count int) {
	for ; cmd != nil && count < 1000; count++ {
		_, cmd = a.Update(cmd())
	}
	return count
}

func TestTheSearchOnHomePlaysOnceAndThenNothingTicks(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		a := newApp(Options{Start: AtHome})
		a.resize(80, 24)
		a.settings.Motion = true

		tick := a.Init()
		tuitest.Lacks(t, a.View(), "found")
		if ticks := a.settled(tick); ticks < 13 || ticks > 30 {
			t.Errorf("it ticked %d times", ticks)
		}
		tuitest.Shows(t, a.View(), "✓ found")

		if _, cmd := a.typed("right esc").Update(tuitest.Key("down")); cmd != nil {
			t.Error("it plays again")
		}
	})
}

func TestExploreOpensAFile(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, contents := range map[string]string{
		"legacy.txt": "un caf\xe9 au lait",
		"week9.toml": "version = 1\n[[scene]]\ntitle = 'Ninth'\ntext = 'aab'\npattern = 'ab'\n",
		"bad.toml":   "version = 1\n[[scene]]\npatern = 'ab'\n",
	} {
		if err := os.WriteFile(name, []byte(contents), 0o600); err != nil {
			t.Fatal(err)
		}
	}

	for _, c := range []struct{ keys, then, want string }{
		{"legacy.txt enter café", "", "read as windows-1252"},
		{"legacy.txt enter a", "G", "Found 3 times"},
		{"legacy.txt enter", "", "the pattern is empty"},
		{"missing.txt", "", "missing.txt: "},
		{"week9.toml enter", "", "1/1 Ninth"},
		{"bad.toml enter", "", "patern"},
	} {
		a := atHome().typed(explore + "down enter " + c.keys)
		_, reading := a.Update(tuitest.Key("enter"))
		a.settled(reading)
		tuitest.Shows(t, a.typed(c.then).View(), c.want)
	}

	// A reading that was stopped opens nothing.
	a := atHome().typed(explore + "down enter legacy.txt enter a")
	_, reading := a.Update(tuitest.Key("enter"))
	a.typed("left").settled(reading)
	tuitest.Shows(t, a.View(), "Type the file's name")
}

func TestThePictureKeyNeverReplacesAFile(t *testing.T) {
	folder := t.TempDir()
	t.Chdir(folder)
	if err := os.WriteFile("kmpviz-1.png", []byte("mine"), 0o600); err != nil {
		t.Fatal(err)
	}

	a := started(Options{}, 200, 24)
	for number := 2; number <= 3; number++ {
		path := filepath.Join(folder, fmt.Sprintf("kmpviz-%d.png", number))
		tuitest.Shows(t, a.typed("l S").View(), "Saved as", filepath.Base(path))

		if saved, err := os.ReadFile(path); err != nil || !strings.HasPrefix(string(saved), "\x89PNG") {
			t.Errorf("%s is no picture: %v", path, err)
		}
	}

	if mine, _ := os.ReadFile("kmpviz-1.png"); string(mine) != "mine" {
		t.Errorf("the old file holds %.20q", mine)
	}
}
