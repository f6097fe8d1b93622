//go:build unix

package e2e

import (
	"os/exec"
	"path/filepath"
	"testing"
)

// timeJudge times the judging of a program, which must end with the given status.
func timeJudge(b *testing.B, status int, program ...string) {
	args := append([]string{"judge", "--"}, program...)
	for b.Loop() {
		if got := kmpviz(b, args...); got.status != status {
			b.Fatalf("%+v", got)
		}
	}
}

func BenchmarkJudge(b *testing.B) {
	sources, err := filepath.Abs("testdata")
	must(b, err)

	b.Run("C", func(b *testing.B) {
		built := filepath.Join(b.TempDir(), "kmp")
		out, err := exec.Command("cc", "-o", built, filepath.Join(sources, "kmp.c")).CombinedOutput()
		if err != nil {
			b.Skipf("it needs a C compiler: %v %s", err, out)
		}
		timeJudge(b, 0, built)
	})

	b.Run("Python", func(b *testing.B) {
		// The python3 on the PATH may be a wrapper that is slow to start.
		python, err := exec.Command("python3", "-c", "import sys; print(sys.executable, end='')").Output()
		if err != nil {
			b.Skipf("it needs Python: %v", err)
		}
		timeJudge(b, 0, string(python), filepath.Join(sources, "kmp.py"))
	})

	b.Run("loop-on-some", func(b *testing.B) { timeJudge(b, 1, "learner", "-bug", "loops") })
	b.Run("hang-on-all", func(b *testing.B) { timeJudge(b, 1, "learner", "-mischief", "sleeps") })
}
