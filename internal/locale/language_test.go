package locale

import (
	"strings"
	"testing"
)

func TestTheEnvironmentNamesALanguageAndACharset(t *testing.T) {
	for settings, want := range map[string]string{
		"LANG=en_US.UTF-8 LANGUAGE=fr:zh_TW:zh_CN": "zh-Hant", "LC_ALL=zh_CN.utf8 LANGUAGE=en:zh": "en", "LANG=zh_CN.UTF-8 LANGUAGE=fr": "en",
		"LC_ALL=C LANG=zh_CN.GBK LANGUAGE=zh_CN": "en", "LANG=zh_CN.UTF-8 LANGUAGE=": "zh-Hans", "LANG=en_GB LC_MESSAGES=zh_SG": "zh-Hans",
		"LANG=cmn_TW": "zh-Hant", "LANG=yue_HK.UTF-8": "zh-Hant", "LANG=lzh_TW": "zh-Hant", "LANG=cmn_CN": "zh-Hans",
		"LANG=zh_CN.GBK": "zh-Hans GBK", "LANG=zh_TW.UTF-8 LC_CTYPE=zh_TW.Big5": "zh-Hant Big5", "LANG=de_DE.ISO-8859-15@euro": "en ISO-8859-15",
		"LANG=zh_CN.GB18030 LC_CTYPE=UTF-8": "zh-Hans",
	} {
		getenv := func(name string) string {
			_, value, _ := strings.Cut(" "+settings, " "+name+"=")
			value, _, _ = strings.Cut(value, " ")
			return value
		}
		if got := strings.TrimSpace(FromEnvironment(getenv).String() + " " + OtherCharset(getenv)); got != want {
			t.Errorf("%s gives %s, want %s", settings, got, want)
		}
	}
}
