package narrate

import (
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/words/notation"
)

// Staircase tells why a loop is linear. It reads a string whose length goes by a name:
// n for the text, or m for the pattern.
func Staircase(n notation.Notation, stairs replay.Staircase, name string, length int) Narration {
	if stairs.Comparisons() == 0 {
		return newNarration(n, n.Word("stairs.start"), Reasons{})
	}

	words := n.Say("stairs.bound", locale.Args{
		"name":   name,
		"length": locale.Grouped(length),
		"most":   n.Accented("2" + name + " = " + locale.Grouped(2*length)),
	})
	return newNarration(n, words, Reasons{})
}
