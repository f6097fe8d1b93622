package shell

import (
	"os/exec"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/test/fixture"
	"kmpviz/render"
)

func TestACommandGivesBackItsPattern(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip(err)
	}
	for _, pattern := range []string{
		"abab", "模式", "a b", "-a-b", "--all", "——all", "it's", `a\n\`, "$HOME;`ls`*", `"!#~`, "%s\t%d", "a\nb\n\n", "-\x1b[2J", "a\u200cb\u202e", "é😀", strings.Repeat("ab", 2000),
	} {
		scene := examples.Scene{Pattern: fixture.Search("", pattern, algo.Options{}).Pattern(), View: render.Table, Convention: new(algo.PMT)}
		command := playCommand(scene, language.English)
		cmd := exec.CommandContext(t.Context(), "sh", "-c", `kmpviz() { printf '%s\0' "$@"; }; `+command)
		cmd.Dir = t.TempDir()
		out, err := cmd.Output()
		args := strings.Split(strings.TrimSuffix(string(out), "\x00"), "\x00")
		got := args[min(1, len(args)-1)]
		if got == "--view" && args[len(args)-2] == "--" {
			got = args[len(args)-1]
		}
		if err != nil || algo.NewText(got).String() != pattern || strings.ContainsFunc(command, needsEscape) {
			t.Errorf("%q gives %q, %v", command, args, err)
		}
	}
}

func TestPowerShellExpandsNothingInAPattern(t *testing.T) {
	if got, want := quoteForWindows("a b$x\"`”\t"), "\"a b`$x`\"```”$([char]9)\""; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
