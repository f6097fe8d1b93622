//go:build unix

package process

import (
	"os"
	"os/exec"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// A group is a process and those that it starts.
type group struct{ leader int }

// startGroup starts a whole session, so that /dev/tty is out of reach too.
func startGroup(cmd *exec.Cmd) (group, error) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	dieWithParent(cmd.SysProcAttr)
	if err := cmd.Start(); err != nil {
		return group{}, err
	}
	return group{cmd.Process.Pid}, nil
}

func (g group) kill() { g.close() }

// close ends the group, and reports whether anything was left of it.
func (g group) close() bool { return syscall.Kill(-g.leader, syscall.SIGKILL) == nil }

func signalName(state *os.ProcessState) string {
	if status, ok := state.Sys().(syscall.WaitStatus); ok && status.Signaled() {
		return unix.SignalName(status.Signal())
	}
	return ""
}

// drain doesn't wait for the pipe's end, which a child that has left the group may hold.
func (p *pipe) drain() {
	const mostInPipe = 1 << 20
	_ = p.out.SetReadDeadline(time.Now())
	<-p.copied
	raw, err := p.out.SyscallConn()
	if err != nil {
		return
	}
	_ = raw.Control(func(descriptor uintptr) {
		buffer := make([]byte, 16<<10)
		for range mostInPipe / len(buffer) {
			count, _ := syscall.Read(int(descriptor), buffer) // which doesn't block
			if count <= 0 {
				return
			}
			_, _ = p.to.Write(buffer[:count])
		}
	})
}
