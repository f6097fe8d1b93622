package quiz

import (
	"fmt"

	"kmpviz/internal/locale"
)

// A Score counts the questions asked, and those answered rightly.
type Score struct{ right, asked int }

// Add counts one more question.
func (s *Score) Add(right bool) {
	s.asked++
	if right {
		s.right++
	}
}

// IsPerfect reports whether every answer was right.
func (s Score) IsPerfect() bool { return s.right == s.asked }

// String writes the score as "7/10".
func (s Score) String() string { return fmt.Sprintf("%d/%d", s.right, s.asked) }

// Say words the score.
func (s Score) Say(p *locale.Printer) string {
	return p.Say("quiz.score", locale.Args{"score": s.String()})
}
