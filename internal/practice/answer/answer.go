// Package answer reads numbers and rows of tables, however people write them.
//
// [ReadAll] finds the rows and their labels in what was typed. [ParseNumbers]
// and [ParseTable] go on to give its values. [Columns] holds a row that is being
// typed on a screen, a digit at a time.
package answer

import (
	"slices"
	"strconv"
	"strings"

	"kmpviz/internal/input/lazy"
	"kmpviz/internal/locale"
)

var signedDigit = lazy.Regexp(`-?[0-9]`)

// ParseNumbers reads an answer of exactly count numbers.
func ParseNumbers(typed string, count int) ([]int, error) {
	row, err := Read(typed)
	if err != nil {
		return nil, err
	}

	values, ok := parseInts(row.Fields)
	if !ok || len(values) != count {
		return nil, locale.Fail("answer.count", locale.Args{"n": strconv.Itoa(count)})
	}
	return values, nil
}

// ParseTable reads a table for a pattern of m characters. It ignores the row's
// label, so it suits a question that has said which table it wants.
func ParseTable(typed string, m int) ([]int, error) {
	row, err := Read(typed)
	if err != nil {
		return nil, err
	}
	return row.Entries(m)
}

// Entries returns the row as a table for a pattern of m characters, which has m
// or m+1 entries if it is right.
//
// Digits may run together where that leaves no doubt. For m = 6, "011 223" is six
// entries. For m = 11, "012345678910" is refused, since its 10 may be one entry.
func (r Row) Entries(m int) ([]int, error) {
	digits, _ := parseInts(signedDigit().FindAllString(strings.Join(r.Fields, " "), -1))
	if len(digits) == len(r.Fields) {
		return digits, nil
	}

	if entries, ok := r.oneEntryPerField(m); ok {
		return entries, nil
	}

	isAmbiguous := func(field string) bool { return mayHideTwoDigitEntry(field, m) }
	if len(digits) > m && slices.ContainsFunc(r.Fields, isAmbiguous) {
		return nil, locale.Fail("answer.ambiguous", nil)
	}
	return digits, nil
}

// oneEntryPerField reads each field as one entry, and reports whether that is
// likely what was meant: there are enough fields, or each is a possible entry.
func (r Row) oneEntryPerField(m int) ([]int, bool) {
	entries, ok := parseInts(r.Fields)
	if ok && r.Indices != nil {
		return entries, true
	}
	if !ok || len(entries) < 2 || slices.ContainsFunc(r.Fields, hasLeadingZero) {
		return nil, false
	}

	allInRange := slices.Min(entries) >= -1 && slices.Max(entries) <= m
	return entries, len(entries) >= m || allInRange
}

func hasLeadingZero(field string) bool { return len(field) > 1 && field[0] == '0' }

// mayHideTwoDigitEntry reports whether two neighbouring digits could be one entry.
func mayHideTwoDigitEntry(field string, m int) bool {
	for k := range len(field) - 1 {
		value, err := strconv.Atoi(field[k : k+2])
		followsMinus := k > 0 && field[k-1] == '-'
		if err == nil && 10 <= value && value <= m && !followsMinus {
			return true
		}
	}
	return false
}

func parseInts(fields []string) ([]int, bool) {
	var values []int
	for _, field := range fields {
		value, err := strconv.Atoi(field)
		if err != nil {
			return nil, false
		}
		values = append(values, value)
	}
	return values, true
}

// Differences returns how many entries of two rows differ, and the index of the
// first. An entry that only one row has differs. If the rows are equal, first is
// their length.
func Differences[Entry comparable](given, right []Entry) (count, first int) {
	shorter := min(len(given), len(right))
	longer := max(len(given), len(right))

	first = shorter
	for k := range shorter {
		if given[k] != right[k] {
			count++
			first = min(first, k)
		}
	}
	return count + longer - shorter, first
}
