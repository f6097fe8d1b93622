// Package e2e tests the built program from outside: on pipes, and on a real
// pseudo-terminal.
package e2e
