package examples

import (
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/lesson"
	"kmpviz/internal/locale"
	"kmpviz/render"
)

func TestVersion1OpensWhole(t *testing.T) {
	got, err := Load(t.Context(), "testdata/version1/lesson.toml", LoadOptions{})
	if err != nil || len(got.Scenes) != 2 {
		t.Fatal(got, err)
	}
	for k, want := range []string{"abaabaabcabaabc abaabc", "aaaaaab aab"} {
		if s := &got.Scenes[k]; s.Text.String()+" "+s.Pattern.String() != want {
			t.Errorf("scene %d searches %s for %s", k+1, s.Text, s.Pattern)
		}
		got.Scenes[k].Text, got.Scenes[k].Pattern = nil, nil
	}
	want := Lesson{
		Title: Prose{language.Und: "Why KMP never backs up"}, Note: Prose{language.English: "Two scenes.", language.TraditionalChinese: "兩個場景。"},
		Scenes: []Scene{{
			Title: Prose{language.Und: "The first mismatch"}, Convention: new(algo.OneBased), Step: 6, LastStep: 8,
			Note:    Prose{language.English: "What do we already know about the text?", language.SimplifiedChinese: "关于主串，我们已经知道什么？"},
			Options: algo.Options{Algorithm: algo.KMPNextval, All: true, NoOverhang: true},
		}, {Title: Prose{}, Note: Prose{}, View: render.Compare, Runners: []algo.Algorithm{algo.Naive, algo.Sunday}}},
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
	if note := got.Note.In(language.SimplifiedChinese); note != "兩個場景。" {
		t.Errorf("a Chinese reader gets %q", note)
	}
}

func load(t *testing.T, content string) (Lesson, error) {
	t.Helper()
	root := t.TempDir()
	folder := filepath.Join(root, "class")
	for _, err := range []error{
		os.Mkdir(folder, 0o700), os.WriteFile(filepath.Join(root, "private.txt"), []byte("x"), 0o600),
		os.WriteFile(filepath.Join(folder, "short.txt"), []byte("\xb4\xae"), 0o600),
		os.WriteFile(filepath.Join(folder, "one.fa"), []byte(">x\nAC\ngt\n"), 0o600), os.WriteFile(filepath.Join(folder, "two.fa"), []byte(">x\nAC\n>y\nGT\n"), 0o600),
		os.Symlink("../private.txt", filepath.Join(folder, "link.txt")), os.WriteFile(filepath.Join(folder, "my.toml"), []byte(content), 0o600),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	return Load(t.Context(), filepath.Join(folder, "my.toml"), LoadOptions{})
}

const oneScene = "version = 1\n[[scene]]\ntext = 'ab'\npattern = 'b'\n"

func TestMistakesAreNamed(t *testing.T) {
	const second = oneScene + "[[scene]]\npattern = 'a'\n"
	for content, want := range map[string]string{
		"":                                                     `key "version": missing`,
		"version = 2\nnew_key = 1":                             "not version 2",
		"version = '1'":                                        `key "version": must be a whole number`,
		"version = 1":                                          "at least one scene",
		"version = 1\n[scene]\npattern = 'a'":                  "headed [[scene]]",
		"titel = 'x'\n" + oneScene:                             `key "titel": no such key`,
		oneScene + "note = what":                               "line 5 (note = what)",
		oneScene + "text = 'again'":                            "text",
		oneScene + "note = “what”":                             "use only straight quotes",
		oneScene + "all\u00a0= true":                           "use only straight quotes",
		oneScene + "all ＝ true":                                "use only straight quotes",
		oneScene + "note = '他说“好”' x":                          "not valid TOML: ",
		oneScene + "Step = 1":                                  `scene 1, key "Step": no such key`,
		oneScene + "view = 'race'":                             `key "view": "race" is unknown; choose from search,`,
		oneScene + "all = 'yes'":                               `key "all": must be true or false`,
		oneScene + "step = 7":                                  `key "step": there is no such step; choose from 0 to 6`,
		oneScene + "step = -1":                                 "at least 0",
		oneScene + "step = 3\nlast_step = 2":                   `key "last_step": comes before`,
		oneScene + "note = { fr = 'x' }":                       `key "note.fr"`,
		oneScene + "algorithms = ['kmp', 1]":                   "list of strings",
		oneScene + "question = 'max'":                          `key "question": "max" is unknown; choose from shift, resume,`,
		oneScene + "question = 'border'":                       "there is no border to ask for from step to last_step, within 1,000 steps; this scene can ask shift, comparisons",
		oneScene + "question = 'shift'\nstep = 2":              "this scene can ask comparisons",
		oneScene + "question = 'shift'\nview = 'compare'":      "try another view",
		oneScene + "answer = 3":                                `key "answer": no such key`,
		oneScene + "explanation = 'x'":                         "only to a scene with a question",
		oneScene + "why = 1":                                   `key "why": must be true or false`,
		oneScene + "show = 'code'":                             "[] for the picture alone",
		oneScene + "show = ['table']":                          `"table" is unknown; choose from narration, panel, code, cost, counts`,
		oneScene + "text_file = 'x'":                           "not both",
		oneScene + "[[scene]]\ntext = 'a'":                     `scene 2, key "pattern": missing`,
		oneScene + "[[scene]]\npattern = ''":                   "the pattern is empty",
		second:                                                 `scene 2, key "text": missing`,
		second + "text_file = 'none.txt'":                      "none.txt: there is no such file",
		second + "text_file = '../private.txt'":                "inside the lesson's folder",
		second + "text_file = 'link.txt'":                      "inside the lesson's folder",
		second + "text_file = 'short.txt'":                     `the scene's key "encoding"`,
		oneScene + "record = 1":                                `key "record": applies only to a text_file`,
		oneScene + "ignore_case = 1":                           "must be true or false",
		second + "text_file = 'two.fa'\ntext_format = 'fasta'": `the scene's key "record"`,
		second + "text_file = 'two.fa'\ntext_format = 'fastq'": "choose from plain, fasta",
		second + "text_file = '.'":                             "this is a folder",
		oneScene + strings.Repeat("# pad\n", 2e5):              "1 MiB",
	} {
		if _, err := load(t, content); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "my.toml: ") {
			t.Errorf("%.80q: got %v, want %q", content, err, want)
		}
	}
}

func TestLessonsAsWindowsSavesThem(t *testing.T) {
	const note = "关于主串，我们已经知道什么？"
	content := strings.ReplaceAll(oneScene+"note = '"+note+"'\n", "\n", "\r\n")
	gbk, _ := simplifiedchinese.GBK.NewEncoder().String(content)
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(content)
	for saved, notices := range map[string]int{"\ufeff" + content: 0, strings.ReplaceAll(content, "\n", ""): 0, utf16: 0, gbk: 1} {
		if lesson, err := load(t, saved); err != nil || lesson.Scenes[0].Note.In(language.English) != note || len(lesson.Notices) != notices {
			t.Errorf("%q: %+v, %v", saved, lesson, err)
		}
	}
}

func TestBuiltInsAreInEveryLanguageAndFit(t *testing.T) {
	for _, name := range append(Names(), LessonNames()...) {
		lesson, _ := Named(name)
		for _, tag := range locale.Languages() {
			for _, scene := range lesson.Scenes {
				if lesson.Title[tag] == "" || scene.Note[tag] == "" {
					t.Errorf("%s lacks %s", name, tag)
				}
				if slices.Contains(Names(), name) && len(canvas.Wrap(canvas.Plain, scene.Note[tag], 58)) > 3 {
					t.Errorf("the note of %s in %s is longer than a narration", name, tag)
				}
			}
		}
	}
}

func TestEveryBuiltInHasOneTopic(t *testing.T) {
	var listed []string
	for _, topic := range lesson.Topics() {
		listed = append(listed, topic.Names...)
	}
	if want := append(Names(), LessonNames()...); !slices.Equal(slices.Sorted(slices.Values(listed)), slices.Sorted(slices.Values(want))) {
		t.Errorf("the topics have %v, not %v", listed, want)
	}
}

func TestEveryStepOfEveryExampleFits(t *testing.T) {
	for _, name := range Names() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			lesson, _ := Named(name)
			scene := lesson.Scenes[0]
			for _, scene.View = range render.Views() {
				drawn := scene.Render()
				last, _ := drawn.Index(1 << 20)
				for step := range last + 1 {
					for _, tag := range locale.Languages() {
						for _, size := range [][2]int{{60, 13}, {80, 21}, {160, 42}} {
							frame := drawn.Frame(step, render.Options{Width: size[0], Height: size[1], Language: tag}).String()
							lines := strings.Split(frame, "\n")
							if len(lines) > size[1] || canvas.Widest(lines...) >= size[0] || strings.Contains(frame, locale.Broken) {
								t.Fatalf("%s, step %d, at %v:\n%s", scene.View, step, size, frame)
							}
						}
					}
				}
			}
		})
	}
}

