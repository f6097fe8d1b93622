package input

import (
	"errors"
	"unicode/utf8"

	"kmpviz/algo"
	"kmpviz/internal/locale"
)

// Text reads a text that was typed.
func Text(typed string) (*algo.Text, error) {
	if !utf8.ValidString(typed) {
		return nil, locale.Fail("input.not_utf8", nil)
	}
	return algo.NewText(typed), nil
}

// Pattern reads a pattern that was typed.
func Pattern(typed string) (*algo.Pattern, error) {
	if !utf8.ValidString(typed) {
		return nil, locale.Fail("input.not_utf8", nil)
	}

	pattern, err := algo.NewPattern(typed)
	switch {
	case errors.Is(err, algo.ErrEmptyPattern):
		return nil, locale.Fail("input.empty_pattern", nil)
	case errors.Is(err, algo.ErrPatternTooLong):
		return nil, locale.Fail("input.long_pattern", locale.Args{"most": locale.Grouped(algo.MaxPatternLen)})
	default:
		return pattern, err
	}
}
