package compare

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
)

func TestTheReadsOfEachCharacterAreCounted(t *testing.T) {
	checked := 0
	for _, f := range frames() {
		for _, row := range rowsOf(f.picture, "reads") {
			checked++
			for i, column := range f.columns() {
				want := ""
				if f.reads[i] > 0 {
					want = strconv.Itoa(f.reads[i])
				}
				if got := spanAt(row, column).Text; got != want {
					f.fail(t, "T[%d] has %q reads, want %q", i, got, want)
				}
			}
		}
	}

	if checked < len(frames())/2 {
		t.Errorf("only %d of %d frames have the reads", checked, len(frames()))
	}
}

func TestTheCaptionsHaveTheCounts(t *testing.T) {
	for _, f := range frames() {
		counts := f.moment.Counts
		title := fmt.Sprintf(" · %d shifts ─", counts.Shifts)
		if counts.Shifts == 1 {
			title = " · 1 shift ─"
		}

		foot := "comparisons " + locale.Grouped(counts.Comparisons)
		switch f.algorithm {
		case algo.DFA:
			foot = "transitions " + locale.Grouped(counts.Comparisons)
		case algo.RabinKarp:
			foot += fmt.Sprintf("   hash tests %d", len(f.hashed))
		default:
		}
		if f.moment.Event.Kind == algo.Done {
			foot += "  done"
		}

		if frame := f.picture.String(); !strings.Contains(frame, title) || !strings.Contains(frame, "╰─ "+foot+" ─") {
			f.fail(t, "want %q and %q", title, foot)
		}
	}
}

func TestANarrowBoxShortensItsCaptionsAndLabels(t *testing.T) {
	// Rabin-Karp tests 15 hashes, and compares 2 characters at each of the 2 matches.
	const text, pattern = "abccccccccccccab", "ab"
	rabinKarp := fixture.Search(text, pattern, algo.Options{Algorithm: algo.RabinKarp, All: true})
	badCharacter := fixture.Search(text, pattern, algo.Options{Algorithm: algo.BadCharacter, All: true})
	view := New(rabinKarp, badCharacter)

	for _, c := range []struct {
		width int
		want  []string
	}{
		{width: 90, want: []string{"Rabin-Karp · 14 shifts", "comparisons 4   hash tests 15", "│ text ", "│ at 14 "}},
		{width: 66, want: []string{"Rabin-Karp · 14 shifts", "╰─ operations 19  done"}},
		{width: 55, want: []string{"╭─ Rabin-Karp ─", "╰─ shifts 14 "}},
	} {
		frame := viewtest.Draw(view, viewtest.Last(view), viewtest.Options(c.width, 24, algo.PMT)).String()
		for _, want := range c.want {
			if !strings.Contains(frame, want) {
				t.Errorf("want %q in\n%s", want, frame)
			}
		}
	}
}

func TestALabelIsShortenedOnlyIfThatShowsTheWholeText(t *testing.T) {
	const width = 40 // which leaves 34 inside the box

	for length, want := range map[int]string{28: "text", 29: "T", 31: "T", 32: "text"} {
		view := raceOf(strings.Repeat("b", length), "a", algo.KMP)
		picture := viewtest.Draw(view, 1, viewtest.Options(width, 24, algo.OneBased))

		first := map[string]string{"text": "at 1", "T": "1"}[want]
		if len(rowsOf(picture, want)) != 1 || len(rowsOf(picture, first)) != 1 {
			t.Errorf("with %d characters, want the labels %q and %q in\n%s", length, want, first, picture)
		}
	}
}

func TestALongFootprintScrollsAndCountsTheRowsAbove(t *testing.T) {
	text := strings.Repeat("abcab", 30)
	search := searchOf(text, "abcabd", algo.Naive)
	view := New(search)
	trace := algo.NewTrace(search)
	o := viewtest.Options(60, 20, algo.PMT)

	scrolled := 0
	for step := int64(1); step <= viewtest.Last(view); step += 7 {
		picture := viewtest.Draw(view, step, o)
		offset := recordOf(search, trace.AtComparison(step)).offset

		rows := rowsOf(picture, "at ")
		latest := rows[len(rows)-1]
		if latest[0].Text != fmt.Sprintf("at %d", offset) || len(latest) == 1 {
			t.Fatalf("want the tiles of offset %d last in\n%s", offset, picture)
		}

		above := offset + 1 - len(rows)
		if above == 0 {
			continue
		}
		scrolled++
		if want := fmt.Sprintf("▴ %d rows above", above); len(rowsOf(picture, want)) != 1 {
			t.Fatalf("want %q in\n%s", want, picture)
		}
	}

	if scrolled == 0 {
		t.Error("the footprint never scrolled")
	}
}

func TestAWideFootprintKeepsTheLatestComparisonInView(t *testing.T) {
	const matched = 70
	view := raceOf(strings.Repeat("a", 100), strings.Repeat("a", matched)+"b", algo.KMP)

	picture := viewtest.Draw(view, matched+1, viewtest.Options(60, 20, algo.PMT))
	if got := viewtest.Tiles(picture, "│ at 0", canvas.Mismatched); got != "✗" {
		t.Errorf("the mismatch is out of view in\n%s", picture)
	}
}
