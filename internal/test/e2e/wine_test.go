//go:build unix

package e2e

// These tests run the Windows build under Wine. scripts/test-windows sets that up and
// gives them the flag. Wine's console doesn't interpret escapes, so they can't check layout.

import (
	"bufio"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"kmpviz/internal/test/fixture"
)

var windowsBinary = flag.String("windows", "", "the Windows build, to run under Wine")

// onWindows is [command] for the Windows build.
func onWindows(t *testing.T, args ...string) *exec.Cmd {
	t.Helper()
	if *windowsBinary == "" {
		t.Skip("scripts/test-windows runs this")
	}

	firstArg := slices.IndexFunc(args, func(arg string) bool { return !variableSetting.MatchString(arg) })
	wine := []string{"WINEPREFIX=" + os.Getenv("WINEPREFIX"), "WINEDEBUG=-all", "LANG=C.UTF-8"}
	return command(t, "wine", slices.Concat(wine, args[:firstArg], []string{*windowsBinary}, args[firstArg:])...)
}

func TestWindowsPrintsTheSameResults(t *testing.T) {
	for line := range strings.Lines(strings.TrimSpace(everyCommand)) {
		got := finish(t, onWindows(t, words(line)...))
		want := kmpviz(t, words(line)...)

		// A command to copy is quoted for PowerShell.
		want.stdout = strings.ReplaceAll(want.stdout, `'a$a$'`, "\"a`$a`$\"")
		if got != want {
			t.Errorf("%s got %+v\nwant %+v", line, got, want)
		}
	}
}

func TestWindowsWritesAFileInUTF8(t *testing.T) {
	const line = "worksheet --seed 7 --lang zh-Hans"

	cmd := onWindows(t, words(line+" -o 练习.html")...)
	path := filepath.Join(cmd.Dir, "练习.html")
	must(t, os.WriteFile(path, []byte("an older file"), 0o600))
	got := finish(t, cmd)

	saved, err := os.ReadFile(path)
	if err != nil || got.status != 0 || string(saved) != printedBy(t, line+" --format html") {
		t.Errorf("%+v, %v:\n%s", got, err, saved)
	}
}

func TestWindowsTakesAClosedPipeForSuccess(t *testing.T) {
	cmd := onWindows(t, "trace", strings.Repeat("a", 3000), strings.Repeat("a", 30)+"b", "--algo", "naive")

	var stderr strings.Builder
	cmd.Stderr = &stderr
	output, err := cmd.StdoutPipe()
	must(t, err)
	must(t, cmd.Start())

	_, err = bufio.NewReader(output).ReadString('\n')
	must(t, err)
	must(t, output.Close())

	if err := cmd.Wait(); err != nil || stderr.Len() > 0 {
		t.Errorf("%v: %s", err, &stderr)
	}
}

func TestWindowsQuitsAtOnceThoughTheTextWasPiped(t *testing.T) {
	// Wine has a keyboard only if its own input is the terminal, so cmd does the redirecting.
	cmd := onWindows(t, "NO_COLOR=1", "--text-file", "-", "ab", "<", "text.txt")
	cmd.Args[1] = `Z:` + strings.ReplaceAll(cmd.Args[1], "/", `\`)
	cmd.Args = slices.Insert(cmd.Args, 1, "cmd", "/c")
	must(t, os.WriteFile(filepath.Join(cmd.Dir, "text.txt"), []byte("abab"), 0o600))

	p := onTerminal(t, cmd)
	p.until("the player", func() bool { return strings.Contains(p.output(), "help") })
	p.send("q").exits(0)
}

func TestWindowsJudgesAProgramByItsBareName(t *testing.T) {
	const includes = "#include <conio.h>\n#include <stdio.h>\n#include <string.h>\n"
	const search = `char s[999], p[999]; scanf("%s%s", s, p); puts(strstr(s, p) ? "YES" : "NO");`

	for body, want := range map[string]string{
		search:                       "It was right",
		search + "_getch();":         "getch()",
		"return *(volatile int *)0;": "an access violation",
		"volatile char s[9999]; s[0] = main(); return s[0];": "a stack overflow",
	} {
		cmd := onWindows(t, words("judge --max-n 20 -- a")...)

		compile := exec.Command("x86_64-w64-mingw32-gcc", "-x", "c", "-o", filepath.Join(cmd.Dir, "a.exe"), "-")
		compile.Stdin = strings.NewReader(includes + "int main() {" + body + "}")
		must(t, compile.Run())

		if got := finish(t, cmd); !strings.Contains(fixture.OneLine(got.stdout+got.stderr), want) {
			t.Errorf("%s: %+v", body, got)
		}
	}
}
