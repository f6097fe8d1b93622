package player

import (
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/tuitest"
)

func TestTheEditorKeepsWhatIsTypedOrPasted(t *testing.T) {
	p := playingTextbook(t, 80, 24)
	p.Type("e ctrl+u e n d")
	p.Send(tuitest.Paste("\tq\n👩‍👩‍👧é"))
	p.Type("left backspace enter enter")

	if got := p.scene.Text.String(); got != "end\tq\né" || p.Request != nil {
		t.Errorf("the text is %q", got)
	}
}

func TestTheEditorKeepsALongTextWhole(t *testing.T) {
	p := playing(t, tuitest.Scene(strings.Repeat("ab", 100_000), "a", algo.Options{}), 80, 24)
	p.Type("e b tab x").Shows("200,000 characters")
	p.Type("enter enter")

	if p.scene.Text.Len() != 200_000 || p.scene.Pattern.String() != "ab" {
		t.Errorf("the text has %d characters, and the pattern is %q", p.scene.Text.Len(), p.scene.Pattern)
	}
}

func TestEditingASceneWithNoText(t *testing.T) {
	scene := examples.Scene{Pattern: fixture.Pattern("ab")}
	playing(t, scene, 80, 24).Type("e xab enter enter G").Shows("Found at position 1.")
}

func TestTheHelpScrollsToItsEnd(t *testing.T) {
	p := playingTextbook(t, 60, 16)
	p.Type("?").Lacks("kmpviz --help")
	p.Type("pgdown pgdown pgdown").Shows("Keys", "kmpviz --help")
}

func TestClickingInADialog(t *testing.T) {
	playingTextbook(t, 80, 24).Type("5 a").ClickOn("Sunday").Shows("▸ [x] Sunday")
	playingTextbook(t, 80, 24).Type("e").ClickOn("2 Borders").Shows("[1 Search]")
}

func TestTheExamplesAreGroupedAndPreviewed(t *testing.T) {
	p := playingTextbook(t, 60, 16).Type("o j j j j")
	p.Shows("How far the pattern shifts abcdabd", "▸ overlap", "text ABABA pattern ABA", "5/21")

	playingTextbook(t, 60, 16).Type("o k").Shows("Other algorithms bad-character", "pattern 1118")
}

func TestTheEditorOffersToRemoveWhatAnExercisePrints(t *testing.T) {
	p := playingTextbook(t, 60, 16)
	p.Type("e ctrl+u").Send(tuitest.Paste("S=“abcab”"))
	p.Type("enter ctrl+u").Send(tuitest.Paste("“ab”"))
	p.Shows("taken as typed", "Ctrl+R")
	p.IsWholeInEveryLanguage()

	p.Type("ctrl+r").Lacks("Ctrl+R")
	p.Type("enter")
	if p.scene.Text.String() != "abcab" || p.scene.Pattern.String() != "ab" {
		t.Errorf("the strings are %q and %q", p.scene.Text, p.scene.Pattern)
	}
}

func TestTheEditorReadsListsOnRequestAndKeepsToThem(t *testing.T) {
	p := playing(t, tuitest.Scene("11 2 3 12 3", "1 2 3", algo.Options{}), 80, 24)
	p.Type("G").Shows("Found at position 1.")

	p.Type("e").Shows("digit by digit", "Ctrl+L")
	p.Type("ctrl+l enter enter G").Lacks("Found at")

	p.Type("e enter ctrl+u 12,3 enter G").Shows("Found at position 3.")
	p.Type("e ctrl+l enter enter G").Shows("Found at position 7.")
}
