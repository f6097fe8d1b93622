// Package answer reads numbers and rows of tables, however people write them.
package answer

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"kmpviz/internal/locale"
)

// lazily keeps the compiling of so many Unicode classes out of the player's start-up.
func lazily(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

var digitOrLess = lazily(`-?[0-9]`)

func numbers(fields []string) (values []int, ok bool) {
	for _, field := range fields {
		value, err := strconv.Atoi(field)
		if err != nil {
			return nil, false
		}
		values = append(values, value)
	}
	return values, true
}

// ParseNumbers reads an answer of exactly count numbers.
func ParseNumbers(typed string, count int) ([]int, error) {
	row, err := Read(typed)
	if err != nil {
		return nil, err
	}
	values, ok := numbers(row.fields)
	if !ok || len(values) != count {
		return nil, locale.Fail("answer.count", locale.Args{"n": strconv.Itoa(count)})
	}
	return values, nil
}

// ParseTable is [Read] and then [Row.Entries], for a question that says what the row is.
func ParseTable(typed string, m int) ([]int, error) {
	row, err := Read(typed)
	if err != nil {
		return nil, err
	}
	return row.Entries(m)
}

// Entries returns the row as a table for a pattern of m characters, which has m
// or m+1 entries if it is right. Digits may run together where that leaves no doubt.
func (r Row) Entries(m int) ([]int, error) {
	fields := r.fields
	separate, ok := numbers(fields)
	single, _ := numbers(digitOrLess().FindAllString(strings.Join(fields, " "), -1))
	isEntry := func(value int) bool { return -1 <= value && value <= m }
	padded := slices.ContainsFunc(fields, func(field string) bool { return len(field) > 1 && field[0] == '0' })
	switch {
	case len(single) == len(fields):
		return single, nil
	case ok && !padded && len(fields) > 1 && (len(fields) >= m || all(separate, isEntry)):
		return separate, nil
	case len(single) > m && slices.ContainsFunc(fields, func(field string) bool { return hidesEntry(field, m) }):
		return nil, locale.Fail("answer.ambiguous", nil)
	default:
		return single, nil
	}
}

// hidesEntry reports whether two neighbouring digits could be one entry.
func hidesEntry(field string, m int) bool {
	for k := range len(field) - 1 {
		if value, err := strconv.Atoi(field[k : k+2]); err == nil && 10 <= value && value <= m && (k == 0 || field[k-1] != '-') {
			return true
		}
	}
	return false
}

func all(values []int, holds func(int) bool) bool {
	return !slices.ContainsFunc(values, func(value int) bool { return !holds(value) })
}

// Differences returns how many entries differ, and the first that does. One that
// either row lacks differs.
func Differences(given, right []int) (count, first int) {
	first = max(len(given), len(right))
	for k := first - 1; k >= 0; k-- {
		if k >= min(len(given), len(right)) || given[k] != right[k] {
			count, first = count+1, k
		}
	}
	return count, first
}
