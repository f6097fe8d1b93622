// Package tty works round two faults of Bubble Tea 1. It misreads a key that a
// full buffer cuts in two, and after Ctrl+Z it waits for ever if nothing resumes it.
package tty
