package report

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
)

func alphabetOf(pattern string) []string {
	return slices.Compact(slices.Sorted(slices.Values(letters(pattern))))
}

// transitions returns where each state goes on a character, from the definition of a state.
func transitions(pattern, char string) []int {
	targets := make([]int, len(pattern)+1)
	for state := range targets {
		for length := range len(pattern) + 1 {
			if strings.HasSuffix(pattern[:state]+char, pattern[:length]) {
				targets[state] = length
			}
		}
	}
	return targets
}

func restarts(pattern string) []int { return printedValues(pattern, algo.Next, algo.Length, true) }

func TestTheDFAAsATable(t *testing.T) {
	for k, pattern := range shortPatterns() {
		m := len(pattern)
		want := []string{
			heading(fmt.Sprintf("The DFA of %q. State %d is a match.", pattern, m)),
			row("state", counting(0, m+1)),
		}
		for _, char := range alphabetOf(pattern) {
			want = append(want, row(char, transitions(pattern, char)))
		}
		want = append(want, row("other", transitions(pattern, "z")), row("restart X", restarts(pattern)))

		out := newRecorder()
		err := Automaton(out, english(nthConvention(k)), fixture.Pattern(pattern))
		out.check(t, pattern, err, want)
	}
}

func TestTheDFAAsJSON(t *testing.T) {
	for _, pattern := range append(shortPatterns(), `a"\`) {
		var rows []string
		for _, char := range alphabetOf(pattern) {
			rows = append(rows, fmt.Sprintf("%q:%s", char, jsonList(transitions(pattern, char))))
		}
		want := fmt.Sprintf(`{"version":1,"transitions":{%s},"restart":%s}`+"\n",
			strings.Join(rows, ","), jsonList(restarts(pattern)))

		var got strings.Builder
		if err := AutomatonJSON(&got, fixture.Pattern(pattern)); err != nil || got.String() != want {
			t.Fatalf("%s (error %v): got\n%s\nwant\n%s", pattern, err, &got, want)
		}
	}
}

// dotLines returns the lines of a pattern's graph that have states' numbers.
func dotLines(pattern string) []string {
	lines := []string{fmt.Sprintf("  %d [shape=doublecircle];\n", len(pattern))}

	for _, char := range alphabetOf(pattern) {
		label := strings.ReplaceAll(fmt.Sprintf("%q", char), "&", "&amp;")
		for state, to := range transitions(pattern, char) {
			style := "constraint=false"
			if to == state+1 {
				style = "weight=100, penwidth=2"
			}
			if to > 0 {
				lines = append(lines, fmt.Sprintf("  %d -> %d [label=%s, %s];\n", state, to, label, style))
			}
		}
	}
	return lines
}

func TestTheDFAAsAGraph(t *testing.T) {
	const preamble = 4 // lines

	for _, pattern := range append(shortPatterns(), `a"\&`) {
		var out strings.Builder
		if err := AutomatonDot(&out, english(algo.OneBased), fixture.Pattern(pattern)); err != nil {
			t.Fatal(err)
		}

		lines := slices.Collect(strings.Lines(out.String()))
		got := slices.Sorted(slices.Values(lines[preamble : len(lines)-1]))
		if want := slices.Sorted(slices.Values(dotLines(pattern))); !slices.Equal(got, want) {
			t.Fatalf("%s: got\n%s\nwant the lines %q", pattern, &out, want)
		}
	}
}
