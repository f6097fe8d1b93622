// Package noquery stops Bubble Tea from asking the terminal for its background
// colour as the program starts, and waiting five seconds if nothing answers.
//
// That question is asked in an init function, unless TERM is "dumb". Go starts
// packages as they become ready, in the order of their paths. This one needs
// only os, so it starts before os/signal, which Bubble Tea has to wait for.
// It must import nothing more.
package noquery

import "os"

var term, hadTerm = os.LookupEnv("TERM")

func init() { _ = os.Setenv("TERM", "dumb") } // a failure costs only the wait

// Restore puts TERM back. Call it from the init of a package that imports
// Bubble Tea.
func Restore() {
	if hadTerm {
		_ = os.Setenv("TERM", term)
	} else {
		_ = os.Unsetenv("TERM")
	}
}
