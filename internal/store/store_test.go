package store

import (
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/gofrs/flock"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/input"
	"kmpviz/internal/practice/skill"
	"kmpviz/internal/test/fixture"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func openIn(folder string) *Store { return new(Open(Folders{Settings: folder, Progress: folder})) }

// folderWith returns a new folder that has one file.
func folderWith(t *testing.T, name, contents string) string {
	t.Helper()

	folder := t.TempDir()
	must(t, os.WriteFile(filepath.Join(folder, name), []byte(contents), 0o600))
	return folder
}

func contentsOf(t *testing.T, folder, name string) string {
	t.Helper()

	data, err := os.ReadFile(filepath.Join(folder, name))
	must(t, err)
	return string(data)
}

func chooseTheme(s *Store) { s.ChangeSettings(func(saved *Settings) { saved.Theme = "dark" }) }

func recentOf(s *Store) []string {
	var recent []string
	for _, given := range s.Recent() {
		recent = append(recent, input.Typed(given.Text)+"/"+input.Typed(given.Pattern.Text))
	}
	return recent
}

// Users have files like these, so they must never be changed.
func TestFilesOfVersionOneOpenWhole(t *testing.T) {
	folder := t.TempDir()
	must(t, os.CopyFS(folder, os.DirFS("testdata/version1")))
	s := openIn(folder)

	settings := Settings{Language: "zh-Hans", Book: "one-based", Code: "java", Theme: "light", ASCII: new(true)}
	if !reflect.DeepEqual(s.Settings(), settings) {
		t.Errorf("the settings are %+v", s.Settings())
	}

	nextval := skill.Skill{Level: 1, IsShaky: true, LastAsked: time.Date(2026, 1, 6, 9, 0, 0, 0, time.UTC)}
	if skills := s.Skills(); skills[exercise.Nextval] != nextval || skills[exercise.Next].Standing() != skill.Solid {
		t.Errorf("the skills are %+v", skills)
	}
	if got := recentOf(s); !slices.Equal(got, []string{"不上不下/不下", "10 20 10/20 10"}) || s.Recent()[1].Text.Len() != 3 {
		t.Errorf("the recent strings are %q", got)
	}
	if s.CourseScene() != 7 || s.TakeNotices() != nil {
		t.Errorf("the scene is %d", s.CourseScene())
	}
}

func TestOpeningAndClosingWriteNothing(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "kmpviz")
	s := openIn(folder)
	must(t, s.Forget())
	s.Close()

	if _, err := os.Stat(folder); err == nil {
		t.Error("the folder was made")
	}
}

func TestTheLastFewStringsAreKeptAsTyped(t *testing.T) {
	folder := t.TempDir()
	s := openIn(folder)
	for _, text := range []string{"one", "two", "\"\x1b[2J\n串", "four", "two", strings.Repeat("串", 700)} {
		s.AddRecent(Strings{algo.NewText(text), fixture.Pattern("o")})
	}

	if got := recentOf(openIn(folder)); !slices.Equal(got, []string{"two/o", "four/o", "\"\x1b[2J\n串/o"}) {
		t.Errorf("the recent strings are %q", got)
	}
}

func TestCopiesThatRunTogetherKeepEachOthersProgress(t *testing.T) {
	folder := t.TempDir()
	kinds := []exercise.Kind{exercise.Next, exercise.Shift, exercise.Resume, exercise.Nextval}

	// Three copies answer each kind once, so that every answer is needed to make it solid.
	var copies []*Store
	for range len(kinds) * skill.TopLevel {
		copies = append(copies, openIn(folder))
	}

	var running sync.WaitGroup
	for k, s := range copies {
		running.Go(func() { s.RecordAnswer(kinds[k%len(kinds)], true) })
	}
	running.Wait()
	for _, s := range copies {
		s.Close() // on a busy machine, one may have tired of waiting
	}

	for _, kind := range kinds {
		if level := openIn(folder).Skills()[kind].Level; level != skill.TopLevel {
			t.Errorf("%s is at level %d", kind, level)
		}
	}
}

func TestAChangeWaitsOutACopyThatHoldsTheLock(t *testing.T) {
	folder := t.TempDir()
	lock := flock.New(filepath.Join(folder, ".lock"))
	must(t, lock.Lock())

	s := openIn(folder)
	s.SetCourseScene(4)
	if s.CourseScene() != 4 || openIn(folder).CourseScene() != 0 || s.Problem() == nil {
		t.Fatalf("the scene is %d, and the problem %v", s.CourseScene(), s.Problem())
	}

	must(t, lock.Unlock())
	s.Close()
	if openIn(folder).CourseScene() != 4 || s.Problem() != nil {
		t.Errorf("the change was lost: %v", s.Problem())
	}
}

func TestADamagedFileIsSetAsideWithANotice(t *testing.T) {
	for _, damaged := range []string{
		"", "\x00\x00", "null", "[]", "{}",
		`{"version": 1, "theme": "da`, `{"version": "1"}`, `{"version": 1, "book": 7}`,
	} {
		folder := folderWith(t, "settings.json", damaged)
		must(t, os.WriteFile(filepath.Join(folder, "settings.json.damaged-1"), []byte("older"), 0o600))

		s := openIn(folder)
		notices := s.TakeNotices()
		if len(notices) != 1 || !strings.Contains(notices[0].Error(), "settings.json.damaged-2") {
			t.Fatalf("%q gives the notices %v", damaged, notices)
		}

		chooseTheme(s)
		older := contentsOf(t, folder, "settings.json.damaged-1")
		if contentsOf(t, folder, "settings.json.damaged-2") != damaged || older != "older" {
			t.Errorf("%q was not kept beside the older one", damaged)
		}
		if again := openIn(folder); again.Settings().Theme != "dark" || again.TakeNotices() != nil {
			t.Errorf("after %q, the next run has %+v", damaged, again.Settings())
		}
	}
}

