package report

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/narrate"
	"kmpviz/internal/words/notation"
)

// A traceOracle writes a trace from a search's steps, where the report works from
// its passes. Its sentences are those that the player says at those steps, whose
// numbers the tests of package narrate check.
type traceOracle struct {
	text, pattern string
	search        *algo.Search
	n             notation.Notation
	lines         []string

	offset int
	marks  []string // under each character of the pattern, in the current pass; nil once written
	roll   string   // how the current window's hash was worked out
}

func (o *traceOracle) add(lines ...string) { o.lines = append(o.lines, lines...) }

func (o *traceOracle) algorithm() algo.Algorithm { return o.search.Options().Algorithm }

func (o *traceOracle) introduce() {
	base := o.n.Convention.Base()
	convention := fmt.Sprint(base, "-based")
	if slices.Contains([]algo.Algorithm{algo.Naive, algo.KMP, algo.KMPNextval, algo.DFA}, o.algorithm()) {
		convention = o.n.Convention.String()
	}
	o.add(fmt.Sprintf("%s, %s: the pattern %q (m = %d) in a text of n = %d.",
		o.n.Algorithm(o.algorithm()), convention, o.pattern, len(o.pattern), len(o.text)))

	lastPosition := func(char string) int { return strings.LastIndex(o.pattern, char) + base }
	switch m := len(o.pattern); o.algorithm() {
	case algo.KMP, algo.KMPNextval:
		values := printedValues(o.pattern, o.n.Kind, o.n.Convention, o.search.Options().All)
		o.add(tableHead(o.pattern, base, len(values))...)
		o.add(row(tableLabel(o.n.Kind, o.n.Convention), values))
	case algo.BoyerMoore:
		o.addTableByChar("last", lastPosition)
		o.add(row("j", counting(base, m)), row("good", o.search.ShiftTables()[1].Values))
	case algo.Sunday, algo.BadCharacter:
		o.addTableByChar("last", lastPosition)
	case algo.Horspool:
		o.addTableByChar("shift", func(char string) int { return m - 1 - strings.LastIndex(o.pattern[:m-1], char) })
	case algo.RabinKarp:
		o.add(narrate.HashOfPattern(o.n, o.search.RollingHash()))
	default:
	}
}

func (o *traceOracle) addTableByChar(name string, value func(char string) int) {
	chars := slices.Concat(o.search.ShiftTables()[0].Chars, []string{"*"})

	var values []int
	for _, char := range chars {
		values = append(values, value(char))
	}
	o.add(row("char", chars), row(name, values))
}

func (o *traceOracle) follow(now replay.Snapshot) {
	e := now.Event
	said := narrate.Search(o.n, now)

	switch e.Kind {
	case algo.Start, algo.Shift:
		o.addPassTable()
		o.beginPass(now, said)
	case algo.Compare, algo.Transition:
		o.marks[e.J] = map[bool]string{true: "✓", false: "✗"}[o.text[e.I] == o.pattern[e.J]]
	case algo.Hash:
		o.add(o.roll + " " + said.String())
		if !e.Equal {
			o.marks = nil
		}
	case algo.Match, algo.FalseHit, algo.Done:
		o.addPassTable()
		o.add(said.String())
	default:
	}
}

func (o *traceOracle) beginPass(now replay.Snapshot, said narrate.Narration) {
	isFirst := now.Event.Kind == algo.Start
	o.offset += now.Event.By
	o.add(heading(narrate.PassHeading(o.n, now)))

	o.marks = make([]string, len(o.pattern))
	switch o.algorithm() {
	case algo.KMP, algo.KMPNextval, algo.DFA:
		copy(o.marks, slices.Repeat([]string{"·"}, now.Event.J))
	case algo.RabinKarp:
		o.roll = said.String()
		if isFirst {
			o.roll = narrate.FirstWindow(o.n, o.search.RollingHash().At(0))
		}
	case algo.Naive:
	default:
		if !isFirst {
			o.add(said.Detail) // what the rules propose
		}
	}
}

