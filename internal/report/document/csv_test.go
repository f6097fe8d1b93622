package document

import "testing"

func TestSpreadsheetText(t *testing.T) {
	for field, want := range map[string]string{
		"=1+1": "'=1+1",
		"  @x": "'  @x",
		"-a":   "'-a",
		"+a":   "'+a",
		"＝1":   "'＝1",
		"a=b":  "a=b",
		"  ":   "  ",
		"":     "",
	} {
		if got := SpreadsheetText(field); got != want {
			t.Errorf("%q becomes %q, want %q", field, got, want)
		}
	}
}
