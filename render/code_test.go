package render

import (
	"fmt"
	"slices"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/fixture"
	"kmpviz/internal/replay"
)

var codePatterns = []string{"a", "aa", "aaac", "abaabc", "ababba", "abaabac"}

func newMachine(p *painter, c code, text, pattern string) *machine {
	m := &machine{memory: map[string]int{"n": len(text), "m": len(pattern)}, pattern: pattern}
	m.lines, _ = p.listing(c)
	for name, chars := range map[string]string{"T": text, "P": pattern} {
		for k, char := range chars {
			m.set(int(char), "%s[%d]", name, k+p.Convention.Base())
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
func (m *machine) follows(t *testing.T, p *painter, codes []code) {
	t.Helper()
	visited := m.visited
	for k, c := range codes {
		_, line := p.listing(c)
		at := slices.Index(visited, line)
		if at < 0 {
			t.Fatalf("%s under %s: mark %d (%s) is on line %d, which the listing doesn't reach then", c.name, p.Convention, k, c.cue, line)
		}
		visited = visited[at:]
	}
}

func giveTables(m *machine, p *painter, s *algo.Search) {
	base, dfa := p.Convention.Base(), s.Pattern().Automaton()
	m.give(p.TableName(), fixture.Printed(m.pattern, p.Kind.String(), p.Convention))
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
				m.set(number(p.ShiftValue(table, (entry+len(table.Values))%len(table.Values))), "%s[%d]", table.Name, char)
			}
		}
		for j := 0; table.Chars == nil && j < len(table.Values); j++ {
			m.set(number(p.ShiftValue(table, j)), "%s[%d]", table.Name, j+base)
		}
	}
}

func TestSearchListingsDoWhatTheTraceDoes(t *testing.T) {
	const text = "aaabaabaabcabaabacaaacababbaaab"
	for _, pattern := range codePatterns {
		for _, a := range algo.Algorithms() {
			for k, c := range slices.Repeat(algo.Conventions(), 4) {
				search := fixture.Search(text, pattern, algo.Options{Algorithm: a, All: k/6%2 == 1, NoOverhang: k/12 == 1})
				p, trace := newPainter(Options{Convention: c}), algo.NewTrace(search)
				p.use(a.TableKind())
				var compared [][2]int
				var found []int
				var codes []code
				base := p.Convention.Base()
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
					codes = append(codes, p.searchCode(replay.Search{Trace: trace}.At(now.Step)))
				}
				m := newMachine(p, codes[0], text, pattern)
				giveTables(m, p, search)
				if m.run(0, len(m.lines)); !slices.Equal(m.compared, compared) || !slices.Equal(m.reported, found) {
					t.Fatalf("%+v for %s under %s compares %v and finds %v; want %v and %v", search.Options(), pattern, c, m.compared, m.reported, compared, found)
				}
				m.follows(t, p, codes)
			}
		}
	}
}

func TestTableListingsBuildTheTables(t *testing.T) {
	for _, pattern := range codePatterns {
		steps := replay.NewTable(fixture.Search("", pattern, algo.Options{}).Pattern(), algo.Nextval).Steps
		for _, c := range algo.Conventions() {
			for _, kind := range []algo.TableKind{algo.Next, algo.Nextval} {
				p := newPainter(Options{Convention: c})
				p.use(kind)
				var compared [][2]int
				var codes []code
				for _, s := range steps {
					if replay.Derives(s) == (kind == algo.Nextval) {
						codes = append(codes, code{name: "build-" + kind.String(), cue: tableCue(s, len(pattern))})
						if s.Action == algo.TableCompare || replay.Derives(s) && s.I < len(pattern) {
							compared = append(compared, [2]int{s.I + c.Base(), s.J + c.Base()})
						}
					}
				}
				m := newMachine(p, codes[0], "", pattern)
				if kind == algo.Nextval {
					m.give("next", fixture.Printed(pattern, "next", p.Convention))
				}
				if m.run(0, len(m.lines)); !slices.Equal(m.compared, compared) {
					t.Errorf("%s of %s under %s compares %v, want %v", kind, pattern, c, m.compared, compared)
				}
				m.follows(t, p, codes)
				for index, want := range fixture.Printed(pattern, kind.String(), p.Convention) {
					if got := m.memory[fmt.Sprintf("%s[%d]", p.TableName(), index)]; got != want {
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
			p := newPainter(Options{Convention: c})
			borders, dfa := newMachine(p, code{name: "build-borders"}, "", pattern), newMachine(p, code{name: "build-dfa"}, "", pattern)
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
