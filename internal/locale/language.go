package locale

import (
	"strings"

	"golang.org/x/text/language"
)

// Languages returns the languages that have a catalogue, English first.
func Languages() []language.Tag {
	return []language.Tag{language.English, language.SimplifiedChinese, language.TraditionalChinese}
}

// Match returns the catalogue's language for a tag, and whether there is one:
// zh-TW gives zh-Hant. Otherwise it returns English.
func Match(tag language.Tag) (language.Tag, bool) {
	base, confidence := tag.Base()
	script, _ := tag.Script()
	for _, known := range Languages() {
		knownBase, _ := known.Base()
		knownScript, _ := known.Script()
		if confidence == language.Exact && base == knownBase && script == knownScript {
			return known, true
		}
	}
	return language.English, false
}

// Parse is Match for a tag such as zh-Hans or a locale such as zh_TW.UTF-8.
func Parse(name string) (language.Tag, bool) {
	if end := strings.IndexAny(name, ".@"); end >= 0 {
		name = name[:end]
	}
	tag, err := language.Parse(name)
	if err != nil {
		return language.English, false
	}
	return Match(tag)
}

// FromEnvironment returns the language of the user's locale.
func FromEnvironment(getenv func(string) string) language.Tag {
	name := systemLocale()
	for _, variable := range []string{"LANG", "LC_MESSAGES", "LC_ALL"} { // the last one set wins
		if value := getenv(variable); value != "" {
			name = value
		}
	}
	tag, _ := Parse(name)
	return tag
}
