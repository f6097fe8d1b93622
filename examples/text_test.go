package examples

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func TestAScenesKeysChooseItsText(t *testing.T) {
	for keys, want := range map[string]string{
		"'one.fa'": "ACgt 0", "'one.fa'\nignore_case = true": "ACgt 1", "'one.fa'\ntext_format = 'plain'": ">x\nAC\ngt 0",
		"'two.fa'\nrecord = 'y'": "GT 1", "'two.fa'\nrecord = 2\nstep = 1": "GT 1",
		// These were read as plain text by the first release, and must still open at their steps.
		"'one.fa'\nstep = 20": ">x\nAC\ngt 0", "'two.fa'": ">x\nAC\n>y\nGT 1",
	} {
		lesson, err := load(t, "version = 1\n[[scene]]\npattern = 'GT'\ntext_file = "+keys)
		if err != nil {
			t.Fatal(keys, err)
		}
		if got := fmt.Sprint(lesson.Scenes[0].Text, " ", lesson.Scenes[0].Search().Count().Matches); got != want || len(lesson.Notices) == 0 && !strings.Contains(keys, "plain") {
			t.Errorf("%s: got %q and %v, want %q", keys, got, lesson.Notices, want)
		}
	}
}

func TestAFileIsLoadedOnceHoweverItIsSpeltAndTheTotalIsLimited(t *testing.T) {
	path := t.TempDir()
	if err := errors.Join(
		os.WriteFile(filepath.Join(path, "a.txt"), []byte("abab"), 0o600), os.WriteFile(filepath.Join(path, "b.txt"), []byte("baba"), 0o600),
		os.Link(filepath.Join(path, "a.txt"), filepath.Join(path, "hard.txt")), os.Symlink("a.txt", filepath.Join(path, "soft.txt")),
	); err != nil {
		t.Fatal(err)
	}
	content := "version = 1\n"
	for _, keys := range []string{"'a.txt'", "'./a.txt'\nstep = 1", `'.\.\a.txt'`, "'.//a.txt'\nignore_case = true", "'hard.txt'", "'soft.txt'\ntext_format = 'plain'"} {
		content += "[[scene]]\npattern = 'a'\ntext_file = " + keys + "\n"
	}
	withRoomForOne := func(content string) (Lesson, error) {
		texts := newTextFolder(path)
		texts.totalBytes = maxLessonText - 4
		return parse(t.Context(), []byte(content), texts)
	}
	lesson, err := withRoomForOne(content)
	if err != nil || slices.ContainsFunc(lesson.Scenes, func(s Scene) bool { return s.Text != lesson.Scenes[0].Text }) {
		t.Errorf("the text is not shared: %v", err)
	}
	if _, err := withRoomForOne(content + "[[scene]]\npattern = 'a'\ntext_file = 'b.txt'"); err == nil || !strings.Contains(err.Error(), "128 MiB in all") {
		t.Error(err)
	}
}

func TestAFloodOfKeysIsRefusedButNotOneOfScenes(t *testing.T) {
	many := func(format string) (all string) {
		for k := range 1000 {
			all += strings.ReplaceAll(format, "N", strconv.Itoa(k))
		}
		return all
	}
	for _, flood := range []string{
		many("kN = 1\n"), oneScene + many("kN = 1\n"), many("[tN]\n"), many("[[tN]]\n[[scene]]\n"), oneScene + many("[scene.tN]\n"),
		"a = [{" + many("kN = 1, ") + "z = 1}]", many("kN.") + "z = 1", many("[tN]\nk = 1\n[[scene]]\n"),
	} {
		if _, err := parse(t.Context(), []byte(flood), nil); err == nil || !strings.Contains(err.Error(), "more than 200 keys") {
			t.Errorf("%.40q: %v", flood, err)
		}
	}
	for _, scenes := range []string{many("[[scene]]\ntext = 'N'\npattern = 'a'\n[scene.note]\nen = 'x'\n"), "scene = [" + many("{text = 'N', pattern = 'a'},") + "]"} {
		if lesson, err := parse(t.Context(), []byte("version = 1\n"+scenes), nil); err != nil || len(lesson.Scenes) != 1000 {
			t.Errorf("%.40q: %v", scenes, err)
		}
	}
}
