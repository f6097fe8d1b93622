//go:build unix

package e2e

import (
	"strings"
	"testing"

	"github.com/creack/pty"
)

// What a terminal sends for some keys.
const (
	rightArrow = "\x1b[C"
	pageDown   = "\x1b[6~"
	wheelDown  = "\x1b[<65;12;13M"
	enter      = "\r"
	ctrlC      = "\x03"
	ctrlU      = "\x15" // clears a field
	ctrlZ      = "\x1a"
)

// pasted returns what a terminal sends when a text is pasted.
func pasted(text string) string { return "\x1b[200~" + text + "\x1b[201~" }

// newText returns the keys that replace the player's text, and keep its pattern.
func newText(typed string) string { return "e" + ctrlU + typed + enter + enter }

// newPattern returns the keys that replace the player's pattern, and keep its text.
func newPattern(typed string) string { return "e" + enter + ctrlU + typed + enter }

func TestFirstFrameKeysResizeAndQuit(t *testing.T) {
	p := player(t, "play").sees("step 0/14")
	p.send(rightArrow + pageDown + "l").sees("step 3/14")
	p.send("j").sees("Shift = 5 matched - 2 border = 3.")

	p.resize(160, 45)
	p.send("w").sees("shift 2 would put")
	p.send("o").sees("textbook")
	p.send("q").exits(0).isRestored()
}

func TestNoKeyOfABurstIsCut(t *testing.T) {
	text := strings.Repeat("a", 200)

	for _, isPiped := range []bool{false, true} {
		cmd := command(t, binary, text, "b")
		if isPiped {
			cmd = command(t, binary, "--text-file", "-", "b")
			cmd.Stdin = strings.NewReader(text)
		}

		p := onTerminal(t, cmd).sees(atRest)
		p.send(strings.Repeat(wheelDown, 300)).sees("step 300/").sees("text T")
		p.send(newText(strings.Repeat("模式串😀", 500))).sees("n = 2,000")

		// These 256 bytes just fill Bubble Tea's buffer.
		p.send(strings.Repeat("l", 255) + "q").exits(0)
	}
}

func TestBurstsPastesAndResizeStorms(t *testing.T) {
	p := player(t, "play").sees(atRest)
	p.send(strings.Repeat(rightArrow, 50) + strings.Repeat("hl", 2000)).sees("step 14/14")

	p.send(pasted("q and other keys"))
	p.send(newText(pasted(strings.Repeat("abaab\t", 50_000)))).sees("n = 300,000")

	p.send(" ").sees("playing")
	for size := uint16(200); size > 0; size-- {
		must(t, pty.Setsize(p.device, &pty.Winsize{Cols: size, Rows: size/3 + 1}))
	}
	p.resize(80, 24)

	p.sees("playing").sees(" 2/s")
	p.send("q").exits(0).isRestored()
}

func TestPipedTextLeavesTheKeysOnTheTerminal(t *testing.T) {
	cmd := command(t, binary, "--text-file", "-", "café")
	cmd.Stdin = strings.NewReader("un caf\xe9 au lait")

	p := onTerminal(t, cmd).sees("read as windows-1252")
	p.send("G").sees("Found at position 3.")
	p.send("q").exits(0).isRestored()
}

func TestThePlayerTellsOfANearMiss(t *testing.T) {
	p := player(t, "xxAB", "zz").sees(atRest)
	p.send(newPattern("“AB”") + "G").sees("Leave out the pattern's quotes")
	p.send("q").exits(0)
}

func TestThePlayerKeepsIgnoringCase(t *testing.T) {
	p := player(t, "xxAB", "zz", "--ignore-case").sees("any case")
	p.send(newPattern("ab") + "G").sees("Found at position 2.")
	p.send("q").exits(0)
}

func TestThePatternSlidesUnlessMotionIsOff(t *testing.T) {
	timesDrawn := func(motion string) int {
		p := player(t, "KMPVIZ_MOTION="+motion, "NO_COLOR=1", "--example", "textbook", "--step", "7")
		p.sees("step 7/14").send("l").sees("known╯")

		count := strings.Count(p.output(), " pass 2 ")
		p.send("q").exits(0)
		return count
	}

	// A busy machine may drop frames, but not the first and all the others too.
	if got := timesDrawn("on"); got < 2 {
		t.Errorf("with motion, the pattern was drawn %d times", got)
	}
	if got := timesDrawn("off"); got != 1 {
		t.Errorf("without motion, the pattern was drawn %d times", got)
	}
}

func TestTheQuizTakesItsFlags(t *testing.T) {
	p := player(t, words("quiz --seed 7 --kind max-shift --count 1 --convention shifted")...)
	p.sees("Question 1 of 1")
	p.send("8" + enter).sees("Right: 8.")
	p.send(enter).sees("Total score 1/1")
	p.send("q").exits(0)
}

func TestALessonTakesTheReadersConvention(t *testing.T) {
	player(t, words("lesson overlap --convention one-based")...).sees("one-based").send("q").exits(0)
}
