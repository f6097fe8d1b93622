package compare

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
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

func TestTheTitleHasTheWork(t *testing.T) {
	for _, f := range frames() {
		title := fmt.Sprintf(" · %d comparison", f.moment.Counts.Comparisons)
		if f.algorithm == algo.DFA {
			title = fmt.Sprintf(" · %d transition", f.moment.Counts.Comparisons)
		}

		frame := f.picture.String()
		hashes := fmt.Sprintf(" and %d hash", len(f.hashed))
		lacksHashes := f.algorithm == algo.RabinKarp && !strings.Contains(frame, hashes)
		if !strings.Contains(frame, title) || lacksHashes {
			f.fail(t, "want %q", title)
		}
	}
}

func TestANarrowBoxShortensItsTitle(t *testing.T) {
	// Rabin-Karp tests 15 hashes, and compares 2 characters at each of the 2 matches.
	const text, pattern = "abccccccccccccab", "ab"
	rabinKarp := fixture.Search(text, pattern, algo.Options{Algorithm: algo.RabinKarp, All: true})
	badCharacter := fixture.Search(text, pattern, algo.Options{Algorithm: algo.BadCharacter, All: true})
	view := New(rabinKarp, badCharacter)

	for width, want := range map[int]string{
		110: "─ Rabin-Karp · 4 comparisons and 15 hash tests ─",
		70:  "─ Rabin-Karp · 19 operations ─",
		55:  "─ Rabin-Karp ─",
	} {
		frame := viewtest.Draw(view, viewtest.Last(view), viewtest.Options(width, 24, algo.PMT)).String()
		if !strings.Contains(frame, want) {
			t.Errorf("want %q in\n%s", want, frame)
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

// alignmentsIn returns the offsets that each footprint of a frame has a row for.
func alignmentsIn(frame string) (left, right []string) {
	for _, row := range regexp.MustCompile(`│ at (\d+) .*│ │ (?:at (\d+))?`).FindAllStringSubmatch(frame, -1) {
		left = append(left, row[1])
		right = append(right, row[2])
	}
	return left, right
}

func TestFootprintsScrollTogetherAndStopWhereTheHindmostStands(t *testing.T) {
	text := strings.Repeat("abcab", 30)
	naive := searchOf(text, "abcabd", algo.Naive)
	view := New(naive, searchOf(text, "abcabd", algo.DFA))
	trace := algo.NewTrace(naive)

	for step := int64(1); step < viewtest.Last(view)-20; step += 7 {
		frame := viewtest.Draw(view, step, viewtest.Options(100, 21, algo.PMT)).String()
		left, right := alignmentsIn(frame)
		hindmost := strconv.Itoa(recordOf(naive, trace.AtComparison(step)).offset)

		if !slices.Equal(left, right) || left[len(left)-1] != hindmost || strings.Count(frame, "│ at") != 2*len(left) {
			t.Fatalf("want both to end at %s in\n%s", hindmost, frame)
		}
	}
}

func TestAtTheEndTheFootprintsShowTheLargestShiftAtAnySize(t *testing.T) {
	const text = "by the sea shore, she sells sea shells, she sells sea shellac"
	view := raceOf(text, "she sells sea shellac", algo.Naive, algo.KMP)

	for _, size := range [][2]int{{60, 13}, {80, 21}, {160, 42}} {
		frame := viewtest.Draw(view, viewtest.Last(view), viewtest.Options(size[0], size[1], algo.PMT)).String()
		if !regexp.MustCompile(`18 +she␣sells.*18 +she␣sells.*\n.*19 +✗ .*19 +skipped`).MatchString(frame) {
			t.Errorf("want the shift from 18 in\n%s", frame)
		}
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
