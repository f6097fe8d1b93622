package views_test

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"testing"
	"time"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
	"kmpviz/internal/words/narrate"
)

func lineOf(words string) canvas.Block { return canvas.Block{canvas.Text(canvas.Plain, words)} }

func cardOf(words string) widget.Card {
	return widget.Card{
		Width:         10,
		MinRows:       3,
		PreferredRows: 3,
		MaxRows:       3,
		Draw:          func(int, int) canvas.Block { return lineOf(words) },
	}
}

// fullPage returns a page in which each part writes its own name in capitals.
func fullPage() views.Page {
	return views.Page{
		Picture:   widget.Fixed(lineOf("PICTURE").Rows(4)),
		Narration: narrate.Narration{Point: "POINT", Gap: " ", Detail: "DETAIL", Why: narrate.Reasons{Lead: "REASON"}},
		Cards:     []widget.Card{cardOf("PANEL")},
		Code:      cardOf("CODE"),
		Cost:      &views.CostPicture{Staircase: cardOf("COST"), Narration: narrate.Narration{Point: "BOUND"}},
		Counts:    []widget.Figure{{Name: "COUNTS", Value: "1"}},
	}
}

func draw(page views.Page, o views.Options) canvas.Block {
	layout, _ := views.LayOutPage(func(views.Context) views.Page { return page }, o)
	return layout.Block(o.Width, o.Height)
}

var capitals = regexp.MustCompile(`[A-Z]{4,}`)

// partsIn lists the parts that a frame shows, in reading order.
func partsIn(frame canvas.Block) string {
	return strings.ToLower(strings.Join(capitals.FindAllString(frame.String(), -1), " "))
}

func TestWhichPartsAPageShows(t *testing.T) {
	const top = "picture point detail "

	for _, c := range []struct {
		width, height int
		hidden, asked views.Parts
		why, conceal  bool
		caption       string
		want          string
	}{
		{height: 24, want: top + "panel counts"},
		{height: 24, hidden: views.Narration, want: "picture panel counts"},
		{height: 24, hidden: views.Cards, want: top + "counts"},
		{height: 24, hidden: views.Counts, want: top + "panel"},
		{height: 24, hidden: views.AllParts, want: "picture"},
		{height: 24, caption: "CAPTION", want: "picture caption panel counts"},
		{height: 10, want: top + "panel"},
		{height: 4, want: "picture"},

		// The extras come when they are asked for, or where there is ample room.
		{height: 24, asked: views.Code, want: top + "panel code counts"},
		{height: 24, asked: views.Code, width: 28, want: top + "code counts"},
		{height: 24, asked: views.Cost, want: "cost bound counts"},
		{height: 30, asked: views.Cost, want: top + "panel cost bound counts"},
		{height: 30, width: 109, want: top + "panel counts"},
		{height: 29, width: 110, want: top + "panel counts"},
		{height: 30, width: 110, want: top + "panel code counts"},
		{height: 40, width: 150, want: top + "panel code cost bound counts"},
		{height: 40, width: 150, hidden: views.Code, want: top + "panel cost bound counts"},

		// So do the reasons, but only when asked for.
		{height: 24, why: true, want: top + "reason counts"},
		{height: 24, why: true, conceal: true, want: top + "panel counts"},
		{height: 30, want: top + "panel counts"},
		{height: 30, why: true, want: top + "panel reason counts"},
		{height: 30, hidden: views.AllParts, why: true, want: "picture reason"},
	} {
		o := viewtest.Options(cmp.Or(c.width, 80), c.height, algo.PMT)
		o.Hidden = c.hidden
		o.Asked = c.asked
		o.Why = c.why
		o.Conceal = c.conceal
		o.Caption = c.caption

		if frame := draw(fullPage(), o); partsIn(frame) != c.want {
			t.Errorf("%+v gives\n%s", c, frame)
		}
	}
}

func TestAPageTooShortForItsPictureSaysSo(t *testing.T) {
	o := viewtest.Options(80, 3, algo.PMT)
	if got := draw(fullPage(), o).String(); strings.TrimSpace(got) != o.Word("screen.too_small") {
		t.Errorf("got\n%s", got)
	}
}

