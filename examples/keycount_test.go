package examples

import (
	"strconv"
	"strings"
	"testing"
)

// numbered repeats some TOML, with N replaced by 0, 1, 2 and so on.
func numbered(count int, toml string) string {
	var all strings.Builder
	for k := range count {
		all.WriteString(strings.ReplaceAll(toml, "N", strconv.Itoa(k)))
	}
	return all.String()
}

func TestAFloodOfKeysIsRefused(t *testing.T) {
	for _, flood := range []string{
		numbered(1000, "kN = 1\n"),
		oneScene + numbered(1000, "kN = 1\n"),
		numbered(1000, "[tN]\n"),
		numbered(1000, "[[tN]]\n[[scene]]\n"),
		oneScene + numbered(1000, "[scene.tN]\n"),
		"a = [{" + numbered(1000, "kN = 1, ") + "z = 1}]",
		numbered(1000, "kN.") + "z = 1",
		numbered(1000, "[tN]\nk = 1\n[[scene]]\n"),
	} {
		if _, err := parse(t.Context(), []byte(flood), nil); !mentions(err, "more than 200 keys") {
			t.Errorf("%.40q: %v", flood, err)
		}
	}
}

func TestAFloodOfScenesIsAllowed(t *testing.T) {
	for _, scenes := range []string{
		numbered(1000, "[[scene]]\ntext = 'N'\npattern = 'a'\n[scene.note]\nen = 'x'\n"),
		"scene = [" + numbered(1000, "{text = 'N', pattern = 'a'},") + "]",
	} {
		lesson, err := parse(t.Context(), []byte("version = 1\n"+scenes), nil)
		if err != nil || len(lesson.Scenes) != 1000 {
			t.Errorf("%.40q: %v", scenes, err)
		}
	}
}

func TestTheLineOfThe201stKeyIsNamed(t *testing.T) {
	for _, c := range []struct{ twoHundred, oneMore, line string }{
		{numbered(200, "kN = 1\n"), "z = 1", "201"},
		{numbered(200, "[tN]\n\n"), "[z]", "401"},
		{numbered(100, "kN.x = 1\n"), "z.x = 1", "101"},
		{oneScene + numbered(198, "kN = 1\n"), "z = 1", "203"},
	} {
		if err := checkKeyCounts([]byte(c.twoHundred)); err != nil {
			t.Errorf("%.40q: %v", c.twoHundred, err)
		}

		err := checkKeyCounts([]byte(c.twoHundred + c.oneMore))
		if !mentions(err, "line "+c.line+": more than 200 keys") {
			t.Errorf("%.40q: got %v, want line %s", c.twoHundred, err, c.line)
		}
	}
}
