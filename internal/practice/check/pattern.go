package check

import (
	"regexp"
	"strings"
	"unicode"

	"kmpviz/algo"
	"kmpviz/internal/input"
)

// countPatternWords returns how many words the shell split a pattern into, if it
// had spaces and no quotes: a b a b, or T = abab. The last word is left for the answer.
func countPatternWords(words []string) int {
	count := 1
	for count < len(words)-1 {
		followsEquals := strings.HasSuffix(input.Normalize(words[count-1]), "=")
		if !followsEquals && !isListedLetter(words[count]) {
			break
		}
		count++
	}
	return count
}

// isListedLetter reports whether a word is one character that is not a digit.
// It may be in quotes, or have a comma after it.
func isListedLetter(word string) bool {
	word = strings.TrimFunc(word, input.IsQuote)
	word = strings.TrimSuffix(word, ",")
	return algo.NewText(word).Len() == 1 && !strings.ContainsFunc(word, unicode.IsDigit)
}

// tidyingSteps take off, from the outside in, what is copied along with a pattern.
var tidyingSteps = []func(string) string{
	strings.TrimSpace,
	withoutName,
	withoutFinalStop,
	withoutQuotes, withoutQuotes, withoutQuotes, // Python has triple quotes
	withoutBrackets,
	strings.TrimSpace,
	withoutListSeparators,
}

// tidierForms returns what a pattern copied from an exercise may stand for. Each
// form is further from it than the last: T="a b" gives "a b", then a b, then ab.
func tidierForms(pattern string) []string {
	var forms []string
	for _, tidy := range tidyingSteps {
		tidier := tidy(pattern)
		if tidier != pattern && tidier != "" {
			pattern = tidier
			forms = append(forms, tidier)
		}
	}
	return forms
}

// leadingName matches a pattern's name and the sign after it, as in T = abab. If a
// quote follows the name in place of a sign, it captures that quote, to be kept.
var leadingName = regexp.MustCompile(`^[\pL_][\pL\pN_ .\[\]]*?` +
	`(?:[\s\p{Z}]*(?::=|[=＝:：])[\s\p{Z}]*|(["'“‘「]))`)

func withoutName(s string) string { return leadingName.ReplaceAllString(s, "$1") }

// finalStop matches the end of the sentence or statement that a pattern was in.
// An ASCII stop counts only after a closing quote or bracket, which is captured.
var finalStop = regexp.MustCompile(`[，。；]$|(["'”’」\]}])[,.;]$`)

func withoutFinalStop(s string) string { return finalStop.ReplaceAllString(s, "$1") }

func withoutQuotes(s string) string {
	inner, _ := input.Unquoted(s)
	return inner
}

func withoutBrackets(s string) string {
	runes := []rune(s)
	last := len(runes) - 1
	if len(runes) > 2 && unicode.Is(unicode.Ps, runes[0]) && unicode.Is(unicode.Pe, runes[last]) {
		return string(runes[1:last])
	}
	return s
}

// withoutListSeparators joins characters that are listed one by one: a b, 'a','b' or |a|b|.
func withoutListSeparators(s string) string {
	items := strings.FieldsFunc(s, func(r rune) bool {
		return unicode.IsSpace(r) || input.IsQuote(r) || strings.ContainsRune(",，、|", r)
	})

	joined := strings.Join(items, "")
	if algo.NewText(joined).Len() != len(items) {
		return s // some item is more than one character
	}
	return joined
}
