//go:build linux

package e2e

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"kmpviz/internal/locale"
)

// timeCommand measures a whole process, with its output discarded.
func timeCommand(b *testing.B, program, line string) {
	for b.Loop() {
		must(b, command(b, program, words(line)...).Run())
	}
}

// BenchmarkCounting sets kmpviz beside a bare loop, each as a whole process.
func BenchmarkCounting(b *testing.B) {
	bare := filepath.Join(b.TempDir(), "bare")
	must(b, exec.CommandContext(b.Context(), "go", "build", "-o", bare, "./bare").Run())

	worst := strings.Repeat("a", 99) + "b"
	for _, c := range []struct {
		algorithm, letters, pattern string
		n                           int
	}{
		{"kmp", "ACGT", "GATTACA", 1e7},
		{"kmp", "a", worst, 1e7},
		{"naive", "ACGT", strings.Repeat("GATTACA", 15)[:100], 5e6},
		{"naive", "a", worst, 5e6},
	} {
		b.Run(c.algorithm+"/"+c.letters, func(b *testing.B) {
			path := textFile(b, []rune(c.letters), c.n)
			bareLine := fmt.Sprintf("%s %s %s", c.algorithm, c.pattern, path)
			line := fmt.Sprintf("compare --all --format csv --algo %s %s --text-file %s", c.algorithm, c.pattern, path)

			want := strings.TrimSpace(finish(b, command(b, bare, words(bareLine)...)).stdout)
			if got := kmpviz(b, words(line)...).stdout; !strings.Contains(got, ","+want+",") {
				b.Fatalf("the bare loop makes %s comparisons, but kmpviz says\n%s", want, got)
			}

			b.Run("bare", func(b *testing.B) { timeCommand(b, bare, bareLine) })
			b.Run("kmpviz", func(b *testing.B) { timeCommand(b, binary, line) })
		})
	}
}

// BenchmarkRaceKey steps where naive search has reread the most: at the start of a
// pass, with 4,096 earlier passes over the same characters.
func BenchmarkRaceKey(b *testing.B) {
	const (
		m        = 4096
		n        = 20_000
		start    = 5000*m + 1
		lastStep = (n-m+1)*m + m - 1
		burst    = 50 // keys are sent together, since a terminal gets at most 60 frames a second
	)

	path := textFile(b, []rune("a"), n)
	pattern := strings.Repeat("a", m-1) + "b"
	p := player(b, "--view", "compare", "--step", strconv.Itoa(start), "--text-file", path, pattern)

	awaitStep := func(step int) {
		place := locale.Grouped(step) + "/" + locale.Grouped(lastStep)
		p.until(place+", with the index complete", func() bool {
			_, rest, isThere := strings.Cut(p.text(), place)
			return isThere && !strings.HasPrefix(rest, "+")
		})
	}

	step := start
	awaitStep(step)
	for b.Loop() {
		p.send(strings.Repeat("\x1b[C", burst))
		step += burst
		awaitStep(step)
	}

	b.ReportMetric(float64(b.Elapsed())/float64(b.N*burst), "ns/op")
	p.send("q").exits(0)
}

func BenchmarkGrowth(b *testing.B) {
	for _, points := range []string{"10", "200"} {
		b.Run("points="+points, func(b *testing.B) {
			timeCommand(b, binary, "growth --length 100000 --points "+points)
		})
	}
}

func BenchmarkTextTrace(b *testing.B) {
	timeCommand(b, binary, "trace --all GATTACA --text-file "+textFile(b, []rune("ACGT"), 300_000))
}
