package roster

import (
	"strings"
	"testing"
	"unicode"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/input"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
	"kmpviz/internal/words/notation"
)

func TestAUsersTextNeverReachesTheTerminalRaw(t *testing.T) {
	hostile := "\x1b[2J\u009b\u202e\u200b\t\n\x00z" + strings.Repeat("\u0301", 500)
	isRaw := func(r rune) bool { return r != '\n' && unicode.In(r, unicode.Cc, unicode.Cf, unicode.Mn) }

	for name, view := range everyView(hostile+hostile, hostile, false) {
		for step := range viewtest.Steps(view) {
			o := usualOptions()
			o.Why = step%2 == 0
			if step%3 == 2 {
				o.Caption = hostile
			}

			if frame := viewtest.Draw(view, step, o).String(); strings.ContainsFunc(frame, isRaw) {
				t.Fatalf("%s step %d: %q", name, step, frame)
			}
		}
	}
}

func TestASCIIFramesAreASCII(t *testing.T) {
	o := views.Options{Notation: notation.New(language.English, true, algo.OneBased), Width: 60, Height: 40}

	for name, view := range everyView(strings.Repeat("ab a\tab", 6), "ab a\tabab a\taba", true) {
		for step := range viewtest.Steps(view) {
			frame := viewtest.Draw(view, step, o).String()
			if strings.ContainsFunc(frame, func(r rune) bool { return r > '~' }) {
				t.Fatalf("%s step %d:\n%s", name, step, frame)
			}
		}
	}
}

// But for their spelling, the frames are those of the strings in lower case.
func TestIgnoringCaseChangesOnlyTheSpelling(t *testing.T) {
	const text, pattern = "aABAbaaBAAbcaBaABCxAb", "AbaABc"

	o := viewtest.Options(130, 45, algo.PMT)
	o.Why = true
	caseless := input.IgnoringCase(fixture.Pattern(pattern))

	for _, entry := range entries {
		for _, algorithm := range algo.Algorithms() {
			options := algo.Options{Algorithm: algorithm, All: true}
			mixed := entry.Open(algo.NewSearch(algo.NewText(text), caseless, options))
			lower := entry.Open(fixture.Search(strings.ToLower(text), strings.ToLower(pattern), options))

			for step := range viewtest.Steps(lower) {
				got := viewtest.Draw(mixed, step, o)
				want := viewtest.Draw(lower, step, o)

				looksAlike := strings.EqualFold(got.Styled(canvas.Colours16), want.Styled(canvas.Colours16))
				keepsSpelling := entry.Name == "compare" || got.String() != want.String()
				if !looksAlike || !keepsSpelling {
					t.Fatalf("%s, %s, step %d: got\n%s\nwant, but for case\n%s", entry.Name, algorithm, step, got, want)
				}
			}
		}
	}
}