func TestDamageDuringARunLosesNothing(t *testing.T) {
	folder := t.TempDir()
	s := openIn(folder)
	s.SetCourseScene(4)

	must(t, os.Truncate(filepath.Join(folder, "progress.json"), 5))
	s.RecordAnswer(exercise.Next, true)

	again := openIn(folder)
	if again.CourseScene() != 4 || again.Skills()[exercise.Next].Level != 1 || len(s.TakeNotices()) != 1 {
		t.Errorf("the scene is %d, and the skills %v", again.CourseScene(), again.Skills())
	}
}

func TestANewerFileIsLeftAlone(t *testing.T) {
	const newer = `{"version": 2, "theme": {"name": "sepia"}}`
	folder := folderWith(t, "settings.json", newer)

	s := openIn(folder)
	if notices := s.TakeNotices(); len(notices) != 1 || !strings.Contains(notices[0].Error(), "A newer kmpviz") {
		t.Errorf("the notices are %v", notices)
	}

	chooseTheme(s)
	s.SetCourseScene(4)
	if s.Settings().Theme != "dark" || openIn(folder).CourseScene() != 4 {
		t.Error("a change was lost")
	}

	if err := s.Forget(); err == nil || contentsOf(t, folder, "settings.json") != newer {
		t.Errorf("the file was changed: %v", err)
	}
	if openIn(folder).CourseScene() != 0 {
		t.Error("the other file was not forgotten")
	}
}

func TestWhatALaterReleaseAddedIsSavedAgain(t *testing.T) {
	folder := folderWith(t, "progress.json", `{"version": 1, "badges": ["gold"], "skills": {"trie": {"level": 2}}}`)
	openIn(folder).RecordAnswer(exercise.Next, true)

	for _, kept := range []string{`"badges": [ "gold" ]`, `"trie": { "level": 2`, `"next": { "level": 1`} {
		if saved := fixture.OneLine(contentsOf(t, folder, "progress.json")); !strings.Contains(saved, kept) {
			t.Errorf("no %s in %s", kept, saved)
		}
	}
}

func TestAFileThatWasEditedByHandIsRead(t *testing.T) {
	const edited = `{"version": 1, "skills": {"next": {"level": 99}},` + "\r\n" + `"recent": [{"text": "a"}]}`
	asUTF16 := "\xff\xfe" + strings.Join(strings.Split(edited, ""), "\x00") + "\x00"

	for _, contents := range []string{edited, "\ufeff" + edited, asUTF16} {
		s := openIn(folderWith(t, "progress.json", contents))
		if s.Skills()[exercise.Next].Level != skill.TopLevel || s.Recent() != nil {
			t.Errorf("%q gives %v and %v", contents, s.Skills(), s.Recent())
		}
	}
}

func TestWithNowhereToSaveChangesLastForTheRun(t *testing.T) {
	underAFile := filepath.Join(folderWith(t, "file", ""), "file", "kmpviz")

	for folder, hasProblem := range map[string]bool{"": false, underAFile: true} {
		s := openIn(folder)
		chooseTheme(s)
		s.RecordAnswer(exercise.Next, true)
		s.RecordAnswer(exercise.Next, true)
		s.Close()

		if s.Settings().Theme != "dark" || s.Skills()[exercise.Next].Level != 2 {
			t.Errorf("in %q, a change was lost", folder)
		}
		if (s.Problem() != nil) != hasProblem || s.TakeNotices() != nil {
			t.Errorf("in %q, the problem is %v", folder, s.Problem())
		}
	}
}

func TestForgettingRemovesOnlyOurOwnFiles(t *testing.T) {
	folder := folderWith(t, "progress.json", "damaged")
	must(t, os.WriteFile(filepath.Join(folder, "notes.txt"), nil, 0o600))

	s := openIn(folder)
	chooseTheme(s)
	s.SetCourseScene(4)
	must(t, s.Forget())

	left, _ := filepath.Glob(filepath.Join(folder, "*.*"))
	want := []string{filepath.Join(folder, ".lock"), filepath.Join(folder, "notes.txt")}
	if !slices.Equal(left, want) || s.CourseScene() != 0 || s.Settings().Theme != "" {
		t.Errorf("these are left: %v", left)
	}
}

func TestAMissingHomeHasNoFolders(t *testing.T) {
	missing := filepath.Join(t.TempDir(), "nobody")
	t.Setenv("KMPVIZ_HOME", "")

	for _, home := range []string{"", missing} {
		t.Setenv("HOME", home)
		t.Setenv("USERPROFILE", home)
		if got := UsualFolders(); got != (Folders{}) {
			t.Errorf("with the home %q, the folders are %v", home, got)
		}
	}

	t.Setenv("KMPVIZ_HOME", missing)
	if got := UsualFolders(); got != (Folders{missing, missing}) {
		t.Errorf("with KMPVIZ_HOME, the folders are %v", got)
	}
}
