package cli

import (
	"context"
	"errors"
	"io"
	"strings"
	"syscall"
	"testing"
	"unicode"

	"kmpviz/internal/locale"
)

func TestExitStatuses(t *testing.T) {
	for _, c := range []struct {
		line       string
		status     int
		hasOutput  bool
		hasMessage bool
	}{
		{line: "trace ab b", status: 0, hasOutput: true},
		{line: "trace ab c", status: 0, hasOutput: true},
		{line: "trace aB b", status: 0, hasOutput: true, hasMessage: true},
		{line: "--help", status: 0, hasOutput: true},
		{line: "check aab 0 1 0", status: 0, hasOutput: true},
		{line: "check aab 0 1 0 --format json", status: 0, hasOutput: true},
		{line: "check aab 0 7 0", status: 1, hasOutput: true},
		{line: "check aab 0 7 0 --format json", status: 1, hasOutput: true},
		{line: "check aab 0 x 0", status: 2, hasMessage: true},
		{line: "--lang fr", status: 2, hasMessage: true},
		{line: "", status: 2, hasMessage: true},
	} {
		got := runLine(t, c.line)
		if got.status != c.status || (got.stdout != "") != c.hasOutput || (got.stderr != "") != c.hasMessage {
			t.Errorf("%s: %+v", c.line, got)
		}
	}
}

// A brokenWriter fails every write.
type brokenWriter struct{ err error }

func (w brokenWriter) Write([]byte) (int, error) { return 0, w.err }

func TestAFailedWriteIsReportedUnlessThePipeWasClosed(t *testing.T) {
	for _, line := range []string{
		"trace ab b", "trace ab b --format jsonl", "compare ab b", "table ab", "table ab --working", "dfa ab",
		"check ab 0 0", "check ab 0 7", "growth --length 9", "growth --length 9 --format csv",
		"worksheet", "export ab b", "examples", "lesson dna --check", "completion bash",
	} {
		run := func(failure error) outcome {
			var stderr strings.Builder
			status := newProgram(t.Context(), nil, brokenWriter{failure}, &stderr).run(useSettings(t, words(line)))
			return outcome{stderr: stderr.String(), status: status}
		}

		if got := run(errors.New("the disk is full")); got.status != 2 || got.stderr != "kmpviz: the disk is full\n" {
			t.Errorf("%s on a full disk: %+v", line, got)
		}
		if got := run(syscall.EPIPE); got.status != 0 || got.stderr != "" {
			t.Errorf("%s into a closed pipe: %+v", line, got)
		}
	}
}

func TestAnInterruptEndsLongWorkQuietly(t *testing.T) {
	interrupted, interrupt := context.WithCancel(t.Context())
	interrupt()

	search := " " + strings.Repeat("x", 5000) + " ab"
	for _, line := range []string{"growth", "trace" + search, "compare" + search, "export" + search} {
		var stderr strings.Builder
		status := newProgram(interrupted, nil, io.Discard, &stderr).run(useSettings(t, words(line)))
		if status != 130 || stderr.Len() > 0 {
			t.Errorf("%.10s: status %d, with %q", line, status, &stderr)
		}
	}
}

func TestEachFormatIsTheOneNamed(t *testing.T) {
	// The first of each command's formats is its default.
	type format struct{ name, sign string }
	markdown := format{"markdown", "|:-"}
	latex := format{"latex", `\begin{`}
	json := format{"json", `{"version":1,`}

	for line, formats := range map[string][]format{
		"trace ab b":         {{"text", "\nPass 2:"}, markdown, latex, {"jsonl", `{"step":1,`}},
		"compare ab b":       {{"text", "algorithm  "}, markdown, {"csv", "algorithm,"}, json},
		"table ab":           {{"text", "  a  b\n"}, markdown, latex, json},
		"table ab --working": {{"text", "string  prefixes"}, markdown, latex},
		"dfa ab":             {{"text", "0  1"}, markdown, latex, json, {"dot", "digraph"}},
		"check ab 0 0":       {{"text", "Right, "}, json},
		"growth --length 9":  {{"text", "Finding every"}, {"csv", "algorithm,"}, json},
		"worksheet --seed 1": {markdown, latex, {"html", "<!DOCTYPE html>"}},
	} {
		if outputOf(t, line) != outputOf(t, line+" --format "+formats[0].name) {
			t.Errorf("the default of %s is not %s", line, formats[0].name)
		}

		for _, chosen := range formats {
			out := outputOf(t, line+" --format "+chosen.name)
			for _, other := range formats {
				if strings.Contains(out, other.sign) != (other == chosen) {
					t.Errorf("%s as %s wrongly has or lacks %q:\n%s", line, chosen.name, other.sign, out)
				}
			}
		}
	}
}

func TestLaTeXCanSetAllOfOurOwnWording(t *testing.T) {
	lines := []string{"worksheet --kind all --count 7", "table abab --working", "trace abaabab abab", "dfa abab"}

	for _, tag := range locale.Languages() {
		for _, line := range lines {
			// A character that LaTeX can't set is written as its code point.
			if out := outputOf(t, line+" --format latex --lang "+tag.String()); strings.Contains(out, "U+") {
				t.Errorf("%s in %s:\n%s", line, tag, out)
			}
		}
	}
}

func TestLaTeXIsSetUpForChineseOnlyWhereNeeded(t *testing.T) {
	for line, want := range map[string]bool{
		"worksheet":                         false,
		"worksheet --lang zh-Hant":          true,
		"table ab --working":                false,
		"table ab --working --lang zh-Hans": true,
		"table 模式 --working":                true,
		"table ab":                          false,
		"table 模式":                          true,
		"dfa 模式":                            true,
		"trace abab ab":                     false,
		"trace a串ab ab":                     true,
		"trace abab 串":                      true,
		"trace abab ab --lang zh-Hans":      true,
	} {
		if out := outputOf(t, line+" --format latex"); strings.Contains(out, "ctex") != want {
			t.Errorf("%s begins %.200q", line, out)
		}
	}
}

// hostile holds what is markup in some format, or would control a terminal.
const hostile = "</script><script>alert(1)</script>|\"\\$%&\x1b[2J\u202e\u009b\uffff串"

func TestHostileTextStaysText(t *testing.T) {
	isControl := func(r rune) bool { return r != '\n' && unicode.In(r, unicode.Cc, unicode.Cf) }

	// Each X stands for the hostile text.
	for line, status := range map[string]int{
		"trace X X":                   0,
		"trace X X --format markdown": 0,
		"trace X X --format latex":    0,
		"table X":                     0,
		"table X --working":           0,
		"dfa X --format dot":          0,
		"dfa X --format json":         0,
		"compare X X --format csv":    0,
		"check X 0":                   1,
		"growth X":                    0,
		"growth X --format json":      0,
		"export X X":                  0,
		"export X X --format html":    0,
		"trace --text-file X X":       2,
		"lesson X":                    2,
		"trace X X --algo X":          2,
	} {
		got := runLine(t, strings.ReplaceAll(line, "X", hostile))
		if out := got.stdout + got.stderr; got.status != status || out == "" || strings.ContainsFunc(out, isControl) {
			t.Errorf("%s: status %d, with %q", line, got.status, out)
		}
	}

	page := outputOf(t, "export <script> <script> --format html")
	if strings.Count(page, "<script") != 1 || !strings.Contains(page, "&lt;script&gt;") {
		t.Errorf("the page:\n%s", page)
	}
}
