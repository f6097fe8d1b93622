package locale

import (
	"strings"
	"testing"
)

// environment returns a getenv for settings such as "LANG=C LANGUAGE=fr".
func environment(settings string) func(string) string {
	values := map[string]string{}
	for setting := range strings.FieldsSeq(settings) {
		name, value, _ := strings.Cut(setting, "=")
		values[name] = value
	}
	return func(name string) string { return values[name] }
}

func TestTheEnvironmentNamesALanguageAndACharset(t *testing.T) {
	for _, c := range []struct{ settings, language, charset string }{
		{"LANG=C", "en", ""},
		{"LANG=fr_FR@euro", "en", ""},
		{"LANG=zh", "zh-Hans", ""},
		{"LANG=zh_CN.UTF-8", "zh-Hans", ""},
		{"LANG=zh_SG", "zh-Hans", ""},
		{"LANG=zh_HK.UTF-8", "zh-Hant", ""},
		{"LANG=cmn_CN", "zh-Hans", ""},
		{"LANG=cmn_TW", "zh-Hant", ""},
		{"LANG=yue_HK.UTF-8", "zh-Hant", ""},
		{"LANG=lzh_TW", "zh-Hant", ""},

		{"LANG=zh_CN LC_ALL=C", "en", ""},
		{"LANG=en_US LC_MESSAGES=zh_TW", "zh-Hant", ""},
		{"LANG=en_GB LC_MESSAGES=zh_SG", "zh-Hans", ""},
		{"LC_ALL=zh_TW LC_MESSAGES=zh_CN", "zh-Hant", ""},

		{"LANG=en_US.UTF-8 LANGUAGE=fr:zh_TW:zh_CN", "zh-Hant", ""},
		{"LC_ALL=zh_CN.utf8 LANGUAGE=en:zh", "en", ""},
		{"LANG=zh_CN.UTF-8 LANGUAGE=fr", "en", ""},
		{"LANG=zh_CN.UTF-8 LANGUAGE=", "zh-Hans", ""},
		{"LANG=zh_CN.UTF-8 LANGUAGE=C:zh", "en", ""},
		{"LC_ALL=C LANG=zh_CN.GBK LANGUAGE=zh_CN", "en", ""},
		{"LANG=POSIX LANGUAGE=zh_CN", "en", ""},

		{"LANG=zh_CN.GBK", "zh-Hans", "GBK"},
		{"LANG=zh_TW.Big5", "zh-Hant", "Big5"},
		{"LANG=zh_CN.65001", "zh-Hans", ""},
		{"LANG=zh_TW.UTF-8 LC_CTYPE=zh_TW.Big5", "zh-Hant", "Big5"},
		{"LANG=de_DE.ISO-8859-15@euro", "en", "ISO-8859-15"},
		{"LANG=zh_CN.GB18030 LC_CTYPE=UTF-8", "zh-Hans", ""},
	} {
		getenv := environment(c.settings)

		if got := FromEnvironment(getenv).String(); got != c.language {
			t.Errorf("%s gives the language %s, want %s", c.settings, got, c.language)
		}
		if got := OtherCharset(getenv); got != c.charset {
			t.Errorf("%s gives the charset %q, want %q", c.settings, got, c.charset)
		}
	}
}

func TestALanguageWithNoCatalogueIsUnknown(t *testing.T) {
	for _, name := range []string{"fr", "ja_JP", "und", "und-TW", "zh-Latn", "?", ""} {
		if tag, known := Parse(name); known || tag.String() != "en" {
			t.Errorf("%q gives %s, %t", name, tag, known)
		}
	}
}
