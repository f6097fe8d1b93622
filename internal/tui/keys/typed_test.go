package keys

import (
	"strings"
	"testing"
)

func TestHalvesAreJoinedAcrossMessages(t *testing.T) {
	var joiner Joiner

	got := ""
	for _, runes := range [][]rune{{'a', 0xd83d}, {0}, {0xde00, 0xde00}, {0xd83d, 'b', 0xde00}} {
		got += string(joiner.Join(runes))
	}

	if got != "a😀b" {
		t.Errorf("got %q", got)
	}
}

func TestAnInputMethodsCharactersGiveTheirKeys(t *testing.T) {
	if got := strings.Map(KeyFor, "【「〔】」〕—？：Ｇ７\u3000串a"); got != "[[[]]]-?:G7 串a" {
		t.Errorf("got %q", got)
	}
}
