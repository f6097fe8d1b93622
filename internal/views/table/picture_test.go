package table

import (
	"slices"
	"strconv"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
)

func TestTheRulerPointsToI(t *testing.T) {
	looksBack := []algo.Convention{algo.PMT, algo.MinusOne, algo.CLRS}

	for _, f := range frames() {
		usesEntryBeforeJ := f.now.Action == algo.TableFallback && slices.Contains(looksBack, f.convention)

		for j := range max(len(f.pattern), f.now.I+1) {
			want := strconv.Itoa(f.position(j))
			switch {
			case j == f.now.I:
				want = "i=" + want
			case j == f.now.J-1 && usesEntryBeforeJ:
				want = "j-1"
			}

			if got := f.cell(f.picture[0], j).Text; got != want {
				f.fail(t, "the ruler has %q over P[%d], want %q", got, j, want)
			}
		}
	}
}

// wantedBackground returns the colour of P[j] in the pattern's own row.
func wantedBackground(f frame, j int) canvas.Role {
	now, p := f.now, f.pattern
	i := now.I
	fallsBack := now.Action == algo.TableFallback && now.J > 0

	switch {
	case now.Action == algo.TableSet:
		return borderIf(isAtAnEnd(j, bordersOf(p[:i+1])[0], i+1))
	case j == i && now.Action == algo.TableCompare && p[i] == p[now.J]:
		return canvas.Matched
	case j == i && fallsBack:
		return canvas.Accent
	case j == i:
		return canvas.Mismatched
	case now.Action == algo.TableCompare:
		return borderIf(isAtAnEnd(j, now.J, i))
	case !fallsBack:
		return borderIf(isAtAnEnd(j, now.Value, i))
	case isAtAnEnd(j, now.Value, now.J), isAtAnEnd(j-(i-now.J), now.Value, now.J):
		return canvas.Border
	case isAtAnEnd(j, now.J, i):
		return canvas.Matched
	default:
		return canvas.Strong
	}
}

func borderIf(isInBorder bool) canvas.Role {
	if isInBorder {
		return canvas.Border
	}
	return canvas.Strong
}

func TestThePatternIsColouredByItsBorderAndTheComparison(t *testing.T) {
	for _, f := range frames() {
		for j := range len(f.pattern) {
			if got, want := f.cell(f.picture[1], j).Background, wantedBackground(f, j); got != want {
				f.fail(t, "P[%d] is on background %d, want %d", j, got, want)
			}
		}
	}
}

func TestAFallbackShowsTheShorterBorderWithinBothEnds(t *testing.T) {
	view := New(fixture.Pattern("abacababc"), algo.Next)
	picture := draw(view, 19, viewtest.Options(80, 24, algo.PMT))

	inner := viewtest.Tiles(picture, "pattern", canvas.Border)
	rest := viewtest.Tiles(picture, "pattern", canvas.Matched)
	if inner != "aaaa" || rest != "bb" {
		t.Errorf("%q and %q are picked out in\n%s", inner, rest, picture)
	}
}

func TestOnlyAStepToAShorterBorderMoves(t *testing.T) {
	pattern := fixture.Pattern("abacababc")
	view := New(pattern, algo.Nextval)

	for k, step := range slices.Collect(pattern.TableSteps(algo.Nextval)) {
		want := step.Action == algo.TableInherit || step.Action == algo.TableFallback && step.J > 0
		if moves := view.Movement(int64(k+1)) > 0; moves != want {
			t.Errorf("%+v moves: %t, want %t", step, moves, want)
		}
	}
}
