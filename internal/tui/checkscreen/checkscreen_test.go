package checkscreen

import (
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/tuitest"
	"kmpviz/internal/tui"
)

// checking opens the screen at 60×16, for a learner whose book may be nil.
func checking(t *testing.T, book *algo.Convention) *tuitest.Driver {
	settings := tuitest.Settings(60, 16)
	settings.UseBook(book)
	return tuitest.Drive(t, settings, Open(settings))
}

func TestATableIsMarkedUnderItsColumns(t *testing.T) {
	for _, c := range []struct {
		book *algo.Convention
		keys string
		want []string
	}{
		{nil, "abaabc enter 011223 enter", []string{"✓ Right, as next (one-based)", "yours 0 1 1 2 2 3", "Wangdao"}},
		{new(algo.OneBased), "abaabc tab 011223 enter", []string{"✓ Right, as your book's next."}},
		{new(algo.Shifted), "abaabc enter 011223 enter", []string{"Your book's next differs", "Wangdao", "Take 1 off"}},
		{new(algo.OneBased), "abaabc enter PM:001120 enter", []string{"✓ Right"}},
		{new(algo.PMT), "aaab enter 0123 enter", []string{"differs", "yours 0 1 2 3✗ pmt 0 1 2 0", "it is 0, not 3"}},
		{new(algo.CLRS), "abab enter 0,0,1 enter", []string{"pi has 4 entries here, and yours has 3."}},
		{new(algo.PMT), "", []string{"abaabc and 0 0 1 1 2 0"}},
		{new(algo.CLRS), "abaabc enter 001120 enter", []string{"j 1 2 3", "✓ Right, as your book's pi."}},
		{nil, "abaabc enter 011233 enter", []string{"✗ Not right", "yours 0 1 1 2 3✗ 3 next 0 1 1 2 2 3", "next[5]"}},
		{nil, "abaabc enter 011233 enter down", []string{"[3 Table]", "next[5] ="}},
		{nil, "abaabc enter 011233 enter down esc", []string{"✗ Not right", "011233"}},
		{nil, "abaabc enter 011233 enter down L esc", []string{"不正确"}},
		{nil, "abaabc enter 011233 enter backspace backspace 23 enter", []string{"✓ Right"}},
		{nil, "abaabc enter 0,1,1,2 enter", []string{"yours 0 1 1 2 _✗ _✗", "yours has 4"}},
		{nil, "abaabc enter 0,x enter", []string{`"x" is not a whole number`}},
		{nil, "enter 0 enter", []string{"▸ pattern", "the pattern is empty"}},
		{nil, "q enter enter", []string{"▸ table", "Type the answer as numbers."}},

		// This is one entry from pmt, which is 0 0 0 0 1, and from 0 0 0 0 0.
		{nil, "abcda enter 00003 enter", []string{"The first wrong entry is pmt[4]: it is 1, not 3."}},
		{new(algo.ShiftedZero), "abcda enter 00003 enter", []string{"next[4]: it is 0, not 3."}},
	} {
		t.Run(c.keys, func(t *testing.T) {
			screen := checking(t, c.book).Type(c.keys)
			screen.Shows(c.want...)
			screen.IsWholeInEveryLanguage()
		})
	}
}

func TestAChangeTakesTheMarkAway(t *testing.T) {
	checking(t, nil).Type("abaabc enter 011223 enter backspace").Lacks("Right")
	checking(t, nil).Type("abaabc enter 011223 enter up x").Lacks("Right")
	checking(t, nil).Type("abaabc enter 011223 enter ctrl+n").Lacks("Right", "011223")
}

func TestAWholeTableIsPastedAsOneKeyOrAsMany(t *testing.T) {
	const table = "j\t1\t2\t3\t4\t5\rnext\t0\t1\t2\t3\t4\r\rnextval\t0\t0\t0\t1\t4\r"

	bracketed := checking(t, nil).Type("aaaab enter")
	bracketed.Send(tuitest.Paste(table))

	asOnWindows := checking(t, nil).Type("aaaab enter")
	asOnWindows.Type(strings.NewReplacer("\t", " tab ", "\r", " enter ").Replace(table))

	for _, screen := range []*tuitest.Driver{bracketed, asOnWindows} {
		screen.Shows("Rows that are right: 1 of 2.", "yours 0 0 0 1✗ 4", "nextval[4]")
	}
}

func TestAPasteMayHaveThePatternToo(t *testing.T) {
	for _, table := range []string{
		"abcac 0 1 1 1 2\r",
		"P = abcac, next = [0,1,1,1,2]\r",
		"abcac\r0 1 1 1 2\r",
		"T = abcac\rnext = 0 1 1 1 2\r",
		"pat[] = \"abcac\";\rnext[] = {0, 1, 1, 1, 2};\r",
		"编号\t1\t2\t3\t4\t5\rS\ta\tb\tc\ta\tc\rnext\t0\t1\t1\t1\t2\r",
		"j 1 2 3 4 5\r模式 a b c a c\rnext[j] 0 1 1 1 2\r",
		"S\ta\tb\tc\ta\tc\rnext\t0\t1\t1\t1\t2\r",
		"| j | 1 | 2 | 3 | 4 | 5 |\r|-|-|-|-|-|-|\r| P[j] | a | b | c | a | c |\r| next | 0 | 1 | 1 | 1 | 2 |\r",
	} {
		bracketed := checking(t, new(algo.OneBased))
		bracketed.Send(tuitest.Paste(table))

		asOnWindows := checking(t, new(algo.OneBased))
		asOnWindows.Type(strings.NewReplacer(" ", " space ", "\t", " tab ", "\r", " enter ").Replace(table))

		for _, screen := range []*tuitest.Driver{bracketed, asOnWindows} {
			screen.Shows("✓ Right, as your book's next.", "pattern a b c a c yours 0 1 1 1 2")
		}
	}
}

func TestCheckAsksForTheBookIfItWasNeverAsked(t *testing.T) {
	settings := tuitest.Settings(60, 16)
	screen := tuitest.Drive(t, settings, Open(settings))
	screen.Shows("Which table does your book give")
	screen.Type("down enter").Shows("abaabc and 0 1 1 2 2 3")
}

func TestALongTableShowsItsFirstMistake(t *testing.T) {
	screen := checking(t, nil).Type("a" + strings.Repeat("b", 59) + " enter")
	screen.Send(tuitest.Paste(strings.Repeat("0 ", 50) + "7" + strings.Repeat(" 0", 9)))
	screen.Shows("7✗")
}

func TestTheScreenNamesNoFlag(t *testing.T) {
	for _, keys := range []string{"abcabca enter next:0110110 enter", "aabaab enter 1,2,1,4,5,4 enter"} {
		screen := checking(t, nil).Type(keys)
		screen.Resize(80, 40)
		screen.Shows("ight")
		screen.Lacks("--")
	}
}

func TestEscGoesHomeAndQIsALetter(t *testing.T) {
	if request := checking(t, nil).Type("q").Request; request != nil {
		t.Errorf("q requests %v", request)
	}
	if request := checking(t, nil).Type("ab enter 00 enter esc").Request; request != (tui.GoHome{}) {
		t.Errorf("Esc requests %v", request)
	}
}
