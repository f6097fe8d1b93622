package check

import (
	"context"
	"slices"
	"strings"
	"unicode"

	"kmpviz/algo"
	"kmpviz/internal/input"
	"kmpviz/internal/words/notation"
)

// A reading is one way to understand a request.
type reading struct {
	pattern  *algo.Pattern
	isTidied bool // whether the pattern is not the request's first word as it was typed
	rows     []givenRow
}

// lengthFits reports whether some row has as many entries as one of its keys. A Z array
// may be one short, but that is too weak a fit to keep a pattern from being tidied.
func (r reading) lengthFits() bool {
	return slices.ContainsFunc(r.rows, func(row givenRow) bool {
		fits := func(k key) bool { return row.hasLengthOf(k) && (r.isTidied || row.isLongEnough(k)) }
		return slices.ContainsFunc(row.keys, fits)
	})
}

// bestReading takes the pattern as it was typed, unless the answer's length fits
// only a tidier one. For example, T="abab" is eight characters, but with an answer
// of four entries it is taken for abab.
func bestReading(n notation.Notation, request Request) (reading, error) {
	literal, err := newReading(n, request, request.Words[0], request.Words[1:])
	if err == nil && literal.lengthFits() || request.Unit == input.Tokens {
		return literal, err
	}

	if request.MayBePaste {
		if pasted, found := readingOfPaste(n, request); found {
			return pasted, nil
		}
	}
	if tidied, found := tidiedReading(n, request); found {
		return tidied, nil
	}

	// The answer's length is wrong in any case, but it should be marked against the pattern that was meant.
	if likelier, found := likelierReading(n, request); found {
		return likelier, nil
	}
	return literal, err
}

// likelierReading returns the reading that any other command would suggest.
func likelierReading(n notation.Notation, request Request) (reading, bool) {
	typed, err := request.Unit.Pattern(request.Words[0])
	if err != nil {
		return reading{}, false
	}
	likelier, found := input.Strings{Pattern: typed}.Likelier(context.Background())
	if !found {
		return reading{}, false
	}

	request.Unit = input.UnitOf(likelier.Pattern.Text)
	r, err := newReading(n, request, input.Typed(likelier.Pattern.Text), request.Words[1:])
	r.isTidied = true
	return r, err == nil
}

// tidiedReading returns the least tidied reading whose length fits.
func tidiedReading(n notation.Notation, request Request) (reading, bool) {
	wordCounts := []int{1}
	if count := countPatternWords(request.Words); count > 1 {
		wordCounts = append(wordCounts, count)
	}

	for _, count := range wordCounts {
		typedPattern := strings.Join(request.Words[:count], " ")
		forms := input.TidierForms(typedPattern)
		if r, found := firstThatFits(n, request, forms, request.Words[count:]); found {
			return r, true
		}
	}

	// A list such as "10 20 10" is read as tokens last, and as bare as it can be made.
	request.Unit = input.Tokens
	forms := append([]string{request.Words[0]}, input.TidierForms(request.Words[0])...)
	slices.Reverse(forms)
	return firstThatFits(n, request, slices.DeleteFunc(forms, isNoList), request.Words[1:])
}

// isNoList is true of a pattern such as "is a", which is likelier two words than two tokens.
func isNoList(pattern string) bool {
	items, err := input.Tokens.Text(pattern)
	return err != nil || items.Len() < 2 || items.Len() == 2 && !strings.ContainsFunc(pattern, unicode.IsDigit)
}

// firstThatFits returns the reading with the first of some tidied patterns that the answer's length fits.
func firstThatFits(n notation.Notation, request Request, patterns, answerWords []string) (reading, bool) {
	for _, pattern := range patterns {
		r, err := newReading(n, request, pattern, answerWords)
		r.isTidied = true
		if err == nil && r.lengthFits() {
			return r, true
		}
	}
	return reading{}, false
}

// newReading reads some words as the answer for a pattern.
func newReading(n notation.Notation, request Request, typedPattern string, answerWords []string) (reading, error) {
	pattern, err := request.Unit.Pattern(typedPattern)
	if err != nil {
		return reading{}, err
	}

	rows, err := readRows(request, pattern, strings.Join(answerWords, " "))
	if err != nil {
		return reading{}, err
	}

	r := reading{pattern: pattern}
	for _, row := range rows {
		given, err := newGivenRow(n, request, pattern, row, rows)
		if err != nil {
			return reading{}, err
		}
		r.rows = append(r.rows, given)
	}
	return r, nil
}
