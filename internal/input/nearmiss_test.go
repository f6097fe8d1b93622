package input

import (
	"strings"
	"testing"

	"kmpviz/algo"
)

func TestCaseIsFoldedACharacterAtATime(t *testing.T) {
	for pair, want := range map[string]int64{"ΟΔΟΣ οδος": 1, "\u212a k": 1, "É e\u0301": 1, "ẞ ß": 1, "SS ß": 0, "İ i": 0, "I ı": 0, "ａ a": 0} {
		text, typed, _ := strings.Cut(pair, " ")
		pattern, _ := Pattern(typed)
		if got := algo.NewSearch(algo.NewText(text), IgnoringCase(pattern), algo.Options{}).Count().Matches; got != want {
			t.Errorf("%s: %d matches", pair, got)
		}
	}
}

func TestANearMissNamesWhatDiffersAndNoMore(t *testing.T) {
	for pair, want := range map[string]string{
		"xABab abab": "case", "abab aBab": "case", "主串ａｂc，d abc,d": "width", "abc ａｂ": "width", "xabx “ab”": "quotes", "xABx 「ａｂ」": "quotes width case",
		"ＡＢ,ab 'ab'": "quotes", "ab,AB ab": "", "AxB ab": "", "'ab' 'ab'": "", "xyz ab": "", "a ''": "",
	} {
		text, typed, _ := strings.Cut(pair, " ")
		pattern, _ := Pattern(typed)
		notice, named := NearMiss(t.Context(), algo.NewText(text), pattern), ""
		for _, cause := range []string{"quotes", "width", "case"} {
			if notice != nil && strings.Contains(notice.Error(), cause) {
				named += " " + cause
			}
		}
		if strings.TrimSpace(named) != want || (notice == nil) != (want == "") {
			t.Errorf("%s: %v, want %q", pair, notice, want)
		}
	}
	pattern, _ := Pattern("ａｂ")
	if notice := NearMiss(t.Context(), algo.NewText("AB"), IgnoringCase(pattern)); notice == nil || strings.Contains(notice.Error(), "case") {
		t.Errorf("with case ignored already: %v", notice)
	}
}
