package answer

import (
	"regexp"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
)

var (
	subscripted = lazily(`(?is)^[\s|]*(?:dfa|δ)\s*[\[(（【](.+?)[\])）】](?:\[\pL?\])?(.*)$`)
	headed      = lazily(`(?is)^\s*(?:\|\s*)?(?:(?:dfa|row)\s+)?(\\?.[\pM]*|\S{3,5}?)\s*[行列]?\s*[:：=＝|｜](.*)$`)
	spaced      = lazily(`(?s)^\s*([^\s\p{Nd}\[{(-])\s(.*)$`)
)

// ReadTransitions reads a row of the DFA, which is labelled with its character.
// That is kept as it was typed, since it may be a digit or a sign.
func ReadTransitions(typed string) (char string, row Row, err error) {
	for _, form := range []*regexp.Regexp{subscripted(), headed(), spaced()} {
		if parts := form.FindStringSubmatch(typed); parts != nil {
			if text := algo.NewText(bare(parts[1])); text.Len() == 1 {
				row, err = Read(parts[2])
				return text.At(0), row, err
			}
		}
	}
	return "", Row{}, locale.Fail("answer.no_char", nil)
}

// bare takes a character out of quotes or Markdown.
func bare(char string) string {
	char, _ = input.Unquoted(char)
	if inner := strings.Trim(char, "*"); inner != "" {
		char = inner
	}
	if len(char) == 2 {
		return strings.TrimPrefix(char, `\`)
	}
	return char
}
