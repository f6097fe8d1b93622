package e2e

import (
	"bytes"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"kmpviz/internal/cli"
)

const repository = "../../.."

// binary is the path of the built kmpviz. The program called learner is beside it.
var binary string

// childMark is a variable that is set for a copy of these tests that one of them runs.
const childMark = "KMPVIZ_TEST_CHILD"

func TestMain(m *testing.M) {
	// Go reuses a test's result unless code that is linked in has changed, so this links in the program.
	runtime.KeepAlive(reflect.ValueOf(cli.Main).Pointer())

	if os.Getenv(childMark) != "" {
		m.Run()
		return
	}

	folder, err := os.MkdirTemp("", "kmpviz")
	if err != nil {
		log.Fatal(err)
	}
	build := exec.Command("go", "build", "-o", folder+string(filepath.Separator), repository, "./learner")
	if out, err := build.CombinedOutput(); err != nil {
		log.Fatalf("%v\n%s", err, out)
	}
	binary = filepath.Join(folder, "kmpviz")

	cache, err := exec.Command("go", "env", "GOCACHE").Output()
	if err != nil {
		log.Fatal(err)
	}
	goCache = strings.TrimSpace(string(cache))

	m.Run()
	_ = os.RemoveAll(folder)
}

// goCache is where Go keeps what it has built. The judge needs that to build a file of Go.
var goCache string

var variableSetting = regexp.MustCompile(`^[A-Z].*=`)

// command returns a command that runs in a folder of its own, with none of the
// tester's settings. Leading arguments such as LANG=C set its environment.
func command(tb testing.TB, program string, args ...string) *exec.Cmd {
	tb.Helper()

	path := filepath.Dir(binary) + string(os.PathListSeparator) + os.Getenv("PATH")
	environment := []string{"TERM=xterm", "PATH=" + path, "GOCACHE=" + goCache, "KMPVIZ_HOME=" + tb.TempDir()}
	for len(args) > 0 && variableSetting.MatchString(args[0]) {
		environment = append(environment, args[0])
		args = args[1:]
	}

	cmd := exec.CommandContext(tb.Context(), program, args...)
	cmd.Dir = tb.TempDir()
	cmd.Env = environment
	return cmd
}

// An outcome is all that a finished command shows.
type outcome struct {
	stdout, stderr string
	status         int
}

// finish runs a command to its end, with its output on pipes.
func finish(tb testing.TB, cmd *exec.Cmd) outcome {
	tb.Helper()

	var stdout, stderr bytes.Buffer
	cmd.Stdout = &stdout
	cmd.Stderr = &stderr

	// A status other than 0 is an error too, but that is for the caller to judge.
	if err := cmd.Run(); cmd.ProcessState == nil {
		tb.Fatal(err)
	}
	return outcome{stdout: stdout.String(), stderr: stderr.String(), status: cmd.ProcessState.ExitCode()}
}

func kmpviz(tb testing.TB, args ...string) outcome {
	tb.Helper()
	return finish(tb, command(tb, binary, args...))
}

// printedBy returns what kmpviz prints for a line, which must be something, and with success.
func printedBy(tb testing.TB, line string) string {
	tb.Helper()

	got := kmpviz(tb, words(line)...)
	if got.status != 0 || got.stdout == "" {
		tb.Fatalf("%s: %+v", line, got)
	}
	return got.stdout
}

// words splits a line at spaces. Two single quotes stand for an empty word.
func words(line string) []string {
	fields := strings.Fields(line)
	for k, field := range fields {
		fields[k] = strings.ReplaceAll(field, "''", "")
	}
	return fields
}

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}