func FuzzParse(f *testing.F) {
	for _, file := range builtInFiles("*") {
		data, _ := builtIn.ReadFile(file)
		f.Add(data)
	}
	f.Add([]byte(oneScene + "step = 99999999999\nalgorithms = []\ntext_file = 'x'"))
	f.Fuzz(func(t *testing.T, data []byte) {
		lesson, err := parse(t.Context(), data, nil)
		if err != nil && strings.Contains(err.Error(), locale.Broken) || err == nil && len(lesson.Scenes) == 0 {
			t.Fatal(lesson, err)
		}
		for _, scene := range lesson.Scenes {
			if scene.Render().Frame(scene.Step, render.Options{}).String() == "" {
				t.Fatal("an empty frame")
			}
		}
	})
}

func TestASceneWithNoTextHasAnEmptyOne(t *testing.T) {
	pattern, _ := algo.NewPattern("abaabc")
	for _, view := range render.Views() {
		got := Scene{Pattern: pattern, View: view}.Render().Frame(3, render.Options{})
		want := Scene{Text: algo.NewText(""), Pattern: pattern, View: view}.Render().Frame(3, render.Options{})
		if got.String() != want.String() {
			t.Errorf("%s:\n%s", view, got)
		}
	}
}

func TestTheOtherAlgorithmsWinAndLoseAsTheirExamplesSay(t *testing.T) {
	for _, name := range []string{"bad-character", "horspool", "rabin-karp"} {
		costs := func(example string) (own, kmp algo.Counts) {
			lesson, _ := Named(example)
			scene := lesson.Scenes[0]
			if scene.Options.Algorithm.String() != name {
				t.Errorf("%s shows %s", example, scene.Options.Algorithm)
			}
			return scene.Search().Count(), algo.NewSearch(scene.Text, scene.Pattern, algo.Options{}).Count()
		}
		if own, kmp := costs(name); own.Comparisons >= kmp.Comparisons || own.Matches != 1 || own.FalseHits != min(own.HashTests, 1) {
			t.Errorf("%s takes %+v, and KMP %+v", name, own, kmp)
		}
		if own, kmp := costs(name + "-loses"); own.Comparisons <= kmp.Comparisons || own.FalseHits != own.HashTests {
			t.Errorf("where %s should lose it takes %+v, and KMP %+v", name, own, kmp)
		}
	}
}
