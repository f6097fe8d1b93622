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

// startGroup starts the program in a session of its own. That gives it a process
// group, and also keeps it from opening /dev/tty.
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

// drain copies what is in the pipe, and waits for no more. A child that has left
// the group may hold the pipe open for ever.
func (p *pipe) drain() {
	const mostInPipe = 1 << 20

	// The deadline interrupts the copying.
	_ = p.readEnd.SetReadDeadline(time.Now())
	<-p.copied

	raw, err := p.readEnd.SyscallConn()
	if err != nil {
		return
	}
	_ = raw.Control(func(descriptor uintptr) {
		buffer := make([]byte, 16<<10)
		for range mostInPipe / len(buffer) {
			count, _ := syscall.Read(int(descriptor), buffer) // the descriptor doesn't block
			if count <= 0 {
				return
			}
			_, _ = p.destination.Write(buffer[:count])
		}
	})
}
