// Package output reads what a program prints, and tells what it is meant to be.
package output

import (
	"iter"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
)

// A number is an integer in the output, and the word that introduces it.
type number struct {
	value int
	label string
}

// subscript matches the index in "next[3] =" or "pi[1..m]", which is no answer.
var subscript = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(\pL)\[ *\d+ *(\] *([=:：])|\.\.+ *\w[\w-]* *\])`)
})

// baseNote matches the "0-based" or "1-indexed" of a label.
var baseNote = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\b[01]-(?i:based|index)`) })

// rowHead matches the j and P[j] of a table that has a line for each entry.
var rowHead = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?m)^[ \t|]*\d+[ \t|]+[a-z][ \t|]`) })

// numbers yields the integers in an output. Those too large for an int are cut to fit.
func numbers(printed string) iter.Seq[number] {
	if strings.ContainsRune(printed, ansi.ESC) {
		printed = ansi.Strip(printed)
	}
	if strings.ContainsRune(printed, '[') {
		printed = subscript().ReplaceAllString(printed, "$1$3")
	}
	if strings.Contains(printed, "0-") || strings.Contains(printed, "1-") {
		printed = baseNote().ReplaceAllString(printed, "")
	}
	if rowHead().MatchString(printed[:min(len(printed), 1000)]) { // a regexp is slow over megabytes
		printed = rowHead().ReplaceAllString(printed, "")
	}
	return func(yield func(number) bool) {
		for label, rest := "", printed; ; {
			start, end := nextInteger(rest, len(rest) < len(printed))
			if start < 0 {
				return
			}
			value, _ := strconv.Atoi(rest[start:end])
			if label, rest = relabel(label, rest[:start]), rest[end:]; !yield(number{value, label}) {
				return
			}
		}
	}
}

// nextInteger doesn't take the hyphen in 3-5 or ---3 for a sign.
func nextInteger(s string, followsNumber bool) (start, end int) {
	isDigit := func(r rune) bool { return '0' <= r && r <= '9' }
	if start = strings.IndexFunc(s, isDigit); start < 0 {
		return -1, -1
	}
	end = len(s) - len(strings.TrimLeftFunc(s[start:], isDigit))
	if before, isSigned := strings.CutSuffix(s[:start], "-"); isSigned && !strings.HasSuffix(before, "-") && (before != "" || !followsNumber) {
		start--
	}
	return start, end
}

// relabel returns the label that holds after the text between two numbers. It is
// the last word, and lasts to the line's end. In "Case 1: 3", only 1 has one.
func relabel(label, between string) string {
	isWord := func(r rune) bool { return unicode.IsLetter(r) || r == utf8.RuneError } // prompts may be in any encoding
	upToWord := strings.TrimRightFunc(between, func(r rune) bool { return !isWord(r) })
	switch {
	case upToWord != "":
		return upToWord[len(strings.TrimRightFunc(upToWord, isWord)):]
	case strings.ContainsAny(between, "\n=:："):
		return ""
	}
	return label
}
