// Package golden compares a test's output with a file under testdata.
package golden

import (
	"os"
	"path/filepath"
	"testing"
)

// Check fails unless got is what testdata/NAME.golden holds. With UPDATE_GOLDEN
// set it rewrites the file instead; read the difference before committing it.
func Check(t *testing.T, name, got string) {
	t.Helper()

	path := filepath.Join("testdata", name+".golden")
	if os.Getenv("UPDATE_GOLDEN") != "" {
		if err := os.WriteFile(path, []byte(got), 0o600); err != nil {
			t.Fatal(err)
		}
	}

	if want, err := os.ReadFile(path); err != nil || got != string(want) {
		t.Errorf("%s differs (%v); got:\n%s", path, err, got)
	}
}
