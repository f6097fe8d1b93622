package input

import (
	"errors"
	"unicode/utf8"

	"kmpviz/algo"
	"kmpviz/internal/locale"
)

// Text reads a text that was typed.
func Text(s string) (*algo.Text, error) {
	if !utf8.ValidString(s) {
		return nil, locale.Fail("input.not_utf8", nil)
	}
	return algo.NewText(s), nil
}

// Pattern reads a pattern that was typed.
func Pattern(s string) (*algo.Pattern, error) {
	if !utf8.ValidString(s) {
		return nil, locale.Fail("input.not_utf8", nil)
	}
	pattern, err := algo.NewPattern(s)
	if errors.Is(err, algo.ErrEmptyPattern) {
		err = locale.Fail("input.empty_pattern", nil)
	} else if errors.Is(err, algo.ErrPatternTooLong) {
		err = locale.Fail("input.long_pattern", locale.Args{"most": locale.Grouped(algo.MaxPatternLen)})
	}
	return pattern, err
}
