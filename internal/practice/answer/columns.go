package answer

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"kmpviz/internal/input"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/notation"
)

// Columns is a table's row being typed. No entry of a quiz has two digits, so
// each digit fills a column, with or without spaces between.
type Columns struct {
	Entries []string
	At      int // the next to be filled; past the last once that is
}

// Type takes what one key gives.
func (c *Columns) Type(typed string) error {
	for _, r := range input.Plain(typed) {
		switch {
		case isSeparator(r):
		case r != '-' && (r < '0' || r > '9'):
			return notNumber(string(r))
		case c.At == len(c.Entries):
			return c.misfit()
		case r == '-':
			c.Entries[c.At] = "-"
		case c.Entries[c.At] == "-":
			c.Entries[c.At], c.At = "-"+string(r), c.At+1
		default:
			c.Entries[c.At], c.At = string(r), c.At+1
		}
	}
	return nil
}

// Paste takes a whole row, in any spelling that [ParseTable] reads.
func (c *Columns) Paste(row string) error {
	values, err := ParseTable(row, len(c.Entries))
	if err != nil || len(values) != len(c.Entries) {
		return cmp.Or(err, c.misfit())
	}
	c.Entries, c.At = notation.Row("", values)[1:], len(values)
	return nil
}

// Move goes so many columns to the right, as far as there are any.
func (c *Columns) Move(by int) { c.At = min(max(c.At+by, 0), len(c.Entries)-1) }

// Erase empties the current column, or if that is empty the one before.
func (c *Columns) Erase() {
	if c.At == len(c.Entries) || c.Entries[c.At] == "" {
		c.Move(-1)
	}
	c.Entries[c.At] = ""
}

// Answer returns the row, once it is whole.
func (c *Columns) Answer() (string, error) {
	if slices.Contains(c.Entries, "") || slices.Contains(c.Entries, "-") {
		return "", c.misfit()
	}
	return strings.Join(c.Entries, " "), nil
}

func (c *Columns) misfit() error {
	return locale.Fail("answer.columns", locale.Args{"n": strconv.Itoa(len(c.Entries))})
}
