package narrate_test

import (
	"fmt"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/narrate"
)

// bordersSentences returns what should be said as a prefix's borders are listed, and as one is picked.
func bordersSentences(s script, prefix string) (listed, picked string) {
	k := len(prefix)
	var borders []string
	for length := 1; length < k; length++ {
		if strings.HasSuffix(prefix, prefix[:length]) {
			borders = append(borders, quoted(prefix[:length], canvas.Border))
		}
	}

	if len(borders) == 0 {
		picked = s.say("%q has no border.\nSo border[%d] = 0.", prefix, k)
		if k == 1 {
			return s.say("%q is one character, so it has no shorter prefix or suffix to compare.", prefix), picked
		}
		return s.say("No shorter prefix of %q equals the suffix of its length.\n"+
			"Slid against itself, it fits nowhere.", prefix), picked
	}

	list := strings.Join(borders, ", ")
	if len(borders) > 3 {
		list = s.say("…, %s", strings.Join(borders[len(borders)-3:], ", "))
	}
	listed = s.say("%q starts and ends with %s.\nSlid against itself, it fits at no other length.", prefix, list)
	picked = s.say("The longest border of %q is %s.\nSo border[%d] = %d.",
		prefix, borders[len(borders)-1], k, failure(prefix, algo.Next, k))
	return listed, picked
}

// linkSentence says how a book writes the longest border of k characters.
func linkSentence(b book, pattern string, k int) string {
	if b.dropsLast && k == len(pattern) {
		return " Your table leaves this last entry out."
	}

	border := failure(pattern, algo.Next, k)
	working := map[int]string{+1: fmt.Sprintf("%d + 1 = ", border), -1: fmt.Sprintf("%d - 1 = ", border)}[b.added]
	return fmt.Sprintf(" Your table writes that as %s.",
		pointed(fmt.Sprintf("%s = %s%d", b.entry(algo.Next, k), working, border+b.added)))
}

func TestEveryStepInFindingBorders(t *testing.T) {
	wordings := script{}
	for k, pattern := range shortPatterns() {
		want := []string{message("borders.start")}
		for length := 1; length <= len(pattern); length++ {
			listed, picked := bordersSentences(wordings, pattern[:length])
			want = append(want, listed, picked+linkSentence(nthBook(k), pattern, length))
		}

		timeline := replay.NewBorders(fixture.Pattern(pattern))
		for step := range want {
			now, _ := timeline.At(int64(step))
			told := narrate.Borders(nthBook(k).notation(algo.Next), timeline.Pattern, now)
			if lines(told) != want[step] || told.Why.Lead != message("why.borders") {
				t.Fatalf("%q, step %d:\n got %q (%s)\nwant %q", pattern, step, lines(told), told.Why.Lead, want[step])
			}
		}
	}

	wordings.mustHaveUsed(t, 6)
}

func TestConversionToEachConvention(t *testing.T) {
	const (
		stay     = "Each entry stays under the last character of its prefix. Press c for another book's way."
		putZero  = "Shift every entry one place right, and put 0 first."
		putMinus = "Shift every entry one place right, and put -1 first."
		drop     = " The last entry drops off: only a full match would use it."
		keep     = "The values stay as they are."
		add      = "Add 1 to every entry, since positions count from 1."
		subtract = "Take 1 from every entry, which gives the index of the border's last character."
	)

	for convention, want := range map[algo.Convention]struct{ move, change string }{
		algo.PMT:         {move: stay, change: keep},
		algo.MinusOne:    {move: stay, change: subtract},
		algo.Length:      {move: putZero, change: keep},
		algo.Shifted:     {move: putMinus + drop, change: keep},
		algo.Full:        {move: putMinus, change: keep},
		algo.OneBased:    {move: putMinus + drop, change: add},
		algo.ShiftedZero: {move: putZero + drop, change: keep},
		algo.CLRS:        {move: stay, change: keep},
	} {
		for step, want := range map[replay.Conversion]string{
			replay.MoveEntries:    fmt.Sprintf("Now write it as %s.\n%s", convention, want.move),
			replay.ChangeValues:   fmt.Sprintf("%s\nThis is the table as %s writes it.", want.change, convention),
			replay.AllConventions: message("borders.all"),
		} {
			told := narrate.Conversion(english(convention), fixture.Pattern("abaabc"), step)
			if lines(told) != want || told.Why.Lead != message("why.conventions") {
				t.Errorf("got %q (%s), want %q", lines(told), told.Why.Lead, want)
			}
		}
	}
}

// These two numbers are in the message itself, so nothing else keeps them true.
func TestTheConventionsAreCountedRightly(t *testing.T) {
	words := []string{"no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"}

	withNextval := 0
	for _, convention := range algo.Conventions() {
		if convention.For(algo.Nextval) == convention {
			withNextval++
		}
	}

	want := fmt.Sprintf("written %s ways; %s can write nextval", words[len(algo.Conventions())], words[withNextval])
	if got := message("borders.all"); !strings.Contains(got, want) {
		t.Errorf("%q is not in %q", want, got)
	}
}
