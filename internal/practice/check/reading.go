package check

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/input"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/words/notation"
)

// A reading is one way to take a request, with the rows that it allows.
type reading struct {
	pattern   *algo.Pattern
	isLiteral bool
	label     answer.Label
	kind      exercise.Kind
	given     []int
	keys      []key
}

func (r reading) hasLengthOf(k key) bool { return len(k.values) == len(r.given) }

// bestReading takes the pattern as it was typed, unless only a tidier one has
// the answer's length.
func bestReading(n notation.Notation, q Request) (reading, error) {
	literal, err := read(n, q, q.Words[0], q.Words[1:])
	if literal.isLiteral = true; err == nil && slices.ContainsFunc(literal.keys, literal.hasLengthOf) {
		return literal, nil
	}
	for _, words := range slices.Compact([]int{1, patternWords(q.Words)}) {
		for _, pattern := range tidied(strings.Join(q.Words[:words], " ")) {
			if r, err := read(n, q, pattern, q.Words[words:]); err == nil && slices.ContainsFunc(r.keys, r.hasLengthOf) {
				return r, nil
			}
		}
	}
	return literal, err
}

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

func read(n notation.Notation, q Request, pattern string, answerWords []string) (r reading, err error) {
	if r.pattern, err = input.Pattern(pattern); err != nil {
		return r, err
	}
	typed, char := strings.Join(answerWords, " "), ""
	row, err := answer.Read(typed)
	r.label = row.Label
	if r.kind = cmp.Or(q.Kind, namedBy(r.label)); r.kind == exercise.DFA {
		char, row, err = answer.ReadTransitions(typed)
	}
	if err != nil {
		return r, err
	}
	switch table, isNamed := r.label.Table(); {
	case r.kind == exercise.DFA:
		r.keys = dfaKeys(n, r.pattern, char)
	case r.kind == exercise.Shift && isNamed:
		r.keys = shiftKeys(n, r.pattern, table)
	case r.kind == exercise.Shift:
		r.keys = shiftKeys(n, r.pattern, algo.Next, algo.Nextval)
	default:
		r.keys = tableKeys(n, r.pattern, r.kind, q.Convention)
	}
	r.given, err = row.Entries(r.pattern.Len())
	return r, err
}
