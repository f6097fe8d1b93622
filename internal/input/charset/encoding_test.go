package charset

import (
	"strings"
	"testing"
)

func TestNames(t *testing.T) {
	for _, c := range []struct{ want, names string }{
		{"shift_jis", "cp932 SJIS ms932"},
		{"gb18030", "cp936 GBK gb2312 windows-936"},
		{"euc-kr", "cp949 euc_kr"},
		{"big5", "CP950"},
		{"windows-1252", "latin1 latin-1 cp1252"},
		{"utf-8", "utf8 utf_8 utf-8-sig cp65001"},
		{"utf-32le", "UTF-32LE"},
		{"ibm437", "cp437"},
		{"", "ebcdic iso-2022-kr hz-gb-2312x"},
	} {
		for name := range strings.FieldsSeq(c.names) {
			if e, ok := Named(name); e.name != c.want || ok != (c.want != "") {
				t.Errorf("%s is %q, want %q", name, e, c.want)
			}
		}
	}
}

func TestEverySuggestedNameAndAliasIsKnown(t *testing.T) {
	names := Names()
	for alias := range aliases {
		names = append(names, alias)
	}

	for _, name := range names {
		if _, ok := Named(name); !ok {
			t.Errorf("%s is unknown", name)
		}
	}
}
