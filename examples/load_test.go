package examples

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/render"
)

// oneScene is a lesson of four lines, whose scene has steps 0 to 6.
const oneScene = "version = 1\n[[scene]]\ntext = 'ab'\npattern = 'b'\n"

func writeFiles(t *testing.T, folder string, files map[string]string) {
	t.Helper()

	if err := os.MkdirAll(folder, 0o700); err != nil {
		t.Fatal(err)
	}
	for name, content := range files {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

// load saves a lesson beside some text files, and loads it.
func load(t *testing.T, content string) (Lesson, error) {
	t.Helper()

	root := t.TempDir()
	writeFiles(t, root, map[string]string{"private.txt": "x"})

	folder := filepath.Join(root, "class")
	writeFiles(t, folder, map[string]string{
		"my.toml":   content,
		"short.txt": "\xb4\xae",
		"one.fa":    ">x\nAC\ngt\n",
		"two.fa":    ">x\nAC\n>y\nGT\n",
	})
	if err := os.Symlink("../private.txt", filepath.Join(folder, "link.txt")); err != nil {
		t.Fatal(err)
	}

	return Load(t.Context(), filepath.Join(folder, "my.toml"), LoadOptions{})
}

// mentions reports whether there is an error, and it has some words in it.
func mentions(err error, words string) bool {
	return err != nil && strings.Contains(err.Error(), words)
}

func TestVersion1OpensWhole(t *testing.T) {
	got, err := Load(t.Context(), "testdata/version1/lesson.toml", LoadOptions{})
	if err != nil || len(got.Scenes) != 2 {
		t.Fatal(got, err)
	}

	for k, want := range []string{"abaabaabcabaabc abaabc", "aaaaaab aab"} {
		scene := &got.Scenes[k]
		if scene.Text.String()+" "+scene.Pattern.String() != want {
			t.Errorf("scene %d searches %s for %s", k+1, scene.Text, scene.Pattern)
		}
		scene.Text = nil
		scene.Pattern = nil
	}

	first := Scene{
		Title: Prose{language.Und: "The first mismatch"},
		Note: Prose{
			language.English:           "What do we already know about the text?",
			language.SimplifiedChinese: "关于主串，我们已经知道什么？",
		},
		Options:    algo.Options{Algorithm: algo.KMPNextval, All: true, NoOverhang: true},
		Convention: new(algo.OneBased),
		Step:       6,
		LastStep:   8,
	}
	second := Scene{
		Title:   Prose{},
		Note:    Prose{},
		View:    render.Compare,
		Runners: []algo.Algorithm{algo.Naive, algo.Sunday},
	}
	want := Lesson{
		Title:  Prose{language.Und: "Why KMP never backs up"},
		Note:   Prose{language.English: "Two scenes.", language.TraditionalChinese: "兩個場景。"},
		Scenes: []Scene{first, second},
	}

	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
	if note := got.Note.In(language.SimplifiedChinese); note != "兩個場景。" {
		t.Errorf("a Chinese reader gets %q", note)
	}
}

func TestLessonsAsWindowsSavesThem(t *testing.T) {
	const note = "关于主串，我们已经知道什么？"

	content := strings.ReplaceAll(oneScene+"note = '"+note+"'\n", "\n", "\r\n")
	gbk, _ := simplifiedchinese.GBK.NewEncoder().String(content)
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(content)

	for _, c := range []struct {
		saved   string
		notices int
	}{
		{"\ufeff" + content, 0},
		{strings.ReplaceAll(content, "\n", ""), 0},
		{utf16, 0},
		{gbk, 1},
	} {
		lesson, err := load(t, c.saved)
		if err != nil || lesson.Scenes[0].Note.In(language.English) != note || len(lesson.Notices) != c.notices {
			t.Errorf("%q: %+v, %v", c.saved, lesson, err)
		}
	}
}

func TestALessonMayBeOneMiB(t *testing.T) {
	largest := oneScene + strings.Repeat("#", 1<<20-len(oneScene))

	if _, err := load(t, largest); err != nil {
		t.Error(err)
	}
	if _, err := load(t, largest+"#"); !mentions(err, "my.toml: larger than the limit of 1 MiB") {
		t.Error(err)
	}
}
