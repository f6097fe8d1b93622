package promise

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var release = flag.Bool("release", false, "add what is true today to the promises")

// checkPromises fails for each line of testdata/NAME.txt that is not among today's.
// Unlike a golden file, that list is never rewritten: it only grows.
func checkPromises(t *testing.T, name string, today []string) {
	t.Helper()
	path := filepath.Join("testdata", name+".txt")
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}

	promised := strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' })
	if *release {
		promised = slices.Compact(slices.Sorted(slices.Values(slices.Concat(promised, today))))
		if err := os.WriteFile(path, []byte(strings.Join(promised, "\n")+"\n"), 0o600); err != nil {
			t.Fatal(err)
		}
	}

	if len(promised) == 0 {
		t.Fatalf("%s is empty", path)
	}
	for _, line := range promised {
		if !slices.Contains(today, line) {
			t.Errorf("no longer true: %s", line)
		}
	}
}