func TestTheCountsStayAtTheFoot(t *testing.T) {
	frame := draw(fullPage(), viewtest.Options(80, 50, algo.PMT))
	if got := frame[49].String(); got != " COUNTS 1" {
		t.Errorf("the last row is %q in\n%s", got, frame)
	}
}

func TestTheNarrationStandsBesideTheCardIfBothHaveRoom(t *testing.T) {
	line := strings.Repeat("x", 28) + " " // as wide as the narrowest narration

	for _, c := range []struct {
		width, height int
		detail        string
		want          bool
	}{
		{width: 53, height: 24, want: true},
		{width: 52, height: 24, want: false},
		{width: 80, height: 29, want: true},
		{width: 80, height: 30, want: false},
		{width: 53, height: 24, detail: strings.Repeat(line, 4), want: true},
		{width: 53, height: 24, detail: strings.Repeat(line, 5), want: false},
	} {
		page := fullPage()
		page.Beside = true
		page.Cards[0].Width = 40
		page.Narration.Detail = c.detail

		frame := draw(page, viewtest.Options(c.width, c.height, algo.PMT))
		if isBeside := !strings.Contains(frame.String(), "\n POINT"); isBeside != c.want {
			t.Errorf("%+v gives\n%s", c, frame)
		}
	}
}

func TestTheDetailBeginsANewLineIfThatTakesNoMoreRowsThanAreKept(t *testing.T) {
	const width = 58 // where three rows are kept

	word := strings.Repeat("x", 50)
	for words, want := range map[int]string{2: "Point.", 3: "Point. " + word} {
		narration := narrate.Narration{Point: "Point.", Gap: " ", Detail: strings.Repeat(word+" ", words)}
		block := views.WrapNarration(narration, width)
		if block[0].String() != want || block[0][0].Role != canvas.Strong {
			t.Errorf("want %q first, with the point in bold, in\n%s", want, block)
		}
	}
}

func TestTheReasonsCountTheCasesThatDoNotFit(t *testing.T) {
	twoLines := "LEAD " + strings.Repeat("word ", 20)

	for _, c := range []struct {
		lead  string
		cases int
		want  string
	}{
		{lead: "LEAD", cases: 2, want: "case 0, case 1"},
		{lead: "LEAD", cases: 3, want: "case 0, and 2 more"},
		{lead: "LEAD", cases: 40, want: "case 0, and 39 more"},
		{lead: twoLines, cases: 1, want: "case 0"},
		{lead: twoLines, cases: 2, want: "case 0, case 1"},
	} {
		page := fullPage()
		page.Narration.Why = narrate.Reasons{
			Lead:  c.lead,
			Count: c.cases,
			Case:  func(k int) string { return fmt.Sprint("case ", k) },
		}
		o := viewtest.Options(80, 24, algo.PMT)
		o.Why = true

		frame := draw(page, o).String()
		listed := regexp.MustCompile(`case \d+|and \d+ more`).FindAllString(frame, -1)
		if strings.Join(listed, ", ") != c.want || !strings.Contains(frame, "LEAD") {
			t.Errorf("want %q in\n%s", c.want, frame)
		}
	}
}

// A stepView is a view whose picture is the number of its step.
type stepView struct{ timeline replay.Timeline }

func (v stepView) Timeline() replay.Timeline  { return v.timeline }
func (stepView) Movement(int64) time.Duration { return 0 }

func (stepView) Page(step int64, _ views.Context) views.Page {
	return views.Page{Picture: widget.Fixed(lineOf(fmt.Sprint(step)))}
}

func TestAStepOutsideAViewGivesItsStartOrItsEnd(t *testing.T) {
	// Its steps are the start, a comparison, the match and the end.
	trace := algo.NewTrace(fixture.Search("a", "a", algo.Options{}))
	view := stepView{timeline: replay.Search{Trace: trace}}
	stepDrawn := func(step int64) string {
		return strings.TrimSpace(viewtest.Draw(view, step, viewtest.Options(80, 24, algo.PMT)).String())
	}

	if got := stepDrawn(9); got != "9" {
		t.Errorf("before its end is known, step 9 gives step %s", got)
	}

	trace.Index(100)
	for step, want := range map[int64]string{-1: "0", 0: "0", 2: "2", 3: "3", 4: "3"} {
		if got := stepDrawn(step); got != want {
			t.Errorf("step %d gives step %s, want %s", step, got, want)
		}
	}
}
