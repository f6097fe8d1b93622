package document

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf16"
)

// WriteJSON writes a value on one line. It escapes all control and bidi codes,
// which is more than JSON requires, since the output often goes to a terminal.
func WriteJSON[T any](w io.Writer, value T) error {
	data, err := json.Marshal(value)
	if err != nil {
		return err
	}

	_, err = fmt.Fprintln(w, escapeControlCodes(string(data)))
	return err
}

// escapeControlCodes writes each control or format character as JSON's \u escapes.
func escapeControlCodes(s string) string {
	var escaped strings.Builder
	for _, r := range s {
		if !unicode.In(r, unicode.Cc, unicode.Cf) {
			escaped.WriteRune(r)
			continue
		}

		for _, unit := range utf16.AppendRune(nil, r) {
			fmt.Fprintf(&escaped, `\u%04x`, unit)
		}
	}
	return escaped.String()
}

// JSONVersion is the "version" of every command's JSON. New keys don't change it.
const JSONVersion = 1
