// Kmpviz shows Knuth-Morris-Pratt string matching, step by step, in a terminal.
package main

import (
	"os"

	"kmpviz/internal/cli"
)

func main() {
	os.Exit(cli.Main(os.Args[1:]))
}
