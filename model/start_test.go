package model

import (
	"os"
	"path/filepath"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/tuitest"
	"kmpviz/internal/tui"
	"kmpviz/internal/words/code"
	"kmpviz/render"
)

// useNewHome gives a test a folder of its own for what is remembered.
func useNewHome(t *testing.T) string {
	t.Helper()

	folder := t.TempDir()
	t.Setenv("KMPVIZ_HOME", folder)
	return folder
}

func remembering() *app { return started(Options{Start: AtHome, Remember: true}, 80, 24) }

// chosen is the settings that can be saved.
type chosen struct {
	language   language.Tag
	convention algo.Convention
	code       code.Language
	theme      tui.Theme
	isASCII    bool
}

func (a *app) chosen() chosen {
	s := a.settings
	return chosen{s.Language, s.Convention, s.Style.Language, s.Theme, s.ASCII}
}

// chooseEverything makes a choice of each setting, most of them with the player's own keys.
const chooseEverything = "right c up up enter D L U esc esc up enter down down down enter"

func TestWhatIsChosenOnScreenHoldsInTheNextRun(t *testing.T) {
	useNewHome(t)
	want := chosen{language.SimplifiedChinese, algo.OneBased, code.CPP, tui.DarkTheme, true}

	if got := remembering().typed(chooseEverything).chosen(); got != want {
		t.Fatalf("the first run has %+v", got)
	}
	if got := remembering().chosen(); got != want {
		t.Errorf("the next run has %+v", got)
	}
}

func TestAnOverrideOutranksASavedSettingAndIsNotSaved(t *testing.T) {
	useNewHome(t)
	saved := remembering().typed(chooseEverything).chosen()

	o := Options{Start: AtHome, Remember: true, Code: render.Java, Theme: LightTheme, KeepUnicode: true}
	o.Overrides = Overrides{Language: true, Convention: true, Code: true, Theme: true}
	a := started(o, 80, 24)
	if want := (chosen{language.English, algo.PMT, code.Java, tui.LightTheme, false}); a.chosen() != want {
		t.Errorf("the run has %+v", a.chosen())
	}

	// Choosing the theme writes the file, which must get no other change.
	a.typed(settings + "down down down left")
	if got := remembering().chosen(); got != saved {
		t.Errorf("the next run has %+v", got)
	}
}

func TestTheNextRunKnowsThePlaceTheStringsAndTheWeakKind(t *testing.T) {
	useNewHome(t)
	remembering().typed(explore + "enter banana enter nan enter enter e ctrl+u bandana enter enter")
	remembering().typed(practise + "enter tab")
	remembering().typed(learn + "] ] ] ]")

	tuitest.Shows(t, remembering().View(), "▸ Learn Go on at 5 of 29", "Due again: the table (next or LPS)")
	tuitest.Shows(t, remembering().typed("enter").View(), "5/29")
	tuitest.Shows(t, remembering().typed("up enter").View(), "Typed lately nan bandana nan banana")
	tuitest.Shows(t, remembering().typed("down enter").View(), "the table (next or LPS) ○○○ shaky")
}

func TestSettingsSaysWhereTheFilesAreAndForgets(t *testing.T) {
	folder := useNewHome(t)
	remembering().typed(practise + "down enter enter tab")

	a := started(Options{Start: AtHome, Remember: true}, 200, 24).typed(settings)
	tuitest.Shows(t, a.View(), "settings.json", "progress.json")
	tuitest.Shows(t, a.typed("up enter enter").View(), "Wangdao")
	tuitest.Shows(t, a.typed("enter down enter").View(), "All is forgotten", "not chosen yet")

	if left, _ := filepath.Glob(filepath.Join(folder, "*.json")); left != nil {
		t.Errorf("these are left: %v", left)
	}
	tuitest.Shows(t, remembering().typed(practise).View(), "Which table does your book give")
}

func TestWithoutRememberNoFileIsUsed(t *testing.T) {
	folder := useNewHome(t)
	atHome().typed(chooseEverything)

	if left, _ := os.ReadDir(folder); len(left) > 0 {
		t.Errorf("these were written: %v", left)
	}
}

func TestADamagedFileIsToldOfOnTheFirstScreen(t *testing.T) {
	if err := os.WriteFile(filepath.Join(useNewHome(t), "progress.json"), []byte("{"), 0o600); err != nil {
		t.Fatal(err)
	}
	tuitest.Shows(t, remembering().View(), "A saved file was damaged")
}

func TestTheTerminalIsAskedForItsBackgroundOnlyOnceThatMatters(t *testing.T) {
	a := started(Options{Start: AtHome, Theme: LightTheme}, 80, 24).typed(settings + "down down down")
	a.colours.available = canvas.Colours256

	for k, asks := range []bool{true, false, false, false} { // auto, dark, light and auto again
		if _, cmd := a.Update(tuitest.Key("enter")); (cmd != nil) != asks {
			t.Errorf("at change %d, asking is %t", k+1, cmd != nil)
		}
	}

	a.Update(DarkTheme)
	if got := a.colours.palette(a.settings.Theme); got != canvas.OnDark {
		t.Errorf("after the answer, the palette is %d", got)
	}
}
