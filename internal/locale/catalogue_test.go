package locale

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"github.com/pelletier/go-toml/v2"
	"golang.org/x/text/language"
	"golang.org/x/text/width"
)

func catalogue(t *testing.T, tag language.Tag) map[string]string {
	t.Helper()
	name := "messages/" + tag.String() + ".toml"
	data, err := catalogues.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	file, err := i18n.ParseMessageFileBytes(data, name, map[string]i18n.UnmarshalFunc{"toml": toml.Unmarshal})
	if err != nil {
		t.Fatal(err)
	}
	messages := map[string]string{}
	for _, m := range file.Messages {
		messages[m.ID] = m.Other
	}
	return messages
}

var plainPlaceholder = regexp.MustCompile(`\{\{\.\w+\}\}`)

func placeholders(message string) []string {
	found := regexp.MustCompile(`\{\{.*?\}\}`).FindAllString(message, -1)
	slices.Sort(found)
	return slices.Compact(found)
}

func TestEveryLanguageHasEveryMessageAndPlaceholder(t *testing.T) {
	english := catalogue(t, language.English)
	for _, tag := range Languages() {
		messages := catalogue(t, tag)
		for id, want := range english {
			if got := messages[id]; got == "" || !slices.Equal(placeholders(got), placeholders(want)) {
				t.Errorf("%s %s: %q doesn't go with %q", tag, id, got, want)
			}
			if strings.ContainsAny(plainPlaceholder.ReplaceAllString(messages[id], ""), "{}") {
				t.Errorf("%s %s has more than plain placeholders", tag, id)
			}
		}
		if len(messages) != len(english) {
			t.Errorf("%s has %d messages, English %d", tag, len(messages), len(english))
		}
	}
}

// Terminals disagree on the width of such marks as curly quotes, so --ascii
// must leave none in the wording.
func TestWordingHasOnlyASCIIAndWideCharacters(t *testing.T) {
	for _, tag := range Languages() {
		for id := range catalogue(t, tag) {
			for _, r := range For(tag).StraightQuotes().template(&i18n.LocalizeConfig{MessageID: id}) {
				kind := width.LookupRune(r).Kind()
				if r > '~' && (tag == language.English || kind != width.EastAsianWide && kind != width.EastAsianFullwidth) {
					t.Errorf("%s %s has %q", tag, id, r)
				}
			}
		}
	}
}

func TestChineseAvoidsWhatItsReadersMisread(t *testing.T) {
	const either = `建表|后移|後移|往前退|读错|讀錯|比[较較]不到|之前的最|\bT\b|\p{Han} ?"|" ?\p{Han}`
	files, _ := filepath.Glob("../../examples/*/*.toml")
	for tag, faults := range map[language.Tag]string{
		language.SimplifiedChinese: either + "|[「」]", language.TraditionalChinese: either + "|[“”]|匹配|要麼|取值|字符|數組|默認",
	} {
		wording := catalogue(t, tag)
		for _, file := range files {
			source, _ := os.ReadFile(file)
			for k, line := range regexp.MustCompile(`\.`+tag.String()+` = "(.*)"`).FindAllSubmatch(source, -1) {
				wording[fmt.Sprint(file, " ", k)] = string(line[1])
			}
		}
		for id, message := range wording {
			if fault := regexp.MustCompile(faults).FindString(message); fault != "" {
				t.Errorf("%s %s has %q", tag, id, fault)
			}
		}
	}
}

func TestSourceAndCatalogueNameTheSameMessages(t *testing.T) {
	literals := map[string]bool{}
	err := filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || strings.HasSuffix(path, "_test.go") || !slices.Contains([]string{".go", ".html", ".txt"}, filepath.Ext(path)) {
			return err
		}
		source, err := os.ReadFile(path)
		for _, match := range regexp.MustCompile(`"([a-z][a-z0-9_.-]*)[" ]`).FindAllSubmatch(source, -1) {
			literals[string(match[1])] = true
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	english, groups := catalogue(t, language.English), map[string]bool{}
	for id := range english {
		group, _, _ := strings.Cut(id, ".")
		groups[group] = true
		// An id may be put together from a prefix and a name.
		prefix, name := id[:strings.LastIndex(id, ".")+1], id[strings.LastIndex(id, ".")+1:]
		if !literals[id] && (!literals[prefix] && !literals[group+"."] || !literals[name] && group != "rule") {
			t.Errorf("nothing uses %s", id)
		}
	}
	for _, literal := range slices.Sorted(maps.Keys(literals)) {
		if group, rest, _ := strings.Cut(literal, "."); groups[group] && rest != "" && !strings.HasSuffix(rest, ".") && english[literal] == "" {
			t.Errorf("there is no message %s", literal)
		}
	}
}

func TestLocalesChooseLanguages(t *testing.T) {
	for setting, want := range map[string]string{
		"LANG=zh_CN.UTF-8": "zh-Hans", "LANG=zh_SG": "zh-Hans", "LANG=zh": "zh-Hans", "LANG=zh_TW.Big5": "zh-Hant", "LANG=zh_HK.UTF-8": "zh-Hant",
		"LANG=C": "en", "LANG=fr_FR@euro": "en", "LANG=zh_CN LC_ALL=C": "en", "LANG=en_US LC_MESSAGES=zh_TW": "zh-Hant",
	} {
		got := FromEnvironment(func(name string) string {
			_, value, _ := strings.Cut(setting, name+"=")
			return strings.Split(value, " ")[0]
		})
		if got.String() != want {
			t.Errorf("%s gives %s, want %s", setting, got, want)
		}
	}
}

func TestPrinter(t *testing.T) {
	en, zh := For(language.English), For(language.MustParse("zh-CN"))
	nested := fmt.Errorf("wrapped: %w", &Error{ID: "input.about", Args: Args{"name": "{{.x}}"}, Cause: Fail("input.missing", nil)})
	for _, c := range []struct{ got, want string }{
		{en.Count("amount.shifts", 1), "1 shift"},
		{en.Count("amount.shifts", 1234567), "1,234,567 shifts"},
		{zh.Count("amount.passes", 1), "1 趟"},
		{en.Sentences("A.", "", "B."), "A. B."},
		{zh.List("a", "b"), "a、b"},
		{zh.Say("join.quote", Args{"a": "“"}) + zh.StraightQuotes().Say("join.quote", Args{"a": "“"}), `““”"“"`},
		{zh.Say("borders.keep", Args{"convention": "王道"}), "数值不变。\n这就是王道写法的表。"},
		{zh.Say("borders.keep", Args{"convention": "pmt"}), "数值不变。\n这就是 pmt 写法的表。"},
		{zh.Explain(nested), "{{.x}}：文件不存在"},
		{zh.Explain(errors.New("as it is")), "as it is"},
		{en.Say("row.pass", nil), Broken + "row.pass"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}
