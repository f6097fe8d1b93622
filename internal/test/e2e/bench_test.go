//go:build linux

package e2e

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
)

// textFile writes n random letters.
func textFile(b *testing.B, letters []rune, n int) string {
	b.Helper()
	path := filepath.Join(b.TempDir(), "text")
	file, err := os.Create(path)
	must(b, err)

	r := rand.New(rand.NewPCG(1, 1))
	piece := make([]rune, 1000)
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

// packedFASTA writes a file's letters again as a genome comes.
func packedFASTA(b *testing.B, path string) string {
	b.Helper()
	letters, err := os.ReadFile(path)
	must(b, err)
	lines := append([][]byte{[]byte(">random")}, slices.Collect(slices.Chunk(letters, 60))...)

	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err = w.Write(bytes.Join(lines, []byte("\n")))
	must(b, errors.Join(err, w.Close(), os.WriteFile(path+".fa.gz", packed.Bytes(), 0o600)))
	return path + ".fa.gz"
}

func BenchmarkFirstFrame(b *testing.B) {
	remembered := b.TempDir()
	must(b, os.CopyFS(remembered, os.DirFS(repository+"/internal/store/testdata/version1")))

	for _, c := range []struct {
		name string
		args []string
	}{
		{"home", nil},
		{"remembered", []string{"KMPVIZ_HOME=" + remembered}},
		{"example", []string{"play"}},
		{"1MB", []string{"--text-file", textFile(b, []rune("ACGT"), 1e6), "GATTACAGATTACA"}},
	} {
		b.Run(c.name, func(b *testing.B) {
			var waited time.Duration // without the emulator's own start and end
			for b.Loop() {
				p := player(b, c.args...)
				p.until("a frame", func() bool { return strings.Contains(p.output(), "Space") })
				waited += time.Since(p.started)
				p.send("q").exits(0)
			}
			b.ReportMetric(float64(waited)/float64(b.N), "ns/op")
		})
	}
}

// peakMiB returns the most memory that a process has had, or 0 once it has
// ended. What Linux reports after the end is no use: it includes the parent's.
func peakMiB(process *os.Process) float64 {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", process.Pid))
	_, line, _ := strings.Cut(string(status), "VmHWM:")
	kib, _ := strconv.ParseFloat(append(strings.Fields(line), "0")[0], 64)
	return kib / 1024
}

// BenchmarkCommands runs each command that takes a text, on one and on ten times as much.
func BenchmarkCommands(b *testing.B) {
	for _, n := range []int{1e6, 1e7} {
		dna := textFile(b, []rune("ACGT"), n)
		chinese := textFile(b, []rune("不上下模式串"), n)

		for _, c := range []struct{ name, line string }{
			{"compare", "compare --all GATTACA --text-file " + dna},
			{"compare-chinese", "compare --all 不上不下 --text-file " + chinese},
			{"compare-fasta-gzip", "compare --all --ignore-case gattaca --text-file " + packedFASTA(b, dna)},
			{"compare-rabin-karp", "compare --algo rabin-karp --all GATTACA --text-file " + dna},
			{"compare-all", "compare --algo all --all GATTACA --text-file " + dna},
			{"growth", "growth GATTACA --text-file " + dna},
			{"export", "export --all GATTACA --text-file " + dna},
			{"trace-jsonl", "trace --all --format jsonl GATTACA --text-file " + dna},
			{"trace", "trace --all GATTACA --text-file " + dna},
		} {
			// KMP comes first, so that a line's own --algo outranks it.
			line := strings.Replace(c.line, " ", " --algo kmp ", 1)
			b.Run(fmt.Sprintf("%s/n=%d", c.name, n), func(b *testing.B) { measureTimeAndMemory(b, line) })
		}
	}
}

// BenchmarkPlayerMemory indexes 10⁹ events and goes to the last.
func BenchmarkPlayerMemory(b *testing.B) {
	text := textFile(b, []rune("a"), 1e7)
	run := strings.Repeat("a", 99)
	patterns := map[string]string{"naive": run + "b", "bad-character": "b" + run, "rabin-karp": run + "c"}

	for algorithm, pattern := range patterns {
		b.Run(algorithm, func(b *testing.B) {
			for b.Loop() {
				p := player(b, "--algo", algorithm, "--modulus", "2", "--text-file", text, pattern)
				p.sees(atRest).send("G").sees("does not occur")
				b.ReportMetric(peakMiB(p.cmd.Process), "peak-MiB")
				p.send("q").exits(0)
			}
		})
	}
}

// BenchmarkPaused reports the share of one processor that a paused player takes.
func BenchmarkPaused(b *testing.B) {
	p := player(b, "play").sees(atRest)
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

// measureTimeAndMemory measures a command's time and its peak memory.
func measureTimeAndMemory(b *testing.B, line string) {
	for b.Loop() {
		cmd := command(b, binary, words(line)...)
		must(b, cmd.Start())

		peak := 0.0
		for now := peakMiB(cmd.Process); now > 0; now = peakMiB(cmd.Process) {
			peak = now
			time.Sleep(time.Millisecond)
		}

		must(b, cmd.Wait())
		b.ReportMetric(peak, "peak-MiB")
	}
}

func BenchmarkGIF(b *testing.B) {
	for _, c := range []struct{ name, arguments string }{
		{"opening", "--example textbook"},
		{"opening-1920", "--example textbook --width 1920"},
		{"longest-1920", strings.Repeat("abaab", 60) + " abaabc --to 299 --width 1920"},
	} {
		b.Run(c.name, func(b *testing.B) {
			line := "export --format gif " + c.arguments
			measureTimeAndMemory(b, line)
			b.ReportMetric(float64(len(kmpviz(b, words(line)...).stdout))/(1<<20), "file-MiB")
		})
	}
}
