//go:build unix

package e2e

import (
	"os/exec"
	"path/filepath"
	"testing"
)

func BenchmarkJudge(b *testing.B) {
	sources, err := filepath.Abs("testdata")
	must(b, err)
	judge := func(b *testing.B, status int, program ...string) {
		for b.Loop() {
			if got := kmpviz(b, append([]string{"judge", "--"}, program...)...); got.status != status {
				b.Fatalf("%+v", got)
			}
		}
	}
	b.Run("C", func(b *testing.B) {
		built := filepath.Join(b.TempDir(), "kmp")
		if out, err := exec.Command("cc", "-o", built, filepath.Join(sources, "kmp.c")).CombinedOutput(); err != nil {
			b.Skipf("it needs a C compiler: %v %s", err, out)
		}
		judge(b, 0, built)
	})
	b.Run("Python", func(b *testing.B) {
		python, err := exec.Command("python3", "-c", "import sys; print(sys.executable, end='')").Output()
		if err != nil {
			b.Skipf("it needs Python: %v", err)
		}
		judge(b, 0, string(python), filepath.Join(sources, "kmp.py"))
	})
	b.Run("loop-on-some", func(b *testing.B) { judge(b, 1, "learner", "-bug", "loops") })
	b.Run("hang-on-all", func(b *testing.B) { judge(b, 1, "learner", "-mischief", "sleeps") })
}
