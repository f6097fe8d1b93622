package document

import (
	"strings"
	"testing"
)

func TestJSONEscapesWhatATerminalWouldObey(t *testing.T) {
	for value, want := range map[string]string{
		"a串":         `"a串"`,
		"\x1b\u009b": `"\u001b\u009b"`,
		"\u202e":     `"\u202e"`,
		"\U000e0001": `"\udb40\udc01"`,
	} {
		var out strings.Builder
		if err := WriteJSON(&out, value); err != nil || out.String() != want+"\n" {
			t.Errorf("%q is written as %q (%v), want %s", value, out.String(), err, want)
		}
	}
}
