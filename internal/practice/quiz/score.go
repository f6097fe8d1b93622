package quiz

import (
	"fmt"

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

// IsFull reports whether every answer was right.
func (s Score) IsFull() bool { return s.right == s.asked }

func (s Score) String() string { return fmt.Sprintf("%d/%d", s.right, s.asked) }

// Say words the score.
func (s Score) Say(p *locale.Printer) string {
	return p.Say("quiz.score", locale.Args{"score": s.String()})
}
