package cli

import (
	"io"
	"strings"
	"testing"
)

func TestTheFlagOutranksTheVariableWhichOutranksTheLocale(t *testing.T) {
	for line, want := range map[string]string{
		"":                                     "en",
		"LANG=zh_TW.UTF-8":                     "zh-Hant",
		"LANG=zh_TW.UTF-8 KMPVIZ_LANG=zh-Hans": "zh-Hans",
		"KMPVIZ_LANG=zh-Hans --lang en":        "en",
		"KMPVIZ_LANG=x --lang=zh-Hant":         "zh-Hant",
		"KMPVIZ_LANG=zh-Hans --lang=":          "en",
		"KMPVIZ_LANG=zh-Hans --lang":           "zh-Hans",
		"--lang zh-Hant table --lang zh-Hans":  "zh-Hans",
		"--lang zh-Hant -- --lang zh-Hans":     "zh-Hant",
		"LANG=zh_CN.GBK":                       "en",
		"LANG=zh_CN.GBK --lang zh-Hans":        "zh-Hans",
	} {
		p := idleProgram(t, io.Discard)
		must(t, p.chooseLanguage(useSettings(t, words(line))))
		if got := p.Language.String(); got != want {
			t.Errorf("%s: %s, want %s", line, got, want)
		}
	}
}

func TestAnUnknownLanguageIsBlamedOnItsSource(t *testing.T) {
	for line, want := range map[string]string{
		"KMPVIZ_LANG=fr examples":   `KMPVIZ_LANG: "fr" is unknown`,
		"--lang fr":                 `--lang: "fr" is unknown`,
		"LANG=zh_CN.UTF-8 --lang x": "--lang：",
	} {
		if got := errorOf(t, line); !strings.HasPrefix(got, want) {
			t.Errorf("%s: %q, want %q", line, got, want)
		}
	}
}

func TestALocaleWithoutUTF8GetsASCIIAndANoticeInEnglish(t *testing.T) {
	isBeyondASCII := func(r rune) bool { return r > '~' }

	for line, isASCII := range map[string]bool{
		"LC_ALL=zh_TW.Big5 check ab 0 9":                true,
		"LC_ALL=zh_TW.Big5 trace ab b":                  true,
		"LC_ALL=zh_TW.Big5 trace ab b --ascii=false":    false,
		"LC_ALL=zh_TW.Big5 check ab 0 9 --lang zh-Hant": false,
	} {
		got := runLine(t, line)
		if got.stdout == "" || strings.ContainsFunc(got.stdout, isBeyondASCII) == isASCII {
			t.Errorf("%s prints\n%s", line, got.stdout)
		}
		if !strings.Contains(got.stderr, "is Big5") || strings.ContainsFunc(got.stderr, isBeyondASCII) {
			t.Errorf("%s says %q", line, got.stderr)
		}
	}
}
