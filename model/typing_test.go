package model

import (
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/input"

	tea "github.com/charmbracelet/bubbletea"
)

func TestFullWidthKeysActAsTheirKeys(t *testing.T) {
	for wide, plain := range map[string]string{
		"：７ enter": ": 7 enter", "＋＋": "++", "－": "-", "ｌｌｊ": "llj", "Ｇ": "G", "３": "3", "？": "?", "ｏ、ｄｎａ enter": "o/dna enter",
		"o enter 】】【": "o enter ]][", "o enter 」": "o enter ]", "ｐｊ３位 enter": "pj3 enter", "ｐｊｐ": "pjp",
	} {
		if got, want := started(Options{}, 80, 24).typed(wide).View(), started(Options{}, 80, 24).typed(plain).View(); got != want {
			t.Errorf("%s gives\n%s\nwant\n%s", wide, got, want)
		}
	}
	a := started(Options{}, 80, 24)
	a.Update(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("\u3000")})
	a.shows(t, "playing")
}

func TestTheEditorTakesWholeCharactersAsTheyAreTyped(t *testing.T) {
	a := started(Options{}, 80, 24).typed("ｅ ctrl+u ａ：】")
	for _, r := range []rune{0, 0xd83d, 0, 0xde00, 0xde00, 0xd83d, 'b'} { // as on Windows, with two stray halves
		a.Update(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
	}
	if got := a.typed("enter enter").scene.Text.String(); got != "ａ：】😀b" {
		t.Errorf("%q", got)
	}
}

func TestThatCaseIsIgnoredShowsOnASmallScreen(t *testing.T) {
	o := searching("abab", "AB", algo.Options{Algorithm: algo.BoyerMoore, All: true})
	o.Lesson.Scenes[0].Pattern, o.Convention = input.IgnoringCase(o.Lesson.Scenes[0].Pattern), algo.ShiftedZero
	started(o, 60, 16).shows(t, "Boyer-Moore · all · any case")
}

func TestNextvalDoesNotRetryALetterInAnotherCase(t *testing.T) {
	o := searching("abaxabaB", "abaB", algo.Options{Algorithm: algo.KMPNextval})
	o.Lesson.Scenes[0].Pattern = input.IgnoringCase(o.Lesson.Scenes[0].Pattern)
	started(o, 80, 24).typed("p j right right").shows(t, `This tries "b" again`)
}
