//go:build unix

package process

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"
)

// patience is how long a test waits before it gives up. Nothing is timed by it.
const patience = 30 * time.Second

// TestMain makes a copy of the tests the program that is run.
func TestMain(m *testing.M) {
	if len(os.Args) < 3 || os.Args[1] != "act" {
		m.Run()
		return
	}
	switch role := os.Args[2]; role {
	case "echo":
		_, _ = io.Copy(io.MultiWriter(os.Stdout, os.Stderr), os.Stdin)
	case "arguments":
		fmt.Print(os.Args[3:])
	case "fail":
		os.Exit(3)
	case "die":
		_ = syscall.Kill(os.Getpid(), syscall.SIGKILL)
	case "flood":
		for {
			fmt.Print("1 ")
		}
	case "parent", "waiting-parent", "escaping-parent":
		child := exec.Command(os.Args[0], "act", "sleep")
		child.Stdout, child.SysProcAttr = os.Stdout, &syscall.SysProcAttr{Setsid: role == "escaping-parent"}
		if child.Start() != nil || os.WriteFile(os.Args[3], []byte(strconv.Itoa(child.Process.Pid)), 0o600) != nil {
			os.Exit(1)
		}
		if fmt.Print("started"); role == "waiting-parent" {
			_ = child.Wait()
		}
	case "sleep":
		time.Sleep(3 * patience)
	}
	os.Exit(0)
}

func actor(role ...string) Command { return append(Command{os.Args[0], "act"}, role...) }

func run(t *testing.T, job Job, role ...string) Result {
	t.Helper()
	result, err := actor(role...).Run(t.Context(), job)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

var roomy = Job{Timeout: patience, MaxOutput: 4 << 20}

func TestAllOutputAndTheEndOfErrorsAreKept(t *testing.T) {
	for _, length := range []int{0, 1, 70_000, 3 << 20} {
		job := roomy
		job.Input = strings.Repeat("a", length) + "end"
		got := run(t, job, "echo")
		if got.Ending != Finished || got.Stdout != job.Input || got.Stderr != job.Input[max(len(job.Input)-tailBytes, 0):] || got.LeftChildren {
			t.Errorf("%d bytes: ending %d, %d of output, %d of errors", length, got.Ending, len(got.Stdout), len(got.Stderr))
		}
	}
}

func TestNoShellReadsTheArguments(t *testing.T) {
	if got := run(t, roomy, "arguments", "$HOME", "*", "a;b").Stdout; got != "[$HOME * a;b]" {
		t.Error(got)
	}
}

func TestEndings(t *testing.T) {
	unread := strings.Repeat("a", 1<<20)
	for _, c := range []struct {
		role    string
		timeout time.Duration
		want    Result
	}{
		{"nothing", patience, Result{Ending: Finished}},
		{"fail", patience, Result{Ending: Crashed, Status: 3}},
		{"die", patience, Result{Ending: Crashed, Status: -1, Signal: "SIGKILL"}},
		{"sleep", time.Millisecond, Result{Ending: TimedOut, Status: -1, Signal: "SIGKILL"}},
		{"flood", patience, Result{Ending: Flooded, Status: -1, Signal: "SIGKILL", Stdout: "1 1 1"}},
	} {
		got := run(t, Job{unread, c.timeout, 5}, c.role)
		if got.Wall, got.CPU = 0, 0; got != c.want {
			t.Errorf("%s: got %+v, want %+v", c.role, got, c.want)
		}
	}
}

func TestAMissingProgramIsAnError(t *testing.T) {
	if _, err := (Command{"no such program"}).Run(t.Context(), roomy); !errors.Is(err, exec.ErrNotFound) {
		t.Error(err)
	}
}

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			t.Errorf("never saw %s", what)
			return
		}
	}
}

func childIn(file string) int {
	data, _ := os.ReadFile(file)
	id, _ := strconv.Atoi(string(data))
	return id
}

// hasEnded takes a zombie for ended, since a container's init may not collect it.
func hasEnded(id int) bool {
	stat, _ := os.ReadFile(fmt.Sprintf("/proc/%d/stat", id))
	return syscall.Kill(id, 0) != nil || strings.Contains(string(stat), ") Z ")
}

func TestChildrenAreEnded(t *testing.T) {
	file := t.TempDir() + "/child"
	if got := run(t, roomy, "parent", file); got.Ending != Finished || got.Stdout != "started" || !got.LeftChildren {
		t.Errorf("%+v", got)
	}
	eventually(t, "the child end", func() bool { return hasEnded(childIn(file)) })
}

func TestCancellingEndsTheWholeGroup(t *testing.T) {
	file := t.TempDir() + "/child"
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		defer cancel()
		eventually(t, "the child start", func() bool { return childIn(file) > 0 })
	}()
	if _, err := actor("waiting-parent", file).Run(ctx, roomy); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
	eventually(t, "the child end", func() bool { return hasEnded(childIn(file)) })
}

func TestAChildThatLeavesTheGroupIsNotWaitedFor(t *testing.T) {
	file := t.TempDir() + "/child"
	got := run(t, roomy, "escaping-parent", file)
	child := childIn(file)
	if got.Stdout != "started" || child == 0 || hasEnded(child) {
		t.Fatalf("%+v, and child %d", got, child)
	}
	_ = syscall.Kill(child, syscall.SIGKILL)
}
