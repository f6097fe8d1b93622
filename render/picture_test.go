package render

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
)

// These tests read pictures as a person would, and check what they learn.

// tiles returns the text of the tiles of one colour on the row with a label.
func tiles(frame Frame, label string, ground canvas.Role) (text string) {
	for _, line := range frame.block {
		for _, span := range line {
			if span.Ground == ground && strings.HasPrefix(line.String(), " "+label) {
				text += strings.TrimSpace(span.Text)
			}
		}
	}
	return text
}

func stringsOver(letters string, longest int) (all []string) {
	for all = strings.Split(letters, ""); len(all[len(all)-1]) < longest; {
		for _, s := range all[slices.IndexFunc(all, func(s string) bool { return len(s) == len(all[len(all)-1]) }):] {
			for _, letter := range letters {
				all = append(all, s+string(letter))
			}
		}
	}
	return all
}

func TestAShiftShowsWhatIsKnownAndWhatWasJumpedOver(t *testing.T) {
	const text = "abaababaabbaaab"
	skipped := regexp.MustCompile(`(?m)^ shift (\d)\? .*?✗`)
	for _, pattern := range stringsOver("ab", 5) {
		scene := sceneOf(Search, text, pattern, algo.Options{All: true})
		for step := range stepsOf(scene) {
			s := scene.view.Timeline().(replay.Search).At(step)
			if s.Event.Kind != algo.Shift {
				continue
			}
			frame := scene.Frame(step, Options{Height: 29, Why: true})
			known, rows := pattern[:s.Event.J], skipped.FindAllStringSubmatch(frame.String(), -1)
			if tiles(frame, "text", canvas.Border) != known || tiles(frame, "pass", canvas.Border) != known || len(rows) != s.Event.By-1 {
				t.Fatalf("%s, step %d: want %q known and %d skipped in\n%s", pattern, step, known, s.Event.By-1, frame)
			}
			for _, row := range rows {
				offset, i := s.Ended.Offset+number(row[1]), (canvas.Width(row[0])-len(" shift 1?   "))/4
				if i >= s.Event.I || text[i] == pattern[i-offset] {
					t.Fatalf("%s, step %d: T[%d] doesn't rule out a shift of %s\n%s", pattern, step, i, row[1], frame)
				}
			}
		}
	}
}

func TestAFallbackShowsTheShorterBorderWithinBothEnds(t *testing.T) {
	frame := sceneOf(Table, "", "abacababc", algo.Options{}).Frame(19, Options{})
	if inner, rest := tiles(frame, "pattern", canvas.Border), tiles(frame, "pattern", canvas.Matched); inner != "aaaa" || rest != "bb" {
		t.Errorf("%q and %q are picked out in\n%s", inner, rest, frame)
	}
}

func TestTheMetersOnlyFillAndCoverTheComparisons(t *testing.T) {
	const text = "aabaabaaabaabaacaab"
	meters := regexp.MustCompile(`(?s)i has moved[^\d]*(\d+)/19.*P has moved[^\d]*(\d+)/19.*comparisons (\d+)`)
	for _, pattern := range []string{"a", "aab", "aabaac", "aaaa", "c"} {
		for _, a := range []algo.Algorithm{algo.KMP, algo.KMPNextval} {
			scene, read, moved := sceneOf(Search, text, pattern, algo.Options{Algorithm: a, All: true}), 0, 0
			for step := range stepsOf(scene) {
				frame := scene.Frame(step, Options{}).String()
				got := meters.FindStringSubmatch(frame)
				// The last comparison may be a mismatch whose shift is still to come.
				if got == nil || number(got[1]) < read || number(got[2]) < moved || number(got[1]) > len(text) || number(got[3]) > number(got[1])+number(got[2])+1 {
					t.Fatalf("%s of %s, step %d, after %d and %d:\n%s", a, pattern, step, read, moved, frame)
				}
				read, moved = number(got[1]), number(got[2])
			}
		}
	}
}

