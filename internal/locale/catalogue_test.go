package locale

import (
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

const repository = "../.."

// catalogue returns a language's messages by id.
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
	for _, message := range file.Messages {
		messages[message.ID] = message.Other
	}
	return messages
}

var (
	anyPlaceholder   = regexp.MustCompile(`\{\{.*?\}\}`)
	plainPlaceholder = regexp.MustCompile(`\{\{\.\w+\}\}`)
)

func placeholders(message string) []string {
	found := anyPlaceholder.FindAllString(message, -1)
	slices.Sort(found)
	return slices.Compact(found)
}

func TestEveryLanguageHasEveryMessageAndPlaceholder(t *testing.T) {
	english := catalogue(t, language.English)

	for _, tag := range Languages() {
		messages := catalogue(t, tag)
		if len(messages) != len(english) {
			t.Errorf("%s has %d messages, English %d", tag, len(messages), len(english))
		}

		for id, original := range english {
			message := messages[id]
			if message == "" || !slices.Equal(placeholders(message), placeholders(original)) {
				t.Errorf("%s %s: %q doesn't go with %q", tag, id, message, original)
			}
			if strings.ContainsAny(plainPlaceholder.ReplaceAllString(message, ""), "{}") {
				t.Errorf("%s %s has more than plain placeholders", tag, id)
			}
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
				isWide := kind == width.EastAsianWide || kind == width.EastAsianFullwidth

				if r > '~' && (tag == language.English || !isWide) {
					t.Errorf("%s %s has %q", tag, id, r)
				}
			}
		}
	}
}

// exampleWording returns the built-in examples' titles and notes in a language, by where they are.
func exampleWording(t *testing.T, tag language.Tag) map[string]string {
	t.Helper()

	translation := regexp.MustCompile(`\.` + tag.String() + ` = "(.*)"`)
	files, _ := filepath.Glob(repository + "/examples/*/*.toml")

	wording := map[string]string{}
	for _, file := range files {
		source, _ := os.ReadFile(file)
		for k, match := range translation.FindAllSubmatch(source, -1) {
			wording[fmt.Sprint(file, " ", k)] = string(match[1])
		}
	}

	if len(wording) == 0 {
		t.Fatalf("no example has any %s", tag)
	}
	return wording
}

func TestChineseAvoidsWhatItsReadersMisread(t *testing.T) {
	const inEitherScript = `建表|后移|後移|往前退|读错|讀錯|比[较較]不到|之前的最|\bT\b|\p{Han} ?"|" ?\p{Han}`

	for tag, faults := range map[language.Tag]*regexp.Regexp{
		language.SimplifiedChinese:  regexp.MustCompile(inEitherScript + "|[「」]"),
		language.TraditionalChinese: regexp.MustCompile(inEitherScript + "|[“”]|匹配|要麼|取值|字符|數組|默認"),
	} {
		wording := catalogue(t, tag)
		maps.Copy(wording, exampleWording(t, tag))

		for id, message := range wording {
			if fault := faults.FindString(message); fault != "" {
				t.Errorf("%s %s has %q", tag, id, fault)
			}
		}
	}
}

// idLikeLiterals returns the strings in the product's source that could be an id or part of one.
func idLikeLiterals(t *testing.T) map[string]bool {
	t.Helper()

	idLike := regexp.MustCompile(`"([a-z][a-z0-9_.-]*)[" ]`)
	literals := map[string]bool{}

	err := filepath.WalkDir(repository, func(path string, _ fs.DirEntry, err error) error {
		isSource := slices.Contains([]string{".go", ".html", ".txt"}, filepath.Ext(path))
		if err != nil || !isSource || strings.HasSuffix(path, "_test.go") {
			return err
		}

		source, err := os.ReadFile(path)
		for _, match := range idLike.FindAllSubmatch(source, -1) {
			literals[string(match[1])] = true
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return literals
}

// isUsed allows for an id being put together from a prefix and a name.
func isUsed(id string, literals map[string]bool) bool {
	group, _, _ := strings.Cut(id, ".")
	nameStart := strings.LastIndex(id, ".") + 1

	hasPrefix := literals[id[:nameStart]] || literals[group+"."]
	hasName := literals[id[nameStart:]] || group == "rule"
	return literals[id] || hasPrefix && hasName
}

func TestSourceAndCatalogueNameTheSameMessages(t *testing.T) {
	literals := idLikeLiterals(t)
	english := catalogue(t, language.English)

	groups := map[string]bool{}
	for id := range english {
		group, _, _ := strings.Cut(id, ".")
		groups[group] = true

		if !isUsed(id, literals) {
			t.Errorf("nothing uses %s", id)
		}
	}

	for _, literal := range slices.Sorted(maps.Keys(literals)) {
		group, rest, _ := strings.Cut(literal, ".")
		isWholeID := groups[group] && rest != "" && !strings.HasSuffix(rest, ".")

		if isWholeID && english[literal] == "" {
			t.Errorf("there is no message %s", literal)
		}
	}
}
