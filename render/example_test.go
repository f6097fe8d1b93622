package render_test

import (
	"log"
	"os"

	"kmpviz/algo"
	"kmpviz/render"
)

func ExampleDocument_Automaton() {
	pattern, err := algo.NewPattern("ABABAC")
	if err != nil {
		log.Fatal(err)
	}

	document := render.Document{Format: render.Text}
	if err := document.Automaton(os.Stdout, pattern); err != nil {
		log.Fatal(err)
	}
	// Output:
	// The DFA of "ABABAC". State 6 is a match.
	// state      0  1  2  3  4  5  6
	// A          1  1  3  1  5  1  1
	// B          0  2  0  4  0  4  0
	// C          0  0  0  0  0  6  0
	// other      0  0  0  0  0  0  0
	// restart X  0  0  0  1  2  3  0
}
