package code

import (
	"strings"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/notation"
)

func TestAShiftLightsTheLineThatCausedIt(t *testing.T) {
	for _, c := range []struct {
		text       string
		algorithm  algo.Algorithm
		convention algo.Convention
		want       string
	}{
		{"abaaba", algo.KMP, algo.PMT, "else if j > 0: j = pmt[j-1]"},
		{"xaba", algo.KMP, algo.PMT, "else i++"},
		{"abacab", algo.KMP, algo.PMT, "if j == m: j = pmt[j-1]"},
		{"abaaba", algo.KMP, algo.Shifted, "else j = next[j]"},
		{"xaba", algo.KMP, algo.OneBased, "i++, j++"},
		{"abaaba", algo.Naive, algo.PMT, "else i = i - j + 1, j = 0"},
		{"abaaba", algo.DFA, algo.PMT, "state = dfa[T[i]][state], i++"},
	} {
		trace := algo.NewTrace(fixture.Search(c.text, "abac", algo.Options{Algorithm: c.algorithm, All: true}))
		lines, lit := Search(replay.Search{Trace: trace}.At(trace.AtPass(2).Step)).Lines(notation.New(language.English, false, c.convention))
		if got := strings.TrimSpace(lines[lit]); got != c.want {
			t.Errorf("%+v lights %q", c, got)
		}
	}
}