func TestAFootprintHasARowForEachAlignmentAndATileForEachComparison(t *testing.T) {
	const text = "aabaabaacaabaabaabaad"
	for _, pattern := range []string{"aabaabaad", "abaa", "c", "aax"} {
		for _, a := range algo.Algorithms() {
			scene := NewScene(Compare, fixture.Search(text, pattern, algo.Options{Algorithm: a, All: true}))
			for step := range stepsOf(scene) {
				frame, r := scene.Frame(step, Options{Height: 40}), scene.view.Timeline().(replay.Race).At(step)[0]
				compared := canvas.Width(tiles(frame, "│ at", canvas.Matched) + tiles(frame, "│ at", canvas.Mismatched))
				tried := strings.Count(frame.String(), "│ at") - strings.Count(frame.String(), "skip")
				if int64(compared) != r.Counts.Comparisons || int64(tried) != r.Counts.Shifts+1 {
					t.Fatalf("%s for %s, step %d: %d tiles in %d rows for %+v\n%s", a, pattern, step, compared, tried, r.Counts, frame)
				}
			}
		}
	}
}

func TestTheStripShowsTheWindowAndTheMatchesSoFar(t *testing.T) {
	x := func(count int) string { return strings.Repeat("x", count) }
	scene := sceneOf(Search, x(2750)+"ab"+x(2998)+"ab"+x(2998)+"ab"+x(1248), "ab", algo.Options{All: true})
	scene.Index(1 << 20)
	step := scene.view.Timeline().PartStart(7750)
	strip, _, _ := strings.Cut(scene.Frame(step, Options{Height: 21}).String(), "\n")
	cells := []rune(strings.TrimSpace(strings.TrimPrefix(strip, " all of T")))
	var marks []string
	for k, cell := range cells {
		if cell != '·' {
			marks = append(marks, fmt.Sprintf("%c%d", cell, (20*k+10)/len(cells)))
		}
	}
	if got := strings.Join(slices.Compact(marks), " "); got != "✓5 ✓11 #15" {
		t.Errorf("in twentieths of the text, the strip has %s:\n%s", got, strip)
	}
}

// backEdges follows each letter on a line to the states at the line's two ends.
func backEdges(frame string) (edges []string) {
	above, _, _ := strings.Cut(frame, "╭─ Transitions")
	lines := strings.Split(above, "\n")
	states := []rune(lines[slices.IndexFunc(lines, func(line string) bool { return strings.Contains(line, "[0]") })])
	stateAt := func(x int) string { return strings.Trim(string(states[x-1:x+2]), " []─▸") }
	for _, line := range lines {
		row := []rune(line)
		for x, char := range row {
			if char < 'A' || char > 'C' || !strings.ContainsAny(line, "╭╰├┬┴") {
				continue
			}
			from, to := x, x
			for !strings.ContainsRune("╮╯┤┬┴┼", row[from]) {
				from++
			}
			for !strings.ContainsRune("╭╰├", row[to]) {
				to--
			}
			edges = append(edges, stateAt(from)+string(char)+stateAt(to))
		}
	}
	return slices.Sorted(slices.Values(edges))
}

func TestTheWholeAutomatonIsDrawn(t *testing.T) {
	for _, pattern := range slices.Concat(stringsOver("AB", 8), stringsOver("ABC", 5), []string{"ABACABAB", "ABACABAC", "AABAACAA"}) {
		var want []string
		for state := range len(pattern) + 1 {
			for _, char := range "ABC" {
				read, to := pattern[:state]+string(char), min(state+1, len(pattern))
				for !strings.HasSuffix(read, pattern[:to]) {
					to--
				}
				if 0 < to && to <= state {
					want = append(want, strconv.Itoa(state)+string(char)+strconv.Itoa(to))
				}
			}
		}
		scene := sceneOf(DFA, "AB", pattern, algo.Options{})
		// What the player leaves of 80×24, with a row more for the counts.
		frame := scene.Frame(scene.view.Timeline().(*replay.DFA).RunStart(), Options{Height: 22}).String()
		if got := backEdges(frame); !slices.Equal(got, want) {
			t.Fatalf("%s has the edges %v, want %v\n%s", pattern, got, want, frame)
		}
	}
}
