package document

import "strings"

// SpreadsheetText keeps a spreadsheet from running a CSV field as a formula,
// by putting an apostrophe before one that would be.
func SpreadsheetText(field string) string {
	if trimmed := strings.TrimLeft(field, " "); trimmed != "" && strings.ContainsRune("=+-@＝＋－＠", []rune(trimmed)[0]) {
		return "'" + field
	}
	return field
}
