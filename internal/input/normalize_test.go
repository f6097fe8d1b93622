package input

import (
	"slices"
	"testing"
)

func TestTypingIsMadePlain(t *testing.T) {
	for typed, want := range map[string]string{"−１": "-1", "ｏｎｅ—based": "one-based", "–—―‐‒─": "------", "串": "串"} {
		if got := Normalize(typed); got != want {
			t.Errorf("%s gives %s, want %s", typed, got, want)
		}
	}
}

func TestListsAreSplitInAnyScript(t *testing.T) {
	for _, c := range []struct {
		typed string
		want  []string
	}{
		{"a, b;c d", []string{"a", "b", "c", "d"}},
		{"ａ，b、c；\u3000d", []string{"a", "b", "c", "d"}},
		{"，", []string{"，"}},
	} {
		if got := SplitList(c.typed); !slices.Equal(got, c.want) {
			t.Errorf("%q gives %q", c.typed, got)
		}
	}
}

func TestOnlyAPairOfQuotesRoundSomethingIsTakenOff(t *testing.T) {
	for _, c := range []struct{ typed, want string }{
		{`"a"`, "a"},
		{"”ab“", "ab"},
		{"《串》", "串"},
		{"''a''", "'a'"},
		{"“”", "“”"},
		{"'ab", "'ab"},
		{"ab'", "ab'"},
		{"", ""},
	} {
		if got, wasQuoted := Unquoted(c.typed); got != c.want || wasQuoted != (c.want != c.typed) {
			t.Errorf("%s gives %s, %t", c.typed, got, wasQuoted)
		}
	}
}
