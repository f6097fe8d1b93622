package check

import (
	"regexp"
	"strings"
	"unicode"

	"kmpviz/algo"
	"kmpviz/internal/input"
)

// patternWords returns how many words a pattern was split into, if it had
// spaces and no shell quotes: a b a b, or T = abab.
func patternWords(words []string) (count int) {
	for count = 1; count < len(words)-1; count++ {
		word, _ := strings.CutSuffix(strings.TrimFunc(words[count], input.IsQuote), ",")
		isLetter := algo.NewText(word).Len() == 1 && !strings.ContainsFunc(word, unicode.IsDigit)
		if !isLetter && !strings.HasSuffix(input.Plain(words[count-1]), "=") {
			break
		}
	}
	return count
}

// named matches a pattern's name: before a sign, or else before a quote.
var named = regexp.MustCompile(`^[\pL_][\pL\pN_ .\[\]]*?(?:[\s\p{Z}]*(?::=|[=＝:：])[\s\p{Z}]*|(["'“‘「]))`)

// stop matches what ends the sentence or the statement that a pattern was in.
var stop = regexp.MustCompile(`[，。；]$|(["'”’」\]}])[,.;]$`)

// tidied returns what a pattern copied from an exercise may stand for, each
// further from it than the last.
func tidied(pattern string) (readings []string) {
	for _, tidy := range []func(string) string{
		strings.TrimSpace,
		func(s string) string { return named.ReplaceAllString(s, "$1") },
		func(s string) string { return stop.ReplaceAllString(s, "$1") },
		unquoted, unquoted, unquoted, unbracketed, strings.TrimSpace,
		unlisted,
	} {
		if tidier := tidy(pattern); tidier != pattern && tidier != "" {
			pattern, readings = tidier, append(readings, tidier)
		}
	}
	return readings
}

func unquoted(s string) string {
	inner, _ := input.Unquoted(s)
	return inner
}

func unbracketed(s string) string {
	if runes := []rune(s); len(runes) > 2 && unicode.Is(unicode.Ps, runes[0]) && unicode.Is(unicode.Pe, runes[len(runes)-1]) {
		return string(runes[1 : len(runes)-1])
	}
	return s
}

// unlisted joins characters that are listed one by one: a b, 'a','b' or |a|b|.
func unlisted(s string) string {
	chars := strings.FieldsFunc(s, func(r rune) bool {
		return unicode.IsSpace(r) || input.IsQuote(r) || strings.ContainsRune(",，、|", r)
	})
	if joined := strings.Join(chars, ""); algo.NewText(joined).Len() == len(chars) {
		return joined
	}
	return s
}