func (o *traceOracle) addPassTable() {
	if o.marks == nil {
		return
	}

	indent := make([]string, o.offset)
	o.add(
		row("i", counting(o.n.Convention.Base(), len(o.text))),
		row("text", letters(o.text)),
		row("pattern", slices.Concat(indent, letters(o.pattern))),
		row("", slices.Concat(indent, o.marks)),
	)
	o.marks = nil
}

func TestATraceTellsWhatTheSearchDoes(t *testing.T) {
	const wholeTextFits = 200

	k := 0
	for text, pattern := range fixture.RandomPairs(64) {
		text += strings.Repeat("c", max(len(pattern)-len(text), 0))
		convention := nthConvention(k)
		round := k / len(algo.Conventions())
		k++

		for _, algorithm := range algo.Algorithms() {
			options := algo.Options{Algorithm: algorithm, All: round%2 == 0, NoOverhang: round%3 == 2, Modulus: 5}
			search := fixture.Search(text, pattern, options)
			oracle := traceOracle{
				text:    text,
				pattern: pattern,
				search:  search,
				n:       english(convention).With(convention, algorithm.TableKind()),
			}

			oracle.introduce()
			timeline := replay.Search{Trace: algo.NewTrace(search)}
			for step := range timeline.Trace.At(1<<20).Step + 1 {
				oracle.follow(timeline.At(step))
			}

			out := newRecorder()
			err := Trace{Search: search}.Write(t.Context(), out, english(convention), wholeTextFits)
			out.check(t, fmt.Sprintf("%q in %q with %+v", pattern, text, options), err, oracle.lines)
		}
	}
}

// eventJSON returns the fields that an event's line should have, each as it is written.
func eventJSON(step int, e algo.Event) map[string]string {
	numbers := map[algo.Kind]map[string]int{
		algo.Compare:    {"i": e.I, "j": e.J},
		algo.Fallback:   {"from": e.J, "to": e.To},
		algo.Shift:      {"by": e.By, "offset": e.I - e.J},
		algo.Transition: {"i": e.I, "from": e.J, "to": e.To},
		algo.Match:      {"at": e.I - e.J},
		algo.FalseHit:   {"at": e.I - e.J},
		algo.Hash:       {"at": e.I, "hash": e.To},
	}[e.Kind]

	fields := map[string]string{"step": strconv.Itoa(step), "kind": strconv.Quote(e.Kind.String())}
	for name, number := range numbers {
		fields[name] = strconv.Itoa(number)
	}
	if e.Kind == algo.Compare || e.Kind == algo.Hash {
		fields["equal"] = strconv.FormatBool(e.Equal)
	}
	return fields
}

func TestEachEventIsALineOfJSON(t *testing.T) {
	isWrittenAs := func(got json.RawMessage, want string) bool { return string(got) == want }

	kinds := map[algo.Kind]bool{}
	for text, pattern := range fixture.RandomPairs(30) {
		for _, algorithm := range algo.Algorithms() {
			search := fixture.Search(text, pattern, algo.Options{Algorithm: algorithm, All: true, Modulus: 5})
			events := slices.Collect(search.Events())

			var out strings.Builder
			err := Trace{Search: search}.WriteEvents(t.Context(), &out)
			lines := slices.Collect(strings.Lines(out.String()))
			if err != nil || len(lines) != len(events) {
				t.Fatalf("%d lines for %d events, error %v", len(lines), len(events), err)
			}

			for k, e := range events {
				kinds[e.Kind] = true
				var got map[string]json.RawMessage
				err := json.Unmarshal([]byte(lines[k]), &got)
				if want := eventJSON(k+1, e); err != nil || !maps.EqualFunc(got, want, isWrittenAs) {
					t.Fatalf("got %s, want %v (error %v)", lines[k], want, err)
				}
			}
		}
	}

	if len(kinds) != 8 {
		t.Errorf("some kinds of event never came up: %v", kinds)
	}
}
