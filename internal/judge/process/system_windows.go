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
	job, err := windows.CreateJobObject(nil, nil)
	if err != nil {
		return group{}, err
	}
	var limits windows.JOBOBJECT_EXTENDED_LIMIT_INFORMATION
	limits.BasicLimitInformation.LimitFlags = windows.JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | windows.JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION
	_, err = windows.SetInformationJobObject(job, windows.JobObjectExtendedLimitInformation, uintptr(unsafe.Pointer(&limits)), uint32(unsafe.Sizeof(limits)))
	if err == nil {
		cmd.SysProcAttr = &syscall.SysProcAttr{CreationFlags: windows.CREATE_NO_WINDOW}
		err = cmd.Start()
	}
	if err != nil {
		_ = windows.CloseHandle(job)
		return group{}, err
	}
	_ = cmd.Process.WithHandle(func(handle uintptr) {
		_ = windows.AssignProcessToJobObject(job, windows.Handle(handle)) // it fails if the program has ended already
	})
	return group{job, cmd.Process}, nil
}

func (g group) kill() {
	_ = windows.TerminateJobObject(g.job, 1)
	_ = g.leader.Kill()
}

// close ends the group. It reports nothing as left, since a job also counts
// the console's host.
func (g group) close() bool {
	_ = windows.CloseHandle(g.job)
	return false
}

func signalName(*os.ProcessState) string { return "" }

// drain waits a while for the pipe's end, since a pipe has no deadline here.
func (p *pipe) drain() {
	select {
	case <-p.copied:
	case <-time.After(time.Second):
		_ = p.out.Close()
		<-p.copied
	}
}
