package code

import (
	"fmt"
	"slices"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/notation"
)

var codePatterns = []string{"a", "aa", "aaac", "abaabc", "ababba", "abaabac"}

func newMachine(n notation.Notation, c Place, text, pattern string) *machine {
	m := &machine{memory: map[string]int{"n": len(text), "m": len(pattern), "falseHits": 0}, pattern: pattern, base: n.Convention.Base()}
	m.lines, _ = c.Lines(n)
	for name, chars := range map[string]string{"T": text, "P": pattern} {
		for k, char := range chars {
			m.set(int(char), "%s[%d]", name, k+n.Convention.Base())
		}
	}
	return m
}

func (m *machine) set(value int, format string, subscripts ...any) {
	m.memory[fmt.Sprintf(format, subscripts...)] = value
}

func (m *machine) give(name string, table map[int]int) {
	for index, value := range table {
		m.set(value, "%s[%d]", name, index)
	}
}

// follows checks that the lines marked, step by step, are visited in that order.
func (m *machine) follows(t *testing.T, n notation.Notation, places []Place) {
	t.Helper()
	visited := m.visited
	for k, c := range places {
		_, line := c.Lines(n)
		at := slices.Index(visited, line)
		if at < 0 {
			t.Fatalf("%s under %s: mark %d (%s) is on line %d, which the listing doesn't reach then", c.listing, n.Convention, k, c.cue, line)
		}
		visited = visited[at:]
	}
}

func giveTables(m *machine, n notation.Notation, s *algo.Search) {
	base, dfa := n.Convention.Base(), s.Pattern().Automaton()
	m.give(n.TableName(), fixture.Printed(m.pattern, n.Kind.String(), n.Convention))
	for state := range len(m.pattern) + 1 {
		m.set(dfa.Restart(state), "X[%d]", state)
		for _, char := range "abc" {
			m.set(dfa.Next(state, string(char)), "dfa[%d][%d]", char, state)
		}
	}
	m.memory["period"] = len(m.pattern) - s.Pattern().Table(algo.Next)[len(m.pattern)]
	for _, table := range s.ShiftTables() {
		for _, char := range "abc" {
			if entry := slices.Index(table.Chars, string(char)); table.Chars != nil {
				m.set(number(n.ShiftValue(table, (entry+len(table.Values))%len(table.Values))), "%s[%d]", table.Name, char)
			}
		}
		for j := 0; table.Chars == nil && j < len(table.Values); j++ {
			m.set(number(n.ShiftValue(table, j)), "%s[%d]", table.Name, j+base)
		}
	}
}

func TestSearchListingsDoWhatTheTraceDoes(t *testing.T) {
	const text = "aaabaabaabcabaabacaaacababbaaab"
	for _, pattern := range codePatterns {
		for _, a := range algo.Algorithms() {
			for k, c := range slices.Repeat(algo.Conventions(), 4) {
				round := k / len(algo.Conventions())
				search := fixture.Search(text, pattern, algo.Options{Algorithm: a, All: round%2 == 1, NoOverhang: round >= 2, Modulus: 3})
				n, trace := notation.New(language.English, false, c), algo.NewTrace(search)
				n = n.With(c, a.TableKind())
				var compared [][2]int
				var found []int
				var places []Place
				base := n.Convention.Base()
				for now := trace.At(0); now.Event.Kind != algo.Done; now = trace.At(now.Step + 1) {
					switch e := now.Event; e.Kind {
					case algo.Compare:
						compared = append(compared, [2]int{e.I + base, e.J + base})
					case algo.Transition:
						compared = append(compared, [2]int{e.I + base, e.J})
					case algo.Match:
						found = append(found, e.Offset()+base)
					default:
					}
					places = append(places, Search(replay.Search{Trace: trace}.At(now.Step)))
				}
				m := newMachine(n, places[0], text, pattern)
				giveTables(m, n, search)
				if m.run(0, len(m.lines)); !slices.Equal(m.compared, compared) || !slices.Equal(m.reported, found) {
					t.Fatalf("%+v for %s under %s compares %v and finds %v; want %v and %v", search.Options(), pattern, c, m.compared, m.reported, compared, found)
				}
				if got, want := int64(m.memory["falseHits"]), search.Count().FalseHits; got != want {
					t.Fatalf("%+v for %s under %s has %d false hits, want %d", search.Options(), pattern, c, got, want)
				}
				m.follows(t, n, places)
			}
		}
	}
}

func TestTableListingsBuildTheTables(t *testing.T) {
	for _, pattern := range codePatterns {
		steps := replay.NewTable(fixture.Search("", pattern, algo.Options{}).Pattern(), algo.Nextval).Steps
		for _, c := range algo.Conventions() {
			for _, kind := range []algo.TableKind{algo.Next, algo.Nextval} {
				n := notation.New(language.English, false, c)
				n = n.With(c, kind)
				var compared [][2]int
				var places []Place
				for _, s := range steps {
					if replay.Derives(s) == (kind == algo.Nextval) {
						places = append(places, Place{listing: "build-" + kind.String(), cue: tableCue(s, len(pattern))})
						if s.Action == algo.TableCompare || replay.Derives(s) && s.I < len(pattern) {
							compared = append(compared, [2]int{s.I + n.Convention.Base(), s.J + n.Convention.Base()})
						}
					}
				}
				m := newMachine(n, places[0], "", pattern)
				if kind == algo.Nextval {
					m.give("next", fixture.Printed(pattern, "next", n.Convention))
				}
				if m.run(0, len(m.lines)); !slices.Equal(m.compared, compared) {
					t.Errorf("%s of %s under %s compares %v, want %v", kind, pattern, c, m.compared, compared)
				}
				m.follows(t, n, places)
				for index, want := range fixture.Printed(pattern, kind.String(), n.Convention) {
					if got := m.memory[fmt.Sprintf("%s[%d]", n.TableName(), index)]; got != want {
						t.Errorf("%s[%d] of %s under %s is %d, want %d", kind, index, pattern, c, got, want)
					}
				}
			}
		}
	}
}

func TestBordersAndDFAListingsBuildTheirTables(t *testing.T) {
	for _, pattern := range codePatterns {
		for _, c := range []algo.Convention{algo.PMT, algo.OneBased} {
			n := notation.New(language.English, false, c)
			borders, dfa := newMachine(n, Place{listing: "build-borders"}, "", pattern), newMachine(n, Place{listing: "build-dfa"}, "", pattern)
			for _, char := range "abc" {
				dfa.set(0, "dfa[%d][0]", char)
			}
			borders.run(0, len(borders.lines))
			dfa.run(0, len(dfa.lines))
			for k := range len(pattern) + 1 {
				if k > 0 && borders.value(fmt.Sprintf("border[%d]", k)) != fixture.Printed(pattern, "next", algo.Length)[k] {
					t.Errorf("border[%d] of %s is wrong", k, pattern)
				}
				for _, char := range "abc" {
					if dfa.value(fmt.Sprintf("dfa[%d][%d]", char, k)) != fixture.Search("", pattern, algo.Options{}).Pattern().Automaton().Next(k, string(char)) {
						t.Errorf("state %d of %s under %s goes wrong on %c", k, pattern, c, char)
					}
				}
			}
		}
	}
}
