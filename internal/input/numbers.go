package input

import (
	"strconv"

	"kmpviz/internal/locale"
)

// CheckRange checks a number that a user has given. Both ends of the range are allowed.
func CheckRange(value, least, most int64) error {
	if least <= value && value <= most {
		return nil
	}

	bounds := locale.Args{"least": strconv.FormatInt(least, 10), "most": locale.Grouped(most)}
	return locale.Fail("usage.range", bounds)
}
