package report

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/report/document"
	"kmpviz/internal/test/fixture"
)

func TestALongTextIsCutAroundThePass(t *testing.T) {
	const text = "abcdefghijklmnopqrst"

	for name, c := range map[string]struct {
		text, pattern string
		width         int
		offset, last  int
		want          []string // the rows of the text and the pattern
	}{
		"just fits": {
			text: text[:8], pattern: "xy", width: 33,
			want: []string{"text|a|b|c|d|e|f|g|h", "pattern|x|y"},
		},
		"just too narrow": {
			text: text[:8], pattern: "xy", width: 32,
			want: []string{"text|a|b|c|d|e|…", "pattern|x|y"},
		},
		"narrower than the least": {
			text: text, pattern: "xy", width: 1,
			want: []string{"text|a|b|c|d|…", "pattern|x|y"},
		},
		"in the middle": {
			text: text, pattern: "xy", width: 33, offset: 9,
			want: []string{"text|…|h|i|j|k|l|m|…", "pattern||||x|y"},
		},
		"over the end": {
			text: text, pattern: "xy", width: 33, offset: 19,
			want: []string{"text|…|q|r|s|t", "pattern|||||x|y"},
		},
		"longer than the page": {
			text: text, pattern: "ABCDEFGHIJKL", width: 33, offset: 1, last: 7,
			want: []string{"text|…|f|g|h|i|j|k|…", "pattern|…|E|F|G|H|I|J|…"},
		},
	} {
		search := fixture.Search(c.text, c.pattern, algo.Options{})
		out := newRecorder()
		out.Table(newPassTables(english(algo.PMT), search, c.width).of(algo.Pass{Offset: c.offset, Last: c.last}))

		if got := out.lines[textRow : patternRow+1]; !slices.Equal(got, c.want) {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestEveryCutTableIsNumberedRightlyAndFits(t *testing.T) {
	const width = 40

	cut := 0
	for text, pattern := range fixture.RandomPairs(30) {
		text = strings.Repeat(text, 5)

		for _, algorithm := range []algo.Algorithm{algo.Naive, algo.KMP, algo.BoyerMoore} {
			search := fixture.Search(text, pattern, algo.Options{Algorithm: algorithm, All: true})
			tables := newPassTables(english(algo.OneBased), search, width)

			for pass := range search.Passes() {
				table := tables.of(pass)
				block := table.Block(1000)
				if problem := checkColumns(table, text, pattern, pass); problem != "" || block.Width() > width {
					t.Fatalf("%q in %q, %+v: too wide, or %s:\n%s", pattern, text, pass, problem, block)
				}
				cut += strings.Count(block.String(), "…")
			}
		}
	}

	if cut == 0 {
		t.Error("no table was cut")
	}
}

// checkColumns says what is wrong with a pass's table that counts from 1, or returns "".
func checkColumns(table document.Table, text, pattern string, pass algo.Pass) string {
	roles := map[string]canvas.Role{"✓": canvas.Matched, "✗": canvas.Mismatched, "·": canvas.Border}

	problem := "the last comparison is out of view"
	for column := 1; column < table.Columns; column++ {
		number, err := strconv.Atoi(table.Cell(numberRow, column))
		if err != nil {
			continue
		}
		i := number - 1
		j := i - pass.Offset

		patternChar := ""
		if 0 <= j && j < len(pattern) {
			patternChar = pattern[j : j+1]
		}
		if table.Cell(textRow, column) != text[i:i+1] || table.Cell(patternRow, column) != patternChar {
			return fmt.Sprint("wrong characters at ", number)
		}

		role := roles[table.Cell(markRow, column)]
		for k, want := range [passRows]canvas.Role{textRow: role, patternRow: role} {
			if table.Role(k, column) != want {
				return fmt.Sprint("a wrong role at ", number)
			}
		}

		if j == pass.Last {
			problem = ""
		}
	}
	return problem
}

func TestTheLegendSetsEachMarkInItsRole(t *testing.T) {
	want := []document.Marked{
		{Text: "✓ equal", Role: canvas.Matched},
		{Text: "✗ different", Role: canvas.Mismatched},
		{Text: "· known, not compared again", Role: canvas.Border},
	}

	if got := legend(english(algo.PMT)); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
