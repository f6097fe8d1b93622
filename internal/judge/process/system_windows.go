package process

import (
	"os"
	"os/exec"
	"syscall"
	"time"
	"unsafe"

	"golang.org/x/sys/windows"
)

// A group is a job object, whose processes end when its handle is closed.
type group struct {
	job    windows.Handle
	leader *os.Process
}

// startGroup gives the program a hidden console, so that it can't draw on ours.
func startGroup(cmd *exec.Cmd) (group, error) {
	job, err := newJobObject()
	if err != nil {
		return group{}, err
	}

	cmd.SysProcAttr = &syscall.SysProcAttr{CreationFlags: windows.CREATE_NO_WINDOW}
	if err := cmd.Start(); err != nil {
		_ = windows.CloseHandle(job)
		return group{}, err
	}

	_ = cmd.Process.WithHandle(func(handle uintptr) {
		// This fails if the program has ended already.
		_ = windows.AssignProcessToJobObject(job, windows.Handle(handle))
	})
	return group{job, cmd.Process}, nil
}

// newJobObject returns a job whose processes end with it, and show no dialog when they crash.
func newJobObject() (windows.Handle, error) {
	job, err := windows.CreateJobObject(nil, nil)
	if err != nil {
		return 0, err
	}

	var limits windows.JOBOBJECT_EXTENDED_LIMIT_INFORMATION
	limits.BasicLimitInformation.LimitFlags = windows.JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE |
		windows.JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION
	_, err = windows.SetInformationJobObject(
		job,
		windows.JobObjectExtendedLimitInformation,
		uintptr(unsafe.Pointer(&limits)),
		uint32(unsafe.Sizeof(limits)),
	)
	if err != nil {
		_ = windows.CloseHandle(job)
		return 0, err
	}
	return job, nil
}

func (g group) kill() {
	_ = windows.TerminateJobObject(g.job, 1)
	_ = g.leader.Kill()
}

// close ends the group. It never reports that anything was left, because a job
// also counts the console's host as one of its processes.
func (g group) close() bool {
	_ = windows.CloseHandle(g.job)
	return false
}

func signalName(*os.ProcessState) string { return "" }

// drain waits a while for the pipe to end, because on Windows a pipe takes no deadline.
func (p *pipe) drain() {
	select {
	case <-p.copied:
	case <-time.After(time.Second):
		_ = p.readEnd.Close()
		<-p.copied
	}
}
