package locale

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/language"
)

// fill replaces each {{.name}}, which is all the templating that messages use.
// text/template is too slow for a trace that words every pass.
//
// It looks for single braces, which is quicker. A test keeps them out of the wording.
func (p *Printer) fill(id, template string, args Args) string {
	start := strings.IndexByte(template, '{')
	if start < 0 {
		return template
	}

	filled := make([]byte, 0, 256) // a constant size stays on the stack
	rest := template
	for start >= 0 {
		end := start + strings.IndexByte(rest[start:], '}')
		name := rest[start+len("{{.") : end]
		value, given := args[name]
		if !given {
			return Broken + id
		}

		filled = append(filled, rest[:start]...)
		rest = rest[end+len("}}"):]
		if p.Language != language.English {
			filled = trimSpaceBeforeChinese(filled, value)
			rest = trimSpaceAfterChinese(value, rest)
		}
		filled = append(filled, value...)

		start = strings.IndexByte(rest, '{')
	}
	return string(append(filled, rest...))
}

// A Chinese message has spaces round a placeholder, to set a number or a Latin name
// apart from the words. The next two functions take them out if the value turns out
// to be Chinese: "这就是 pmt 写法" keeps them, but "这就是王道写法" doesn't.

func trimSpaceBeforeChinese(before []byte, value string) []byte {
	if first, _ := utf8.DecodeRuneInString(value); !isChinese(first) {
		return before
	}

	trimmed := bytes.TrimSuffix(before, []byte(" "))
	if neighbour, _ := utf8.DecodeLastRune(trimmed); isChinese(neighbour) {
		return trimmed
	}
	return before
}

func trimSpaceAfterChinese(value, after string) string {
	if last, _ := utf8.DecodeLastRuneInString(value); !isChinese(last) {
		return after
	}

	trimmed := strings.TrimPrefix(after, " ")
	if neighbour, _ := utf8.DecodeRuneInString(trimmed); isChinese(neighbour) {
		return trimmed
	}
	return after
}

// isChinese includes Chinese punctuation. It excludes utf8.RuneError, which is
// what decoding an empty string gives.
func isChinese(r rune) bool { return '\u3000' <= r && r < utf8.RuneError }
