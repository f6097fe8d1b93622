package table

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
)

// copyRows returns the rows of the copies of the pattern, but for those of skipped lengths.
func (f frame) copyRows() canvas.Block {
	if f.isNextvalStep() {
		return rowsOf(f.picture[nextvalRow+1:], "next")
	}
	return rowsOf(f.picture, "border=")
}

// triedBorders returns the borders of P[:i] that have a copy, longest first. The
// last is -1 if nextval has given up every one.
func triedBorders(f frame) []int {
	now := f.now
	if f.isNested() { // that step has another picture
		return nil
	}
	if now.Action == algo.TableKeep {
		return []int{now.J}
	}
	if now.Action == algo.TableInherit {
		return []int{now.J, now.Value}
	}

	shortest := now.J
	if now.Action == algo.TableFallback {
		shortest = now.Value
	}
	return slices.DeleteFunc(bordersOf(f.pattern[:now.I]), func(length int) bool { return length < shortest })
}

func TestEachBorderTriedHasACopyInItsPlace(t *testing.T) {
	for _, f := range frames() {
		rows := f.copyRows()
		tried := triedBorders(f)
		if len(rows) != len(tried) {
			f.fail(t, "%d copies, want those of %v", len(rows), tried)
		}

		for y, row := range rows {
			length := tried[y]
			offset := f.now.I - length
			if !strings.HasPrefix(f.cell(row, offset).Text, f.pattern[:1]) {
				f.fail(t, "copy %d doesn't begin at %d", y, offset)
			}

			if want := wantedLabel(f, length); row[0].Text != want {
				f.fail(t, "copy %d is named %q, want %q", y, row[0].Text, want)
			}
			if role, note := wantedNote(f, length); noteOf(row) != note || note != "" && row[len(row)-1].Role != role {
				f.fail(t, "copy %d has the note %q, want %q in role %d", y, noteOf(row), note, role)
			}
		}
	}
}

func wantedLabel(f frame, length int) string {
	switch {
	case f.isNextvalStep() && length == f.now.J:
		return "next"
	case f.isNextvalStep():
		return "nextval"
	case f.now.Action == algo.TableSet && f.pattern[length] == f.pattern[f.now.I]:
		return fmt.Sprintf("border=%d→%d", length, length+1)
	default:
		return fmt.Sprintf("border=%d", length)
	}
}

var notes = regexp.MustCompile(`. ≠ .$|"." again: sure to fail too$|may match$`)

func noteOf(row canvas.Line) string { return notes.FindString(viewtest.Words(row)) }

func wantedNote(f frame, length int) (canvas.Role, string) {
	now, p := f.now, f.pattern
	isStillToCompare := now.Action == algo.TableFallback && length == now.Value

	switch {
	case now.I == len(p), length < 0, isStillToCompare:
		return canvas.Plain, ""
	case f.isNextvalStep() && p[length] == p[now.I]:
		return canvas.Mismatched, fmt.Sprintf(`"%c" again: sure to fail too`, p[now.I])
	case f.isNextvalStep():
		return canvas.Quiet, "may match"
	case p[length] != p[now.I]:
		return canvas.Mismatched, fmt.Sprintf("%c ≠ %c", p[length], p[now.I])
	default:
		return canvas.Plain, ""
	}
}

func TestTheLatestCopyIsColouredByWhatIsKnownOfIt(t *testing.T) {
	for _, f := range frames() {
		rows := f.copyRows()
		tried := triedBorders(f)
		if len(rows) == 0 {
			continue
		}

		row := rows[len(rows)-1]
		length := tried[len(tried)-1]
		for j := range len(f.pattern) {
			got := f.cell(row, f.now.I-length+j).Background
			if want := wantedCopyBackground(f, length, j); got != want {
				f.fail(t, "the copy's P[%d] is on background %d, want %d", j, got, want)
			}
		}
	}
}

func wantedCopyBackground(f frame, length, j int) canvas.Role {
	now, p := f.now, f.pattern
	isStillToCompare := f.isNextvalStep() || now.Action == algo.TableFallback && now.J > 0

	switch {
	case j < length:
		return canvas.Border
	case j > length, now.I == len(p):
		return canvas.Strong
	case isStillToCompare:
		return canvas.Accent
	case p[j] != p[now.I]:
		return canvas.Mismatched
	case now.Action == algo.TableSet:
		return canvas.Border
	default:
		return canvas.Matched
	}
}

var braceLabels = regexp.MustCompile(`j=-?\d+(→-?\d+)?|length \d+|no border`)

func TestTheRowUnderTheLatestCopyHasJOrTheNewLength(t *testing.T) {
	for _, f := range frames() {
		rows := f.copyRows()
		if len(rows) == 0 {
			continue
		}

		latest := viewtest.Words(rows[len(rows)-1])
		y := len(f.picture) - 1
		for viewtest.Words(f.picture[y]) != latest {
			y--
		}
		if got, want := braceLabels.FindString(viewtest.Words(f.picture[y+1])), wantedBraceLabel(f); got != want {
			f.fail(t, "got %q under the copy, want %q", got, want)
		}
	}
}

func wantedBraceLabel(f frame) string {
	now := f.now

	switch {
	case now.Action == algo.TableSet && now.Value == 0:
		return "no border"
	case now.Action == algo.TableSet:
		return fmt.Sprintf("length %d", now.Value)
	case now.Action == algo.TableFallback && (now.J > 0 || f.convention.HasSentinel()):
		return fmt.Sprintf("j=%d→%d", f.position(now.J), f.position(now.Value))
	case f.isNextvalStep():
		return fmt.Sprintf("j=%d", f.position(now.Value))
	default:
		return fmt.Sprintf("j=%d", f.position(now.J))
	}
}

func TestAFallbackNamesTheLengthsThatItSkips(t *testing.T) {
	const pattern, step = "abcdabcdx", 20 // j falls from 4 to 0
	o := roomy(algo.PMT)
	o.Hidden = views.Code | views.Cards
	picture := draw(New(fixture.Pattern(pattern), algo.Next), step, o)

	var labels []string
	for _, row := range rowsOf(picture, "length") {
		labels = append(labels, row[0].Text)
	}
	if want := []string{"length 3?", "length 2?", "length 1?"}; !slices.Equal(labels, want) {
		t.Errorf("got %q, want %q in\n%s", labels, want, picture)
	}
}
