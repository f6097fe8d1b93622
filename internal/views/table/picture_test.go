package table

import (
	"slices"
	"strconv"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
)

func TestTheRulerPointsToIAndHidesNoIndex(t *testing.T) {
	for _, f := range frames() {
		for j := range max(len(f.pattern), f.now.I+1) {
			want := strconv.Itoa(f.position(j))
			if j == f.now.I {
				want = "i=" + want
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
	case f.isNested() && j > i:
		return canvas.Plain
	case f.isNested() && f.overlaps() && j < i:
		return canvas.Strong
	case f.isNested() && (j == i || j == now.J && j < i-now.J):
		return canvas.Mismatched
	case f.isNested() && (isAtAnEnd(j, now.Value, now.J) || isAtAnEnd(j, now.Value, i)):
		return canvas.Inner
	case f.isNested():
		return borderIf(isAtAnEnd(j, now.J, i))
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
	default:
		return borderIf(isAtAnEnd(j, now.Value, i))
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
			if got, want := f.cell(f.patternRow(), j).Background, wantedBackground(f, j); got != want {
				f.fail(t, "P[%d] is on background %d, want %d", j, got, want)
			}
		}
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
