package quiz

import (
	"strconv"

	"kmpviz/internal/locale"
)

// A Score counts answers.
type Score struct{ right, asked int }

// Add counts one more.
func (s *Score) Add(right bool) {
	if s.asked++; right {
		s.right++
	}
}

// Say words the score.
func (s Score) Say(p *locale.Printer) string {
	return p.Say("quiz.score", locale.Args{"right": strconv.Itoa(s.right), "asked": strconv.Itoa(s.asked)})
}
