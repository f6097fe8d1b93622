// Package e2e tests the built program from outside: on pipes, and on a real
// pseudo-terminal. Tests that need neither stand beside the commands, in package cli.
package e2e
