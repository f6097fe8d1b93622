package charset

import (
	"strings"
	"testing"
)

func surveyOf(t *testing.T, file string) *survey {
	t.Helper()

	s, err := surveyFile(strings.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestSequencesAreSeenWholeAtTheEndOfAChunk(t *testing.T) {
	for padding := chunkSize - 12; padding <= chunkSize; padding++ {
		file := strings.Repeat("a", padding) + "😀\x1b$Bé\x01"

		s := surveyOf(t, file)
		if s.size != int64(len(file)) || !s.isValidUTF8() || s.continuations != 4 {
			t.Errorf("after %d: %+v", padding, s)
		}
		if !s.escapesToJapanese || s.strayControls != 1 {
			t.Errorf("after %d: the escape or the control code is missed", padding)
		}
	}
}

func TestASampleKeepsTheEndsOfAPlainRunAndItsParity(t *testing.T) {
	start := strings.Repeat("<", 32)
	end := strings.Repeat(">", 32)

	for middle, kept := range map[int]string{0: "", 1: "-", 2: "", 3: "-", 100_000: "", 100_001: "-"} {
		s := surveyOf(t, "é"+start+strings.Repeat("-", middle)+end+"é")
		if want := "é" + start + kept + end + "é"; string(s.sample) != want {
			t.Errorf("with %d in the middle, the sample is %s", middle, s.sample)
		}
	}
}

func TestASampleIsCutAfter16KiB(t *testing.T) {
	for count, wantCut := range map[int]bool{8192: false, 8193: true} {
		s := surveyOf(t, strings.Repeat("é", count))
		if len(s.sample) != 16384 || s.sampleIsCut != wantCut {
			t.Errorf("%d characters leave %d bytes, cut: %t", count, len(s.sample), s.sampleIsCut)
		}
	}
}
