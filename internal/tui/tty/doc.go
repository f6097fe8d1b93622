// Package tty works round three faults of Bubble Tea 1. It misreads a key that a full
// buffer cuts in two. It ignores the end of its input. And after Ctrl+Z, it waits for
// ever if nothing resumes it.
package tty
