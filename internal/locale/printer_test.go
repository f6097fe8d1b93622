package locale

import (
	"errors"
	"fmt"
	"math"
	"testing"

	"golang.org/x/text/language"
)

func TestPrinter(t *testing.T) {
	en := For(language.English)
	zh := For(language.MustParse("zh-CN"))
	quoted := Args{"a": "“"}

	for _, c := range []struct{ got, want string }{
		{en.Count("amount.shifts", 0), "0 shifts"},
		{en.Count("amount.shifts", 1), "1 shift"},
		{en.Count("amount.shifts", 2), "2 shifts"},
		{en.Count("amount.shifts", 1234567), "1,234,567 shifts"},
		{zh.Count("amount.passes", 1), "1 趟"},
		{en.Sentences("A.", "", "B."), "A. B."},
		{en.List("", "a", "b", "c", ""), "a, b, c"},
		{zh.List("a", "b"), "a、b"},
		{en.SentenceGap(), " "},
		{zh.SentenceGap(), ""},
		{zh.Say("join.quote", quoted), "““”"},
		{zh.StraightQuotes().Say("join.quote", quoted), `"“"`},
		{zh.StraightQuotes().StraightQuotes().Say("join.quote", quoted), `"“"`},
		{zh.Say("borders.keep", Args{"convention": "王道"}), "数值不变。\n这就是王道写法的表。"},
		{zh.Say("borders.keep", Args{"convention": "pmt"}), "数值不变。\n这就是 pmt 写法的表。"},
		{en.Say("row.pass", nil), Broken + "row.pass"},
		{en.Word("no.such.message"), Broken + "no.such.message"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}

func TestASpaceIsDroppedOnlyBetweenChineseCharacters(t *testing.T) {
	for _, c := range []struct{ template, value, want string }{
		{"是 {{.x}} 的", "王道", "是王道的"},
		{"是 {{.x}} 的", "a道", "是 a道的"},
		{"是 {{.x}} 的", "王a", "是王a 的"},
		{"是 {{.x}} 的", "「a」", "是「a」的"},
		{"是 {{.x}} 的", "", "是  的"},
		{"a {{.x}} b", "王道", "a 王道 b"},
		{" {{.x}} ", "王道", " 王道 "},
	} {
		if got := For(language.SimplifiedChinese).fill("", c.template, Args{"x": c.value}); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}

	if got := For(language.English).List("王", "道"); got != "王, 道" {
		t.Errorf("in English, got %q", got)
	}
}

func TestErrorsAndNoticesAreExplainedWithTheirCauses(t *testing.T) {
	en := For(language.English)
	zh := For(language.SimplifiedChinese)
	failure := &Error{ID: "input.about", Args: Args{"name": "{{.x}}"}, Cause: Fail("input.missing", nil)}
	notice := &Notice{ID: "input.about", Args: Args{"name": "a"}, Inner: Notify("near.none", nil)}
	foreign := errors.New("as it is")

	for _, c := range []struct{ got, want string }{
		{zh.Explain(fmt.Errorf("wrapped: %w", failure)), "{{.x}}：文件不存在"},
		{zh.Explain(foreign), "as it is"},
		{en.Explain(&Error{ID: "input.about", Args: Args{"name": "a"}, Cause: foreign}), "a: as it is"},
		{failure.Error(), "{{.x}}: there is no such file"},
		{notice.Error(), "a: no match, but there nearly is one."},
		{zh.Explain(notice), "a：" + zh.Word("near.none")},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}

func TestThousandsAreGrouped(t *testing.T) {
	for _, c := range []struct {
		n    int64
		want string
	}{
		{0, "0"},
		{999, "999"},
		{1000, "1,000"},
		{999_999, "999,999"},
		{1_000_000, "1,000,000"},
		{-999, "-999"},
		{-1000, "-1,000"},
		{-100_000, "-100,000"},
		{math.MinInt64, "-9,223,372,036,854,775,808"},
	} {
		if got := Grouped(c.n); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}
