package cli

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/spf13/cobra"

	"kmpviz/internal/locale"
)

func TestNumbersAreAcceptedUpToBothEndsOfTheirRanges(t *testing.T) {
	// Each line has a mistake that is found later, so an accepted number costs no work.
	for _, c := range []struct {
		line        string
		least, most int64
	}{
		{line: "trace --base", least: 2, most: 1 << 32},
		{line: "trace --modulus", least: 2, most: 1 << 32},
		{line: "growth a b --length", least: 1, most: 64 << 20},
		{line: "growth a b --pattern-length", least: 1, most: 4096},
		{line: "growth a b --points", least: 1, most: 1000},
		{line: "quiz --count", least: 1, most: 1000},
		{line: "worksheet --kind x --count", least: 1, most: 1000},
		{line: "export --format png --width", least: 1, most: 3840},
		{line: "judge nowhere --max-n", least: 20, most: 1_000_000},
		{line: "judge nowhere --max-m", least: 20, most: 1_000_000},
	} {
		flag := c.line[strings.LastIndex(c.line, "--"):]
		refusal := fmt.Sprintf("%s: must be from %d to %s", flag, c.least, locale.Grouped(c.most))

		for _, value := range []int64{c.least - 1, c.least, c.most, c.most + 1} {
			got := errorOf(t, fmt.Sprint(c.line, " ", value))
			if isOutside := value < c.least || value > c.most; (got == refusal) != isOutside {
				t.Errorf("%s %d: %s", c.line, value, got)
			}
		}
	}
}

func TestSpeedsHaveARange(t *testing.T) {
	for speed, isRefused := range map[string]bool{
		"0.099": true,
		"0.1":   false,
		"60":    false,
		"60.01": true,
		"NaN":   true,
	} {
		if got := errorOf(t, "export --speed "+speed); (got == "--speed: must be from 0.1 to 60") != isRefused {
			t.Errorf("%s: %s", speed, got)
		}
	}
}

func TestTimeoutsHaveUnitsOrAreSeconds(t *testing.T) {
	for typed, want := range map[string]time.Duration{
		"3":     3 * time.Second,
		"0.5":   500 * time.Millisecond,
		"10ms":  10 * time.Millisecond,
		"1m30s": 90 * time.Second,
		"3600":  time.Hour,
	} {
		if got, err := parseTimeout(typed); got != want || err != nil {
			t.Errorf("%s is %v (%v), want %v", typed, got, err, want)
		}
	}

	for _, typed := range []string{"9.9ms", "3600.1", "0", "-1", "NaN", "soon", ""} {
		if _, err := parseTimeout(typed); err == nil || err.Error() != "must be from 10ms to 1h" {
			t.Errorf("%q: %v", typed, err)
		}
	}
}

func TestTheHelpStatesEachDefault(t *testing.T) {
	for name, want := range map[string]map[string]string{
		"export":    {"format": "svg", "size": "80x24", "speed": "1", "theme": "light", "width": "1280"},
		"growth":    {"length": "10000", "pattern-length": "10", "points": "10", "seed": "1", "source": "worst"},
		"judge":     {"expect": "auto", "max-n": "1000000", "max-m": "", "seed": "1", "timeout": "2s"},
		"quiz":      {"count": "10", "seed": "", "kind": ""},
		"worksheet": {"count": "6", "format": "markdown"},
		"trace":     {"modulus": "101", "base": "", "all": ""},
	} {
		p := idleProgram(t, io.Discard)
		cmd := commandNamed(t, p, name)

		for flag, value := range want {
			meaning := defineFlag(p, cmd.Flag(flag)).meaning
			if _, got, _ := strings.Cut(strings.TrimSuffix(meaning, ")"), " (default "); got != value {
				t.Errorf("%s --%s: %q, want the default %q", name, flag, meaning, value)
			}
		}
	}
}

func commandNamed(t *testing.T, p *program, name string) *cobra.Command {
	t.Helper()

	cmd, _, err := newRootCommand(p).Find([]string{name})
	if err != nil || cmd.Name() != name {
		t.Fatalf("there is no command %s: %v", name, err)
	}
	return cmd
}

func TestTheLastItemOfAListIsCompleted(t *testing.T) {
	cmd := commandNamed(t, idleProgram(t, io.Discard), "check")
	complete, _ := cmd.GetFlagCompletionFunc("format")

	for typed, want := range map[string][]string{"": {"text", "json"}, "a,b,j": {"a,b,text", "a,b,json"}} {
		if got, _ := complete(cmd, nil, typed); !slices.Equal(got, want) {
			t.Errorf("%q is offered %q, want %q", typed, got, want)
		}
	}
}

func TestEachShellGetsItsOwnScript(t *testing.T) {
	for _, shell := range []string{"bash", "zsh", "fish", "powershell"} {
		if script := outputOf(t, "completion "+shell); !strings.Contains(script, "# "+shell+" completion") {
			t.Errorf("the script for %s begins %.80q", shell, script)
		}
	}
}
