// Package answer reads numbers and rows of tables, however people write them.
package answer

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"kmpviz/internal/locale"
)

var (
	minusSigns  = strings.NewReplacer("−", "-", "–", "-", "—", "-", "‐", "-")
	label       = regexp.MustCompile(`\pL+(\[[^\]]*\])?\s*[=:]`) // as in "next[] =" or "i ="
	digitOrLess = regexp.MustCompile(`-?[0-9]`)
	wellFormed  = regexp.MustCompile(`^(-?[0-9])+$`)
)

func isSeparator(r rune) bool {
	return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) || strings.ContainsRune(",;|、。[]{}()【】", r)
}

func words(answer string) ([]string, error) {
	answer = label.ReplaceAllString(minusSigns.Replace(norm.NFKC.String(answer)), " ")
	fields := strings.FieldsFunc(strings.TrimRight(answer, ". "), isSeparator)
	if len(fields) == 0 {
		return nil, locale.Fail("answer.empty", nil)
	}
	for _, field := range fields {
		if !wellFormed.MatchString(field) {
			return nil, locale.Fail("answer.not_number", locale.Args{"word": field})
		}
	}
	return fields, nil
}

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
func ParseNumbers(answer string, count int) ([]int, error) {
	fields, err := words(answer)
	if err != nil {
		return nil, err
	}
	values, ok := numbers(fields)
	if !ok || len(values) != count {
		return nil, locale.Fail("answer.count", locale.Args{"n": strconv.Itoa(count)})
	}
	return values, nil
}

// ParseTable reads the table of a pattern of m characters, which has m or m+1
// entries if it is right. Digits may run together where that leaves no doubt.
func ParseTable(answer string, m int) ([]int, error) {
	fields, err := words(answer)
	if err != nil {
		return nil, err
	}
	separate, ok := numbers(fields)
	single, _ := numbers(digitOrLess.FindAllString(strings.Join(fields, " "), -1))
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
