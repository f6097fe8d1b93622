package cli

import (
	"io"
	"slices"
	"strings"
	"testing"
)

func TestFlagsTypedWithAnInputMethodOn(t *testing.T) {
	for plain, spellings := range map[string][]string{
		"compare abab ab --algo naive,kmp": {
			"compare abab ab --algo naive，kmp",
			"compare abab ab ——algo ｎａｉｖｅ、ｋｍｐ",
			"compare abab ab －－ａｌｇｏ＝naive；kmp，",
		},
		"table ab --convention one-based --lang zh-Hans": {
			"table ab ——convention one－based ——lang ｚｈ-Hans",
			"—lang=zh-Hans table ab –convention “王道”",
		},
		"worksheet --seed 7 --count 2 --kind next,shift": {"worksheet ——seed ７ ——count=２ ——kind next，shift"},
		"trace ababa aba --all --no-overhang":            {"trace ——all ababa ——no－overhang aba"},
		"trace --format jsonl -- ——你好 ——":                {"trace ——你好 —— --format jsonl"},
	} {
		want := outputOf(t, plain)
		for _, line := range spellings {
			if got := runLine(t, line); got != (outcome{stdout: want}) {
				t.Errorf("%s gives %+v, want %s", line, got, want)
			}
		}
	}
}

func TestAFullWidthSpaceSeparatesAFlagFromItsValue(t *testing.T) {
	if got := kmpviz(t, "table", "ab", "--convention\u3000clrs"); !strings.HasPrefix(got.stdout, "clrs") {
		t.Errorf("%+v", got)
	}
}

func TestATextMayLookLikeAFlag(t *testing.T) {
	if got := outputOf(t, "trace --format jsonl -- ——all ——all"); !strings.Contains(got, `"match"`) {
		t.Error(got)
	}
}

func TestOnlyFlagsAndTheirValuesAreRespelt(t *testing.T) {
	root := newRootCommand(idleProgram(t, io.Discard))

	for typed, want := range map[string]string{
		"————seed ７ ７":       "--seed 7 ７",
		"−−seed＝７":           "--seed=7",
		"——all ７":            "--all ７",
		"——seed":             "--seed",
		"——seed=":            "--seed=",
		"——nothing ７":        "——nothing ７",
		"-seed ７":            "-seed ７",
		"——all -- ——seed ７":  "--all -- ——seed ７",
		"——text-file ａ，.txt": "--text-file ａ，.txt",
		"——output=ａ.svg":     "--output=ａ.svg",
		"——record ａ":         "--record ａ",
		"——input ａ":          "--input ａ",
		"——font ａ.ttf":       "--font ａ.ttf",
		"——record ——all":     "--record ——all",
	} {
		if got := respellFlags(root, words(typed)); !slices.Equal(got, words(want)) {
			t.Errorf("%s becomes %q, want %s", typed, got, want)
		}
	}
}

func TestTheCharacterAtFaultIsNamed(t *testing.T) {
	for want, args := range map[string][]string{
		"U+3000": {"check", "abab\u30000012"},
		"U+00A0": {"trace", "abab\u00a0ab"},
		"U+2014": {"table", "ab", "——conventon", "pmt"},
		"U+201C": {"table", "“a", "b”"},
		"U+2019": {"table", "a", "b’"},
	} {
		if got := kmpviz(t, args...); got.status != 2 || !strings.Contains(got.stderr, want) {
			t.Errorf("%q: %+v", args, got)
		}
	}

	if got := errorOf(t, "table -- -a b—c"); strings.Contains(got, "U+") {
		t.Errorf("an innocent character is blamed: %s", got)
	}
}

func TestOnlyCheckTakesABareNegativeNumber(t *testing.T) {
	want := outputOf(t, "check aab -- -1 0 -1")
	if got := outputOf(t, "check aab -1 0 -1"); got != want {
		t.Errorf("%s, want %s", got, want)
	}

	for _, line := range []string{"table -1", "check aab -x 0"} {
		if got := errorOf(t, line); !strings.HasPrefix(got, "there is no flag -") {
			t.Errorf("%s: %s", line, got)
		}
	}
}
