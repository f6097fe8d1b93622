package charset

import (
	"bytes"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestEveryTwoByteCodeOfGB18030IsRead(t *testing.T) {
	const rows, columns = 126, 190

	var all []byte
	for code := 0x8140; code <= 0xfefe; code++ {
		if trail := byte(code); 0x40 <= trail && trail != 0x7f && trail != 0xff {
			all = append(all, byte(code>>8), trail)
		}
	}

	got, _, err := read(all, gb18030, "")
	if err != nil || utf8.RuneCountInString(got) != rows*columns {
		t.Errorf("%d characters, %v", utf8.RuneCountInString(got), err)
	}
}

func TestExtraCodesAreReadAmongOrdinaryOnes(t *testing.T) {
	text := strings.Repeat(simplified, 2) + "😀"
	data := encode(t, "gb18030", text)

	for _, c := range []struct{ code, char string }{
		{"\xaa\xa1", "\ue000"},
		{"\xaf\xfe", "\ue233"},
		{"\xf8\xa1", "\ue234"},
		{"\xfe\xfe", "\ue4c5"},
		{"\xa1\x40", "\ue4c6"},
		{"\xa1\x80", "\ue505"},
		{"\xa7\xa0", "\ue765"},
		{"\xa2\xab", "\ue766"},
		{"\xa2\xb0", "\ue76b"},
		{"\xd7\xfe", "\ue814"},
		{"\xfe\x90", "\u9fba"},
		{"\xfe\x51", "\U00020087"},
	} {
		data = append(data, c.code...)
		text += c.char
	}

	got, _, err := read(bytes.Repeat(data, 500), Encoding{}, "")
	if err != nil || got != strings.Repeat(text, 500) {
		t.Errorf("%.90q, %v", got, err)
	}
}
