package cli

import (
	"strings"
	"testing"

	"kmpviz/internal/canvas"
)

func TestATraceOfALongTextGrowsWithItsPassesOnly(t *testing.T) {
	const (
		passes       = 9000
		linesPerPass = 6
		closingLines = 8
	)

	out := outputOf(t, "trace "+strings.Repeat("x", passes)+" ab")
	if !strings.Contains(out, "Pass 9000:") {
		t.Error("the last pass is missing")
	}

	lines := strings.Split(strings.TrimSuffix(out, "\n"), "\n")
	if len(lines) > passes*linesPerPass+closingLines || canvas.Widest(lines...) > 80 {
		t.Errorf("%d lines, up to %d wide", len(lines), canvas.Widest(lines...))
	}
}

func TestAnExampleWithARaceCanBeTraced(t *testing.T) {
	const example = "--example rabin-karp-loses"

	if runners := playerOptionsFor(t, example).Lesson.Scenes[0].Runners; len(runners) < 2 {
		t.Fatalf("the example races only %v", runners)
	}
	outputOf(t, "trace "+example)
}
