// Package process runs a program that may misbehave, within limits of time and
// output, and leaves none of its process group behind. It is not a sandbox.
package process

import (
	"cmp"
	"context"
	"io"
	"os/exec"
	"time"
)

// A Command is a program and its arguments. No shell reads them.
type Command []string

// A Job is the standard input and the limits of one run.
type Job struct {
	Input     string
	Timeout   time.Duration
	MaxOutput int // in bytes
}

// An Ending is why a run is over.
type Ending uint8

// The endings.
const (
	Finished Ending = iota // with status 0
	Crashed                // with another status, or by a signal
	TimedOut
	Flooded // it printed more than it may
)

// A Result is what a run did.
type Result struct {
	Ending       Ending
	Status       int
	Signal       string // such as "SIGSEGV", if one ended it
	Stdout       string
	Stderr       string // only its end
	Wall, CPU    time.Duration
	LeftChildren bool
}

// Run returns an error only if the command can't start or the context ends.
func (c Command) Run(ctx context.Context, job Job) (Result, error) {
	cmd := exec.Command(c[0], c[1:]...)
	stdout, stderr := newHead(job.MaxOutput), &tail{}
	outPipe, outErr := capture(stdout)
	defer outPipe.close()
	errPipe, errErr := capture(stderr)
	defer errPipe.close()
	if err := cmp.Or(outErr, errErr, ctx.Err()); err != nil {
		return Result{}, err
	}
	cmd.Stdout, cmd.Stderr = outPipe.in, errPipe.in
	stdin, err := cmd.StdinPipe()
	if err != nil {
		return Result{}, err
	}
	started := time.Now()
	members, err := startGroup(cmd)
	if err != nil {
		return Result{}, err
	}
	go func() {
		_, _ = io.WriteString(stdin, job.Input) // a program need not read it
		_ = stdin.Close()
	}()

	ending := wait(ctx, cmd, members, job.Timeout, stdout.full)
	result := Result{Ending: ending, Wall: time.Since(started)}
	result.LeftChildren = members.close() && ending == Finished
	outPipe.close()
	errPipe.close()
	if stdout.isFull() {
		result.Ending = Flooded
	}
	result.Stdout, result.Stderr = stdout.kept.String(), string(stderr.kept)
	if state := cmd.ProcessState; state != nil {
		result.Status, result.Signal, result.CPU = state.ExitCode(), signalName(state), state.UserTime()+state.SystemTime()
	}
	return result, ctx.Err()
}

// wait returns when the program itself has ended, by force if need be.
func wait(ctx context.Context, cmd *exec.Cmd, members group, timeout time.Duration, flooded <-chan struct{}) Ending {
	var err error
	exited := make(chan struct{})
	go func() {
		err = cmd.Wait()
		close(exited)
	}()
	ending := TimedOut
	select {
	case <-exited:
		if err != nil {
			return Crashed
		}
		return Finished
	case <-flooded:
		ending = Flooded
	case <-time.After(timeout):
	case <-ctx.Done():
	}
	members.kill()
	<-exited
	return ending
}
