package e2e

import (
	"bytes"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"runtime"
	"strings"
	"testing"

	"kmpviz/internal/cli"
)

var binary string

// childMark is set for a copy of these tests that one of them runs.
const childMark = "KMPVIZ_TEST_CHILD"

func TestMain(m *testing.M) {
	// Only code that is linked in outdates cached results when it changes.
	runtime.KeepAlive(reflect.ValueOf(cli.Main).Pointer())
	if os.Getenv(childMark) != "" {
		m.Run()
		return
	}
	folder, err := os.MkdirTemp("", "kmpviz")
	if err != nil {
		log.Fatal(err)
	}
	if out, err := exec.Command("go", "build", "-o", folder+string(filepath.Separator), "../../..", "./learner").CombinedOutput(); err != nil {
		log.Fatalf("%v\n%s", err, out)
	}
	binary = filepath.Join(folder, "kmpviz")
	m.Run()
	_ = os.RemoveAll(folder)
}

// command runs in a folder of its own, with none of the tester's settings.
// Leading words such as LANG=C set the environment.
func command(tb testing.TB, program string, args ...string) *exec.Cmd {
	tb.Helper()
	env := []string{"TERM=xterm", "PATH=" + filepath.Dir(binary) + string(os.PathListSeparator) + os.Getenv("PATH")}
	for len(args) > 0 && strings.Contains(args[0], "=") && args[0][0] >= 'A' && args[0][0] <= 'Z' {
		env, args = append(env, args[0]), args[1:]
	}
	cmd := exec.CommandContext(tb.Context(), program, args...)
	cmd.Dir, cmd.Env = tb.TempDir(), env
	return cmd
}

type outcome struct {
	stdout, stderr string
	status         int
}

func finish(tb testing.TB, cmd *exec.Cmd) outcome {
	tb.Helper()
	var stdout, stderr bytes.Buffer
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	if err := cmd.Run(); cmd.ProcessState == nil {
		tb.Fatal(err)
	}
	return outcome{stdout.String(), stderr.String(), cmd.ProcessState.ExitCode()}
}

func kmpviz(tb testing.TB, args ...string) outcome {
	tb.Helper()
	return finish(tb, command(tb, binary, args...))
}

// words splits at spaces. Two quotes stand for an empty word.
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
