package table

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
)

// The rows of the tables, under the ruler.
const (
	nextRow    = 1
	nextvalRow = 2
)

// printedEntries returns what a convention prints for each f[k], by k. It has f[m] even if the book drops that.
func printedEntries(pattern, table string, convention algo.Convention) map[int]string {
	byIndex := fixture.Printed(pattern, table, convention)
	first := len(pattern) + 1 - len(byIndex)

	entries := map[int]string{}
	for index, value := range byIndex {
		entries[index-convention.Base()+first] = strconv.Itoa(value)
	}
	return entries
}

// wantedTables replays the steps so far on two sheets of paper, and marks the entries of the last step.
func wantedTables(f frame) (next, nextval map[int]string) {
	allNext := printedEntries(f.pattern, "next", f.convention)
	allNextval := printedEntries(f.pattern, "nextval", f.convention)

	next = map[int]string{0: allNext[0]}
	nextval = map[int]string{}
	for _, step := range f.done {
		if step.Action == algo.TableSet {
			next[step.Entry] = allNext[step.Entry]
		}
		if step.Action == algo.TableKeep || step.Action == algo.TableInherit {
			nextval[0] = allNextval[0]
			nextval[step.Entry] = allNextval[step.Entry]
		}
	}

	k, j := f.now.Entry, f.now.J
	switch f.now.Action {
	case algo.TableCompare:
		next[k] = "?"
	case algo.TableFallback:
		next[k] = "?"
		if j > 0 || f.convention.HasSentinel() {
			next[j] = "[" + next[j] + "]"
		}
	case algo.TableSet:
		next[k] = "[" + next[k] + "]"
	case algo.TableKeep:
		next[k] = "(" + next[k] + ")"
		nextval[k] = "[" + nextval[k] + "]"
	case algo.TableInherit:
		nextval[j] = "(" + nextval[j] + ")"
		nextval[k] = "[" + nextval[k] + "]"
	}
	return next, nextval
}

func checkEntries(t *testing.T, f frame, row int, want map[int]string) {
	t.Helper()

	m := len(f.pattern)
	first, _ := f.convention.Entries(m)
	for k := first; k <= m; k++ {
		if got := f.cell(f.picture[row], k-first).Text; got != want[k] {
			f.fail(t, "f[%d] in row %d is %q, want %q", k, row, got, want[k])
		}
	}
}

func TestTheTablesShowWhatIsWrittenSoFar(t *testing.T) {
	for _, f := range frames() {
		next, nextval := wantedTables(f)

		checkEntries(t, f, nextRow, next)
		if f.kind == algo.Nextval {
			checkEntries(t, f, nextvalRow, nextval)
		}
	}
}

func TestTheTableEndsAsTheBookPrintsIt(t *testing.T) {
	dropLast := []algo.Convention{algo.Shifted, algo.OneBased, algo.ShiftedZero}
	rows := map[algo.TableKind]int{algo.Next: nextRow, algo.Nextval: nextvalRow}

	for _, pattern := range somePatterns {
		for kind, row := range rows {
			view := New(fixture.Pattern(pattern), kind)
			for _, convention := range algo.Conventions() {
				entries := printedEntries(pattern, kind.String(), convention.For(kind))
				if slices.Contains(dropLast, convention.For(kind)) {
					delete(entries, len(pattern))
				}
				var want []string
				for _, k := range slices.Sorted(maps.Keys(entries)) {
					want = append(want, entries[k])
				}

				picture := draw(view, viewtest.Last(view), roomy(convention))
				if got := strings.Fields(picture[row].String())[1:]; !slices.Equal(got, want) {
					t.Fatalf("%s of %s in %s: want %v in\n%s", kind, pattern, convention, want, picture)
				}
			}
		}
	}
}

func TestComparisonsAreCounted(t *testing.T) {
	for _, f := range frames() {
		count := 0
		for _, step := range f.done {
			isNextval := step.Action == algo.TableKeep || step.Action == algo.TableInherit
			if step.Action == algo.TableCompare || isNextval && step.I < len(f.pattern) {
				count++
			}
		}

		if want := fmt.Sprintf("comparisons %d", count); viewtest.Words(f.picture[len(f.picture)-1]) != want {
			f.fail(t, "want %q", want)
		}
	}
}
