package e2e

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/transform"
)

func TestFilesAsPeopleSaveThem(t *testing.T) {
	for _, c := range []struct{ content, savedAs, line, matches, told string }{
		{">demo\nACGTAC\nGTACGT\n", "utf-8", "ACGT", "[0,4,8]", "read as FASTA"},
		{">masked\nACGTacgtACGT\n", "utf-8", "ACGT --ignore-case", "[0,4,8]", "read as FASTA"},
		{">masked\nacgt\n", "utf-8", "ACGT", "[]", "see --ignore-case"},
		{">a\nAC\n>b\nGTAC\n", "utf-8", "AC --record b", "[2]", `record 2 of 2, "b"`},
		{">a\nAC\n>b\nGTAC\n", "utf-8", "AC --text-format plain", "[3,11]", ""},
		{"> quoted mail\nand a reply\n", "utf-8", "a", "[10,14,18]", ""},
		{"学校", "gbk", "学校", "[0]", "gb18030, which is a guess"},
		{"┌──┐\n│模式│\n└──┘\n", "gbk", "模式", "[6]", "read as gb18030"},
		{"主串Ｓ＝ａｂａｂｃ，模式串Ｔ＝ａｂｃ\n", "gbk", "模式串", "[10]", "read as gb18030"},
		{"主串Ｓ＝ａｂａｂｃ\n", "gbk", "abc --encoding cp936", "[]", "Full-width"},
		{"今日は良い天気ですね。\n", "iso-2022-jp", "天気", "[5]", "read as iso-2022-jp"},
		{"문자열 검색 알고리즘을 배웁니다.\n", "euc-kr", "검색", "[4]", "read as euc-kr"},
	} {
		codec, err := htmlindex.Get(c.savedAs)
		if err != nil {
			t.Fatal(err)
		}
		cmd := command(t, binary, words("compare --all --algo kmp --format json --text-file - "+c.line)...)
		cmd.Stdin = transform.NewReader(strings.NewReader(c.content), codec.NewEncoder())
		got := finish(t, cmd)
		if !strings.Contains(got.stdout, `"matches":`+c.matches) || !strings.Contains(got.stderr, c.told) || c.told == "" && got.stderr != "" {
			t.Errorf("%q with %s: %+v", c.content, c.line, got)
		}
	}
}

func TestEveryCommandIgnoresCaseOrSaysThatItMatters(t *testing.T) {
	for line, want := range map[string]string{
		"table aBAb --format json": `"borders":[2]`, "dfa aBAb --format json": `{"B":[0,2,0,4,0],"a":[1,1,3,1,3]}`,
		"trace xAb aB --format jsonl": `"match","at":1`, "export xAb aB --format cast": "any case",
	} {
		if got := kmpviz(t, words(line+" --ignore-case")...); !strings.Contains(got.stdout, want) || got.stderr != "" {
			t.Errorf("%s: %+v", line, got)
		}
	}
	for _, name := range words("play trace compare export") {
		if got := kmpviz(t, name, "xAb", "ab"); got.status != 0 || strings.Count(got.stderr, "Case differs") != 1 {
			t.Errorf("%s: %+v", name, got)
		}
	}
}
