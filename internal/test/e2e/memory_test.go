//go:build unix

package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const (
	downArrow = "\x1b[B"
	tab       = "\t"
	atHome    = "Explore"
)

func TestOnlyPlainKmpvizOpensHome(t *testing.T) {
	for line, want := range map[string]string{
		"":                       atHome,
		"--lang zh --theme dark": "看懂 KMP",
		"play":                   "step 0/14",
		"--view table":           "To build the table",
		"ab b":                   "step 0/",
	} {
		player(t, words(line)...).sees(want).send("q").exits(0)
	}
}

func TestTheSecondRunKnowsTheBookAndTheWeakKind(t *testing.T) {
	home := "KMPVIZ_HOME=" + t.TempDir()

	first := player(t, home).sees(atHome)
	first.send(downArrow + downArrow + enter).sees("Which table does your book give")
	first.send(downArrow + enter + enter).sees("Write the next table")
	first.send(tab).sees("The answer is").send("q").exits(0)

	player(t, home).sees("Due again: the table (next or LPS)").sees("Wangdao").send("q").exits(0)
	player(t, home, "quiz").sees("Convention one-based").send("q").exits(0)
	player(t, home, "quiz", "--seed", "7").sees("Which table does your book give").send("q").exits(0)
}

func TestAFlagOutranksTheEnvironmentAndThatASavedSetting(t *testing.T) {
	folder := t.TempDir()
	saved := `{"version": 1, "book": "one-based", "language": "zh-Hant", "code": "java"}`
	must(t, os.WriteFile(filepath.Join(folder, "settings.json"), []byte(saved), 0o600))

	for line, want := range map[string]string{
		"LANG=en_US.UTF-8 play":                                    "模式字串",
		"KMPVIZ_LANG=en play":                                      "KMP · one-based",
		"KMPVIZ_LANG=en KMPVIZ_CONVENTION=full play":               "KMP · full",
		"KMPVIZ_CONVENTION=full play --lang en --convention clrs ": "KMP · clrs",
		"play --lang en --loop single":                             "Java",
		"play --lang en --code python":                             "Python",
	} {
		player(t, words("KMPVIZ_HOME="+folder+" "+line)...).sees(want).send("q").exits(0)
	}
}

func TestOnlyAPlainLessonCommandGoesOnWhereItStopped(t *testing.T) {
	home := "KMPVIZ_HOME=" + t.TempDir()
	player(t, home, "lesson").sees("1/29").send("]]]").sees("4/29").send("q").exits(0)

	for line, want := range map[string]string{"lesson": " 4/29", "lesson tour": " 1/29", "lesson --scene 9": " 9/29"} {
		player(t, words(home+" "+line)...).sees(want).send("q").exits(0)
	}
}

func TestCommandsThatPrintNeitherReadNorWriteWhatIsRemembered(t *testing.T) {
	folder := t.TempDir()
	must(t, os.CopyFS(folder, os.DirFS(repository+"/internal/store/testdata/version1")))
	must(t, os.Truncate(filepath.Join(folder, "progress.json"), 9)) // whoever read it would set it aside

	for _, line := range []string{
		"ab b", "table abab", "check abab 0012", "worksheet --seed 1", "code", "lesson --check", "--help",
		"export ab b --format svg",
	} {
		if printedBy(t, "KMPVIZ_HOME="+folder+" "+line) != printedBy(t, line) {
			t.Errorf("%s depends on the saved settings", line)
		}
	}

	if files, _ := os.ReadDir(folder); len(files) != 2 {
		t.Errorf("the folder has %v", files)
	}
}

func TestTheUsualFoldersAreUsedOnlyIfThereIsAHome(t *testing.T) {
	home := t.TempDir()
	missing := filepath.Join(t.TempDir(), "nobody")

	for _, folder := range []string{home, missing} {
		player(t, "KMPVIZ_HOME=", "HOME="+folder).sees(atHome).send("L").sees("看懂").send("q").exits(0)
	}

	player(t, "KMPVIZ_HOME=", "HOME="+home).sees("看懂").send("q").exits(0)
	if _, err := os.Stat(missing); err == nil {
		t.Error("the missing home was made")
	}
}

func TestTheCommandsInTheHelpRunAsTheyAreShown(t *testing.T) {
	p := player(t).sees(atHome).send("?").sees("kmpviz --help")

	ran := 0
	for line := range strings.Lines(p.text()) {
		shown, isCommand := strings.CutPrefix(strings.TrimSpace(line), "kmpviz ")
		if !isCommand || strings.HasPrefix(shown, "judge") { // which needs a file, and has tests of its own
			continue
		}

		ran++
		if got := kmpviz(t, words(shown)...); got.status != 0 {
			t.Errorf("%s: %+v", shown, got)
		}
	}

	if ran != 5 {
		t.Errorf("%d commands ran", ran)
	}
	p.send("q").exits(0)
}
