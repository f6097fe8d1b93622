//go:build unix

package tty

import (
	"io"
	"math/rand/v2"
	"os"
	"strings"
	"testing"
)

func TestReadsEndBetweenKeysAndNeverFillTheBuffer(t *testing.T) {
	keys := []string{
		"l", "串", "😀", "\x1b[<65;100;20M", "\x1b[M`\xe4!", "\x1b[C", "\x1bOP", "\x1b[6~", "\x1b[[A", "\x1b[200~",
	}

	r := rand.New(rand.NewPCG(1, 2))
	burst := ""
	endsAKey := map[int]bool{}
	for range 5000 {
		burst += keys[r.IntN(len(keys))]
		endsAKey[len(burst)] = true
	}

	line, terminal, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	go func() {
		_, _ = io.Copy(terminal, strings.NewReader(burst))
		_ = terminal.Close()
	}()

	isGone := false
	input := keyboard{line, Listener{Gone: func() { isGone = true }}}
	got := ""
	buffer := make([]byte, 256)
	for !isGone {
		n, _ := input.Read(buffer)
		got += string(buffer[:n])
		if n == len(buffer) || !endsAKey[len(got)] {
			t.Fatalf("a read of %d ends in %q", n, buffer[max(n-12, 0):n])
		}
	}

	if got != burst {
		t.Error("input was lost")
	}
}
