//go:build linux

package e2e

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"
)

// textFile writes n random letters, a piece at a time: on Linux a child's peak
// memory starts from its parent's.
func textFile(b *testing.B, letters []rune, n int) string {
	b.Helper()
	path := filepath.Join(b.TempDir(), "text")
	file, err := os.Create(path)
	must(b, err)
	r, piece := rand.New(rand.NewPCG(1, 1)), make([]rune, 1000)
	for range n / len(piece) {
		for k := range piece {
			piece[k] = letters[r.IntN(len(letters))]
		}
		_, err := file.WriteString(string(piece))
		must(b, err)
	}
	must(b, file.Close())
	return path
}

func BenchmarkFirstFrame(b *testing.B) {
	for _, c := range []struct {
		name string
		args []string
	}{{"example", nil}, {"1MB", []string{"--text-file", textFile(b, []rune("ACGT"), 1e6), "GATTACAGATTACA"}}} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				p := player(b, c.args...).sees("paused")
				b.StopTimer()
				p.send("q").exits(0)
				b.StartTimer()
			}
		})
	}
}

func peakMiB(state *os.ProcessState) float64 {
	return float64(state.SysUsage().(*syscall.Rusage).Maxrss) / 1024
}

// BenchmarkCommands runs each command that takes a text, on one and on ten times as much.
func BenchmarkCommands(b *testing.B) {
	for _, n := range []int{1e6, 1e7} {
		dna, chinese := textFile(b, []rune("ACGT"), n), textFile(b, []rune("不上下模式串"), n)
		for _, c := range [][2]string{
			{"compare", "compare --all GATTACA --text-file " + dna},
			{"compare-chinese", "compare --all 不上不下 --text-file " + chinese},
			{"growth", "growth GATTACA --text-file " + dna},
			{"export", "export --all GATTACA --text-file " + dna},
			{"trace-jsonl", "trace --all --format jsonl GATTACA --text-file " + dna},
			{"trace", "trace --all GATTACA --text-file " + dna},
		} {
			b.Run(fmt.Sprintf("%s/n=%d", c[0], n), func(b *testing.B) {
				for b.Loop() {
					cmd := command(b, binary, words(c[1]+" --algo kmp")...)
					must(b, cmd.Run())
					b.ReportMetric(peakMiB(cmd.ProcessState), "peak-MiB")
				}
			})
		}
	}
}

// BenchmarkPlayerMemory indexes 10⁹ events and goes to the last.
func BenchmarkPlayerMemory(b *testing.B) {
	text := textFile(b, []rune("a"), 1e7)
	for b.Loop() {
		p := player(b, "--algo", "naive", "--text-file", text, strings.Repeat("a", 99)+"b").sees("paused").send("G").sees("does not occur")
		b.ReportMetric(peakMiB(p.send("q").exits(0).cmd.ProcessState), "peak-MiB")
	}
}

// BenchmarkPaused reports the share of one processor that a paused player takes.
func BenchmarkPaused(b *testing.B) {
	p := player(b).sees("paused")
	busy := func() (nanoseconds float64) {
		threads, _ := filepath.Glob(fmt.Sprintf("/proc/%d/task/*/schedstat", p.cmd.Process.Pid))
		for _, thread := range threads {
			stat, err := os.ReadFile(thread)
			must(b, err)
			running, err := strconv.ParseFloat(strings.Fields(string(stat))[0], 64)
			must(b, err)
			nanoseconds += running
		}
		return nanoseconds
	}
	before := busy()
	for b.Loop() {
		time.Sleep(3 * time.Second)
	}
	b.ReportMetric(100*(busy()-before)/float64(b.Elapsed()), "%CPU")
}
