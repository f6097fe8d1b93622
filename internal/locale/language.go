package locale

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/language"
)

// Languages returns the languages that have a catalogue, English first.
func Languages() []language.Tag {
	return []language.Tag{language.English, language.SimplifiedChinese, language.TraditionalChinese}
}

// OwnName returns one of the [Languages] as its readers write it. That is no message,
// because a whole catalogue would then have to be read to name its language.
func OwnName(tag language.Tag) string {
	return map[language.Tag]string{
		language.English:            "English",
		language.SimplifiedChinese:  "简体中文",
		language.TraditionalChinese: "繁體中文",
	}[tag]
}

// Match returns the catalogue's language for a tag, and whether there is one:
// zh-TW gives zh-Hant. Otherwise it returns English.
func Match(tag language.Tag) (language.Tag, bool) {
	base, confidence := tag.Base()
	if confidence != language.Exact {
		return language.English, false // the tag names no language, and Base has guessed one
	}

	script, _ := tag.Script()
	for _, known := range Languages() {
		knownBase, _ := known.Base()
		knownScript, _ := known.Script()
		if base == knownBase && script == knownScript {
			return known, true
		}
	}
	return language.English, false
}

// writtenInChinese matches the locales whose readers write Chinese, such as cmn_TW and yue_HK.
var writtenInChinese = regexp.MustCompile(`^(?:cmn|yue|nan|hak|lzh)([-_])`)

// Parse is Match for a tag such as zh-Hans or a locale such as zh_TW.UTF-8.
func Parse(name string) (language.Tag, bool) {
	if end := strings.IndexAny(name, ".@"); end >= 0 {
		name = name[:end]
	}

	tag, err := language.Parse(writtenInChinese.ReplaceAllString(name, "zh$1"))
	if err != nil {
		return language.English, false
	}
	return Match(tag)
}

// FromEnvironment returns the language of the user's locale. As with gettext,
// the list in LANGUAGE outranks any locale but C.
func FromEnvironment(getenv func(string) string) language.Tag {
	names := cmp.Or(getenv("LC_ALL"), getenv("LC_MESSAGES"), getenv("LANG"), systemLocale())
	if names != "C" && names != "POSIX" {
		names = cmp.Or(getenv("LANGUAGE"), names)
	}

	for name := range strings.SplitSeq(names, ":") {
		if tag, known := Parse(name); known || name == "C" {
			return tag
		}
	}
	return language.English
}

// charsetInLocale captures the GBK of zh_CN.GBK.
var charsetInLocale = regexp.MustCompile(`\.([\w-]+)`)

// utf8Names ends with Windows' code page for UTF-8.
var utf8Names = []string{"utf-8", "utf8", "65001"}

// OtherCharset returns the encoding that the locale names, unless that is UTF-8.
func OtherCharset(getenv func(string) string) string {
	name := cmp.Or(getenv("LC_ALL"), getenv("LC_CTYPE"), getenv("LANG"))

	match := charsetInLocale.FindStringSubmatch(name)
	if match == nil || slices.Contains(utf8Names, strings.ToLower(match[1])) {
		return ""
	}
	return match[1]
}
