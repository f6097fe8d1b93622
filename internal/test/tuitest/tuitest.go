// Package tuitest presses keys on a screen for its tests, and reads what it draws.
package tuitest

import (
	"strings"
	"testing"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/test/fixture"
)

// Scene returns a search for a pattern that is known to be valid.
func Scene(text, pattern string, options algo.Options) examples.Scene {
	return examples.Scene{Text: algo.NewText(text), Pattern: fixture.Pattern(pattern), Options: options}
}

// Key returns a key by Bubble Tea's name for it, or "space". Any other word is
// its letters, typed so fast that they come as one message.
func Key(name string) tea.KeyMsg {
	if name == "space" {
		return tea.KeyMsg{Type: tea.KeySpace, Runes: []rune{' '}}
	}

	for named := tea.KeyF20; named <= tea.KeyBackspace; named++ {
		if named.String() == name {
			return tea.KeyMsg{Type: named}
		}
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(name)}
}

// Paste returns the message for pasted text.
func Paste(text string) tea.KeyMsg {
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text), Paste: true}
}

// Shows fails unless a frame has every wanted text, however it is spaced and wrapped.
func Shows(tb testing.TB, frame string, wanted ...string) {
	tb.Helper()
	for _, text := range wanted {
		if !strings.Contains(fixture.OneLine(frame), text) {
			tb.Errorf("no %q in\n%s", text, frame)
		}
	}
}

// Lacks fails if a frame has any of the unwanted texts.
func Lacks(tb testing.TB, frame string, unwanted ...string) {
	tb.Helper()
	for _, text := range unwanted {
		if strings.Contains(fixture.OneLine(frame), text) {
			tb.Errorf("%q is in\n%s", text, frame)
		}
	}
}

// Find returns the cell at which some text first starts in a frame without colours.
func Find(tb testing.TB, frame, text string) (column, row int) {
	tb.Helper()

	above, _, found := strings.Cut(frame, text)
	if !found {
		tb.Fatalf("no %q in\n%s", text, frame)
	}

	lineStart := strings.LastIndex(above, "\n") + 1
	return canvas.Width(above[lineStart:]), strings.Count(above, "\n")
}

// Problem says what is wrong with a layout at a size, or returns "".
func Problem(layout widget.Layout, width, height int) string {
	mayCrop := width < 60 || height < 16
	if lost := fixture.Overflow(layout, width, height); lost != "" && !mayCrop {
		return lost
	}

	frame := layout.Block(width, height).String()
	lines := strings.Split(frame, "\n")

	switch {
	case len(lines) > height || canvas.Widest(lines...) > width:
		return "it is too large"
	case strings.ContainsFunc(frame, isControlCode):
		return "it has a control code"
	case strings.Contains(frame, locale.Broken):
		return "a message is broken"
	default:
		return ""
	}
}

// isControlCode allows the line break, and the joiner within an emoji.
func isControlCode(r rune) bool {
	return r != '\n' && r != '\u200d' && unicode.In(r, unicode.Cc, unicode.Cf)
}
