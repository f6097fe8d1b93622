package answer

import (
	"slices"
	"strconv"
	"strings"

	"kmpviz/internal/input"
	"kmpviz/internal/locale"
)

// minus is what a column holds between the two keys of a negative entry.
const minus = "-"

// Columns is a table's row being typed. No entry of a quiz has two digits, so
// each digit fills a column, with or without spaces between.
type Columns struct {
	Entries []string
	At      int // the column to be filled next, or len(Entries) once the last is filled
}

// Type takes the characters that one key gives.
func (c *Columns) Type(typed string) error {
	for _, r := range input.Normalize(typed) {
		if isSeparator(r) {
			continue
		}
		if err := c.typeRune(r); err != nil {
			return err
		}
	}
	return nil
}

func (c *Columns) typeRune(r rune) error {
	if r != '-' && (r < '0' || r > '9') {
		return notNumberError(string(r))
	}
	if c.At == len(c.Entries) {
		return locale.Fail("answer.full", nil)
	}

	if r == '-' {
		c.Entries[c.At] = minus
		return nil
	}

	entry := string(r)
	if c.Entries[c.At] == minus {
		entry = minus + entry
	}
	c.Entries[c.At] = entry
	c.At++
	return nil
}

// Paste takes a whole row, in any spelling that [ParseTable] reads.
func (c *Columns) Paste(row string) error {
	values, err := ParseTable(row, len(c.Entries))
	if err != nil {
		return err
	}
	if len(values) != len(c.Entries) {
		return c.countError()
	}

	c.Entries = make([]string, len(values))
	for k, value := range values {
		c.Entries[k] = strconv.Itoa(value)
	}
	c.At = len(values)
	return nil
}

// Move goes so many columns to the right, or to the left if by is negative. It
// stops at the first column and at the last.
func (c *Columns) Move(by int) { c.At = min(max(c.At+by, 0), len(c.Entries)-1) }

// Erase empties the current column. If that is empty already, it empties the one before.
func (c *Columns) Erase() {
	if c.At == len(c.Entries) || c.Entries[c.At] == "" {
		c.Move(-1)
	}
	c.Entries[c.At] = ""
}

// Answer returns the row, or an error if some column has no number yet.
func (c *Columns) Answer() (string, error) {
	if slices.Contains(c.Entries, "") || slices.Contains(c.Entries, minus) {
		return "", c.countError()
	}
	return strings.Join(c.Entries, " "), nil
}

// countError asks for one number in each column.
func (c *Columns) countError() error {
	return locale.Fail("answer.columns", locale.Args{"n": strconv.Itoa(len(c.Entries))})
}
