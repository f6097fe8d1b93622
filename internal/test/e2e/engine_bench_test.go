//go:build linux

package e2e

import (
	"flag"
	"os"
	"strconv"
	"strings"
	"testing"

	"kmpviz/internal/locale"
)

var baseline = flag.String("baseline", "", "a released kmpviz to measure beside this one")

// eachBuild measures this build, and the baseline if there is one.
func eachBuild(b *testing.B, measure func(b *testing.B, program string)) {
	b.Run("this", func(b *testing.B) { measure(b, binary) })
	if *baseline != "" {
		b.Run("baseline", func(b *testing.B) { measure(b, *baseline) })
	}
}

// timeCommand measures the whole process, with its output discarded.
func timeCommand(b *testing.B, line string) {
	eachBuild(b, func(b *testing.B, program string) {
		for b.Loop() {
			must(b, command(b, program, words(line)...).Run())
		}
	})
}

// bareNaive is what counting is measured against: the loop and nothing else.
func bareNaive(t, p []byte) (comparisons int64) {
	for i, j := 0, 0; i < len(t) && j < len(p); comparisons++ {
		if t[i] == p[j] {
			i, j = i+1, j+1
		} else {
			i, j = i-j+1, 0
		}
	}
	return comparisons
}

// BenchmarkNaive counts naive search where its passes are long, and where they
// are short.
func BenchmarkNaive(b *testing.B) {
	for _, c := range []struct{ name, letters, pattern string }{
		{"worst", "a", strings.Repeat("a", 99) + "b"}, {"dna", "ACGT", strings.Repeat("GATTACA", 15)[:100]},
	} {
		b.Run(c.name, func(b *testing.B) {
			path := textFile(b, []rune(c.letters), 5e6)
			text, err := os.ReadFile(path)
			must(b, err)
			line := "compare --algo naive " + c.pattern + " --text-file " + path
			if want := locale.Grouped(bareNaive(text, []byte(c.pattern))); !strings.Contains(kmpviz(b, words(line)...).stdout, want) {
				b.Fatalf("the bare loop makes %s comparisons, and kmpviz doesn't", want)
			}
			b.Run("bare", func(b *testing.B) {
				for b.Loop() {
					bareNaive(text, []byte(c.pattern))
				}
			})
			timeCommand(b, line)
		})
	}
}

// BenchmarkRaceKey steps where naive search's window is deepest in rereading:
// at the start of a pass, with 4,096 earlier ones over it.
func BenchmarkRaceKey(b *testing.B) {
	const m, n, start, burst = 4096, 20_000, 5000*4096 + 1, 50
	path, pattern := textFile(b, []rune("a"), n), strings.Repeat("a", m-1)+"b"
	eachBuild(b, func(b *testing.B, program string) {
		p := onTerminal(b, command(b, program, "--view", "compare", "--step", strconv.Itoa(start), "--text-file", path, pattern))
		step := int64(start)
		arrive := func() {
			place := locale.Grouped(step) + "/" + locale.Grouped((n-m+1)*m+m-1)
			p.until(place+", with the index complete", func() bool {
				_, rest, isThere := strings.Cut(p.text(), place)
				return isThere && !strings.HasPrefix(rest, "+")
			})
		}
		arrive()
		for b.Loop() { // in a burst, since a terminal is sent at most 60 frames a second
			p.send(strings.Repeat("\x1b[C", burst))
			step += burst
			arrive()
		}
		b.ReportMetric(float64(b.Elapsed())/float64(b.N*burst), "ns/op")
		p.send("q").exits(0)
	})
}

func BenchmarkGrowth(b *testing.B) {
	for _, points := range []string{"10", "200"} {
		b.Run("points="+points, func(b *testing.B) { timeCommand(b, "growth --length 100000 --points "+points) })
	}
}

func BenchmarkTextTrace(b *testing.B) {
	timeCommand(b, "trace --all GATTACA --text-file "+textFile(b, []rune("ACGT"), 300_000))
}
