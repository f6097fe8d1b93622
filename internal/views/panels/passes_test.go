package panels

import (
	"fmt"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
)

// passesAtShift returns the passes just as one of them is shifted into place.
func passesAtShift(text, pattern string, algorithm algo.Algorithm, number int64) Passes {
	trace := stepsOf(text, pattern, algorithm).Trace
	return Passes{
		Search:      trace.Search(),
		Latest:      trace.Passes(trace.AtPass(number), 10),
		Shifted:     true,
		Backgrounds: NoBackgrounds,
		Label:       func(pass algo.Pass) string { return fmt.Sprint("pass", pass.Number) },
		Note:        func(algo.Pass) (canvas.Role, string) { return canvas.Plain, "" },
		SkipLabel:   func(offset int) string { return fmt.Sprint("skip", offset) },
		Under:       func(int) canvas.Block { return canvas.Block{canvas.Text(canvas.Plain, "under")} },
	}
}

// outline returns the first word of each row, or "_" for a blank one.
func outline(block canvas.Block) string {
	var firsts []string
	for _, line := range block {
		firsts = append(firsts, strings.Fields(line.String() + " _")[0])
	}
	return strings.Join(firsts, " ")
}

func TestThePartsThatMatterMostGetTheRows(t *testing.T) {
	for _, c := range []struct {
		rows              int
		why, tall, atRest bool
		hidden            views.Parts
		motion            widget.Motion
		want              string
	}{
		{rows: 1, want: "pass3"},
		{rows: 2, want: "pass2 pass3"},
		{rows: 3, want: "pass2 pass3 under"},
		{rows: 5, want: "pass1 ✓ pass2 pass3 under"},
		{rows: 6, want: "pass2 skip2 skip3 skip4 pass3 under"},
		{rows: 8, want: "pass1 ✓ pass2 skip2 skip3 skip4 pass3 under"},
		{rows: 4, why: true, want: "pass2 skip2 skip3 pass3"},
		{rows: 5, why: true, want: "pass2 skip2 skip3 pass3 under"},
		{rows: 5, tall: true, want: "pass2 skip2 skip3 pass3 under"},
		{rows: 12, tall: true, want: "pass1 ✓ pass2 skip2 skip3 skip4 pass3 under"},
		{rows: 13, tall: true, want: "pass1 _ ✓ pass2 _ skip2 _ skip3 _ skip4 _ pass3 under"},
		{rows: 8, hidden: views.Narration, want: "pass1 ✓ pass2 pass3 under"},
		{rows: 6, hidden: views.Narration, why: true, want: "pass2 skip2 skip3 skip4 pass3 under"},
		{rows: 6, motion: 0.5, want: "pass2 skip2 skip3 _ pass3 _"},
		{rows: 2, atRest: true, want: "_ pass3"},
		{rows: 4, atRest: true, want: "_ pass3 under _"},
		{rows: 5, atRest: true, want: "pass2 _ pass3 under _"},
		{rows: 7, atRest: true, want: "pass1 ✓ pass2 _ pass3 under _"},
	} {
		context := contextOf(algo.PMT)
		g := wideGrid(context)
		context.Why = c.why
		context.Tall = c.tall
		context.Hidden = c.hidden
		context.Motion = c.motion

		passes := passesAtShift("xabcdxabcde", "abcde", algo.KMP, 3)
		passes.Shifted = !c.atRest
		if block := passes.Draw(context, g, c.rows); outline(block) != c.want {
			t.Errorf("%+v gives\n%s", c, block)
		}
	}
}

func TestASkippedRowsNoteShortensToFit(t *testing.T) {
	c := contextOf(algo.PMT)
	passes := passesAtShift("abxabc", "abc", algo.KMP, 2)

	for width, want := range map[int]string{
		57: `skip1 a✗ b c skipped: it puts "a" under "b"`,
		56: "skip1 a✗ b c skip: a ≠ b",
		37: "skip1 a✗ b c skip",
		30: "skip1 a✗ b c",
	} {
		g := wideGrid(c)
		g.Width = width
		if got := viewtest.Words(passes.Draw(c, g, 4)[1]); got != want {
			t.Errorf("in %d columns: got %q, want %q", width, got, want)
		}
	}
}

func TestANoteGoesBeforeThePatternIfThereIsNoRoomAfterIt(t *testing.T) {
	c := contextOf(algo.PMT)
	passes := passesAtShift("xxxxab", "ab", algo.KMP, 5)
	passes.Shifted = false
	passes.Note = func(algo.Pass) (canvas.Role, string) { return canvas.Plain, "note" }

	for width, want := range map[int]string{39: "pass5 a b note", 38: "pass5 note a b"} {
		g := wideGrid(c)
		g.Width = width
		if got := viewtest.Words(passes.Draw(c, g, 1)[0]); got != want {
			t.Errorf("in %d columns: got %q, want %q", width, got, want)
		}
	}
}

func TestAPassThatIsKeptInTilesHasItsBorderBraced(t *testing.T) {
	context := contextOf(algo.PMT)

	for _, c := range []struct {
		text, pattern   string
		algorithm       algo.Algorithm
		colours, braces string
	}{
		{text: "abaxx", pattern: "abacd", algorithm: algo.KMP, colours: "BSBX", braces: "prefix = suffix"},
		{text: "abcxx", pattern: "abcde", algorithm: algo.KMP, colours: "SSSX", braces: "no border"},
		{text: "aabaxx", pattern: "aabaab", algorithm: algo.KMPNextval, colours: "SSSSX", braces: ""},
	} {
		passes := passesAtShift(c.text, c.pattern, c.algorithm, 2)
		passes.KeepsPrevious = true

		block := passes.Draw(context, wideGrid(context), 5)
		braces := strings.Trim(viewtest.Words(block[1])+viewtest.Words(block[2]), "╰─┬╯ ")
		if colours(block[0][1:]) != c.colours || braces != c.braces {
			t.Errorf("%+v gives %s in\n%s", c, colours(block[0][1:]), block)
		}
	}
}

func TestEarlierRowsEndWhereTheyAreToldTo(t *testing.T) {
	c := contextOf(algo.PMT)
	passes := passesAtShift("abxabc", "abcde", algo.KMP, 2)
	passes.Until = 3

	block := passes.Draw(c, wideGrid(c), 4)
	for y, want := range []string{
		"pass1 a b c✗",
		`skip1 a✗ b skipped: it puts "a" under "b"`,
		"pass2 ──────▸ a b c d e",
	} {
		if got := viewtest.Words(block[y]); got != want {
			t.Errorf("row %d is %q, want %q", y, got, want)
		}
	}
}
