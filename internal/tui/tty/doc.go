// Package tty stands between the terminal and Bubble Tea 1, where that cuts a
// burst of input short or waits for ever to be resumed.
package tty
