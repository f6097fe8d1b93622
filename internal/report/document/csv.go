package document

import (
	"strings"
	"unicode/utf8"
)

// formulaSigns begin a formula in a spreadsheet. The last four are the full-width forms.
const formulaSigns = "=+-@＝＋－＠"

// SpreadsheetText keeps a spreadsheet from running a CSV field as a formula. It
// puts an apostrophe before a field that would be taken for one.
func SpreadsheetText(field string) string {
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(field, " "))
	if strings.ContainsRune(formulaSigns, first) {
		return "'" + field
	}
	return field
}
