package checkscreen

// This file has how what is typed or pasted gets into the two fields.

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/input/lazy"
	"kmpviz/internal/tui/dialog"
)

// paste marks a table as soon as it has come. Of several lines in the first field,
// the first stays there and the others go to the second, as they would on Windows.
func (s *Screen) paste(text string) {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)

	if !s.fields.IsOnSecond() {
		first, rest, _ := strings.Cut(strings.TrimSpace(text), "\n")
		s.edit(typed(first))
		if rest == "" {
			if s.hasBothOnOneLine() {
				s.splitLine()
			}
			return
		}

		pattern, _ := s.fields.Values()
		s.fields.Fill(pattern, "")
		text = rest
	}

	s.edit(typed(text))
	s.markFields()
}

// patternAndTable matches one line that has both, such as "P = abab, next = 0 1 1 2".
var patternAndTable = lazy.Regexp(`^\s*((?:\S+\s*=\s*)?[^\s\d,;，；]+)[\s,;，；]+(.*\d.*)$`)

func (s *Screen) hasBothOnOneLine() bool {
	line, table := s.fields.Values()
	return table == "" && patternAndTable().MatchString(line)
}

// splitLine gives the table on such a line its own field, and marks it.
func (s *Screen) splitLine() {
	line, _ := s.fields.Values()
	parts := patternAndTable().FindStringSubmatch(line)

	s.fields.Fill(parts[1], parts[2])
	s.markFields()
	s.endsLine = true
}

func typed(text string) tea.KeyMsg { return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text)} }

// edit marks the table at Enter. Any change takes the mark away.
func (s *Screen) edit(msg tea.KeyMsg) {
	inTable := s.fields.IsOnSecond()
	if inTable && msg.Type == tea.KeyTab {
		msg = typed("\t")
	}
	if inTable && s.endsLine && len(msg.Runes) > 0 {
		s.fields.Press(typed("\n"), s.settings.Display())
	}

	pattern, table := s.fields.Values()
	_, isEntered := s.fields.Press(msg, s.settings.Display()).(dialog.Entered)
	s.endsLine = isEntered

	if newPattern, newTable := s.fields.Values(); newPattern != pattern || newTable != table {
		s.mark = nil
	}
	if isEntered {
		s.markFields()
	}
}
