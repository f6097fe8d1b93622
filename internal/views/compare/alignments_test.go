package compare

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
)

var rowOfASkip = regexp.MustCompile(`│ at \d+ +skipped`)

func TestAFootprintHasARowForEachAlignmentAndATileForEachComparison(t *testing.T) {
	const text = "aabaabaacaabaabaabaad"
	o := viewtest.Options(80, 60, algo.PMT)

	for _, pattern := range []string{"aabaabaad", "abaa", "c", "aax"} {
		for _, algorithm := range algo.Algorithms() {
			search := fixture.Search(text, pattern, algo.Options{Algorithm: algorithm, All: true})
			view := New(search)
			trace := algo.NewTrace(search)

			for step := range viewtest.Steps(view) {
				picture := viewtest.Draw(view, step, o)
				frame := picture.String()
				counts := trace.AtComparison(step).Counts

				equal := viewtest.Tiles(picture, "│ at", canvas.Matched)
				different := viewtest.Tiles(picture, "│ at", canvas.Mismatched)
				compared := canvas.Width(equal + different)
				tried := strings.Count(frame, "│ at") - len(rowOfASkip.FindAllString(frame, -1))
				if int64(compared) != counts.Comparisons || int64(tried) != counts.Shifts+1 {
					t.Fatalf("%s: %d tiles in %d rows for %+v\n%s", pattern, compared, tried, counts, frame)
				}
			}
		}
	}
}

// wantedTile returns the tile under T[i] in the row of an offset.
func (r record) wantedTile(offset, i int) canvas.Span {
	switch {
	case offset <= i && i < offset+r.known[offset]:
		return canvas.Span{Text: "·", Background: canvas.Border}
	case !r.compared[offset][i]:
		return canvas.Span{}
	case r.text[i] == r.pattern[i-offset]:
		return canvas.Span{Text: r.text[i : i+1], Background: canvas.Matched}
	default:
		return canvas.Span{Text: "✗", Background: canvas.Mismatched}
	}
}

func TestEachTileStandsUnderItsCharacterInTheColourOfItsOutcome(t *testing.T) {
	for _, f := range frames() {
		rows := rowsOf(f.picture, "at ")
		columns := f.columns()
		if len(rows) != f.offset+1 || len(columns) != len(f.text) {
			f.fail(t, "want the whole text, and rows up to offset %d", f.offset)
		}

		for offset, row := range rows {
			if want := fmt.Sprintf("at %d", offset+f.base); row[0].Text != want {
				f.fail(t, "want the label %q", want)
			}

			for i, column := range columns {
				got := spanAt(row, column)
				want := f.wantedTile(offset, i)
				if got.Background != want.Background || want.Text != "" && got.Text != want.Text {
					f.fail(t, "at offset %d, under T[%d] is %+v, want %+v", offset, i, got, want)
				}
			}
		}
	}
}

func hashOf(s string) int {
	hash := 0
	for _, char := range s {
		hash = (hash*256 + int(char)) % smallModulus
	}
	return hash
}

// wantedNote returns the words in the row of an offset, and their role.
func (r record) wantedNote(offset int) (string, canvas.Role) {
	compared, isTried := r.compared[offset]
	window := r.text[min(offset, len(r.text)):min(offset+len(r.pattern), len(r.text))]
	hasFailed := false
	for i := range compared {
		hasFailed = hasFailed || r.text[i] != r.pattern[i-offset]
	}

	switch {
	case !isTried:
		return "skipped", canvas.Border
	case window == r.pattern && r.known[offset]+len(compared) == len(r.pattern):
		return "found", canvas.Matched
	case !r.hashed[offset]:
		return "", canvas.Plain
	case hasFailed:
		return "false hit", canvas.Mismatched
	case len(compared) > 0:
		return "", canvas.Plain
	case hashOf(window) == hashOf(r.pattern):
		return fmt.Sprintf("hash %d = %d", hashOf(window), hashOf(r.pattern)), canvas.Matched
	default:
		return fmt.Sprintf("hash %d ≠ %d", hashOf(window), hashOf(r.pattern)), canvas.Quiet
	}
}

// A failed hash is dim, since no character was compared. Only equal hashes have the colour of a match.
func TestARowSaysIfItWasSkippedFoundOrHashed(t *testing.T) {
	digits := regexp.MustCompile(`\d+`)

	seen := map[string]bool{}
	for _, f := range frames() {
		for offset, row := range rowsOf(f.picture, "at ") {
			var got canvas.Span
			for _, span := range row[1:] {
				if span.Background == canvas.Plain {
					got = span
				}
			}

			note, role := f.wantedNote(offset)
			if got.Text != note || got.Role != role {
				f.fail(t, "offset %d has %q in role %d, want %q in role %d", offset, got.Text, got.Role, note, role)
			}
			seen[digits.ReplaceAllString(note, "n")] = true
		}
	}

	for _, note := range []string{"skipped", "found", "false hit", "hash n = n", "hash n ≠ n"} {
		if !seen[note] {
			t.Errorf("no row said %q", note)
		}
	}
}
