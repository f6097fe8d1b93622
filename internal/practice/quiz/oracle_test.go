package quiz

// This file solves questions from the definitions, without the code under test.

import (
	"fmt"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/notation"
)

var english = notation.New(language.English, false, algo.PMT)

// A sheet is what a learner reads in a question: its strings and its convention.
type sheet struct {
	text       string
	pattern    string
	convention algo.Convention
}

// sheetOf reads the strings from a set's kth question. They are the same for every kind.
func sheetOf(set Set, k int) sheet {
	rows := set.question(k, exercise.Shift).Written(english).Given
	return sheet{
		text:       strings.Join(rows[1][1:], ""),
		pattern:    strings.Join(rows[2][1:], ""),
		convention: *set.Convention,
	}
}

func (s sheet) base() int { return s.convention.Base() }

// table returns f[0..m].
func (s sheet) table(kind algo.TableKind) map[int]int {
	return fixture.Printed(s.pattern, kind.String(), algo.Full)
}

// printed returns a table as the convention prints it.
func (s sheet) printed(kind algo.TableKind) []int {
	count := len(s.pattern)
	if s.convention == algo.Length || s.convention == algo.Full {
		count++
	}

	entries := fixture.Printed(s.pattern, kind.String(), s.convention)
	row := make([]int, count)
	for column := range row {
		row[column] = entries[s.base()+column]
	}
	return row
}

// forNextval returns the sheet in a convention that can write nextval.
func (s sheet) forNextval() sheet {
	if !s.convention.HasSentinel() {
		s.convention = algo.Shifted
	}
	return s
}

// entryName returns what a convention calls next's f[k].
func entryName(c algo.Convention, k int) string {
	switch c {
	case algo.PMT:
		return fmt.Sprintf("pmt[%d]", k-1)
	case algo.CLRS:
		return fmt.Sprintf("pi[%d]", k)
	case algo.MinusOne:
		return fmt.Sprintf("next[%d]", k-1)
	case algo.OneBased:
		return fmt.Sprintf("next[%d]", k+1)
	default:
		return fmt.Sprintf("next[%d]", k)
	}
}

// firstMismatch returns how much the first pass matches, and that part's longest border.
func (s sheet) firstMismatch() (matched, border int) {
	for s.text[matched] == s.pattern[matched] {
		matched++
	}
	return matched, s.table(algo.Next)[matched]
}

// lookup words how j is found at the first mismatch.
func (s sheet) lookup() string {
	matched, border := s.firstMismatch()
	entry := entryName(s.convention, matched)
	if s.convention == algo.MinusOne || s.convention == algo.CLRS {
		entry += " + 1"
	}
	return fmt.Sprintf("j = %s = %d", entry, border+s.base())
}

// kmp runs the textbook loop to the first match. It returns the comparisons of
// each pass, and the turns in which j is -1.
func (s sheet) kmp(kind algo.TableKind) (byPass []int, beforeStart int) {
	f := s.table(kind)
	byPass = []int{0}

	for i, j := 0, 0; j < len(s.pattern); {
		if j < 0 {
			beforeStart++
		} else {
			byPass[len(byPass)-1]++
		}

		if j < 0 || s.text[i] == s.pattern[j] {
			i++
			j++
		} else {
			j = f[j]
			byPass = append(byPass, 0)
		}
	}
	return byPass, beforeStart
}

// naiveComparisons counts those of naive search, up to the first match.
func (s sheet) naiveComparisons() int {
	count := 0
	for offset := range strings.Index(s.text, s.pattern) + 1 {
		for j := range len(s.pattern) {
			count++
			if s.text[offset+j] != s.pattern[j] {
				break
			}
		}
	}
	return count
}

// shifts returns how far a mismatch at each j moves the pattern.
func (s sheet) shifts(kind algo.TableKind) []int {
	f := s.table(kind)
	shifts := make([]int, len(s.pattern))
	for j := range shifts {
		shifts[j] = j - f[j]
	}
	return shifts
}

// alphabet returns the pattern's letters in order.
func (s sheet) alphabet() []string {
	var letters []string
	for _, letter := range []string{"a", "b", "c"} {
		if strings.Contains(s.pattern, letter) {
			letters = append(letters, letter)
		}
	}
	return letters
}

// column returns, for each letter read in a state, the longest prefix that ends there.
func (s sheet) column(state int) []int {
	var column []int
	for _, letter := range s.alphabet() {
		to := state + 1
		for !strings.HasSuffix(s.pattern[:state]+letter, s.pattern[:to]) {
			to--
		}
		column = append(column, to)
	}
	return column
}

func isBorder(s string, length int) bool {
	return 0 < length && length < len(s) && s[:length] == s[len(s)-length:]
}

func sum(values []int) int {
	total := 0
	for _, value := range values {
		total += value
	}
	return total
}

func numerals(values []int) []string {
	var written []string
	for _, value := range values {
		written = append(written, strconv.Itoa(value))
	}
	return written
}

func spaced(values []int) string { return strings.Join(numerals(values), " ") }

// sentences joins those that aren't empty.
func sentences(all ...string) string {
	return fixture.OneLine(strings.Join(all, " "))
}
