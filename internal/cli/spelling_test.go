package cli

import (
	"strings"
	"testing"
)

func TestFlagsTypedWithAnInputMethodOn(t *testing.T) {
	for plain, spellings := range map[string][]string{
		"compare abab ab --algo naive,kmp":               {"compare abab ab --algo naive，kmp", "compare abab ab ——algo ｎａｉｖｅ、ｋｍｐ", "compare abab ab －－ａｌｇｏ＝naive；kmp，"},
		"table ab --convention one-based --lang zh-Hans": {"table ab ——convention one－based ——lang ｚｈ-Hans", "—lang=zh-Hans table ab –convention “王道”"},
		"worksheet --seed 7 --count 2 --kind next,shift": {"worksheet ——seed ７ ——count=２ ——kind next，shift"},
		"trace ababa aba --all --no-overhang":            {"trace ——all ababa ——no－overhang aba"},
		"trace --format jsonl -- ——你好 ——":                {"trace ——你好 —— --format jsonl"},
	} {
		want := kmpviz(t, words(plain)...)
		for _, line := range spellings {
			if got := kmpviz(t, words(line)...); got != want || got.status != 0 {
				t.Errorf("%s gives %+v, want %+v", line, got, want)
			}
		}
	}
	if got := kmpviz(t, "table", "ab", "--convention\u3000clrs"); !strings.HasPrefix(got.stdout, "clrs") {
		t.Errorf("%+v", got)
	}
	if got := kmpviz(t, words("trace --format jsonl -- ——all ——all")...); !strings.Contains(got.stdout, `"match"`) {
		t.Errorf("%+v", got)
	}
}

func TestTheCharacterAtFaultIsNamed(t *testing.T) {
	for want, args := range map[string][]string{"U+3000": {"check", "abab\u30000012"}, "U+2014": {"table", "ab", "——conventon", "pmt"}, "U+201C": {"table", "“a", "b”"}} {
		if got := kmpviz(t, args...); got.status != 2 || !strings.Contains(got.stderr, want) {
			t.Errorf("%q: %+v", args, got)
		}
	}
}
