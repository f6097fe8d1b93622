package input

import (
	"strconv"

	"kmpviz/internal/locale"
)

// InRange checks a number that a user has given.
func InRange(value, least, most int64) error {
	if value < least || value > most {
		return locale.Fail("usage.range", locale.Args{"least": strconv.FormatInt(least, 10), "most": locale.Grouped(most)})
	}
	return nil
}
