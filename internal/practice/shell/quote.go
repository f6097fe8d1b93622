package shell

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf16"
)

func needsQuotes(r rune) bool { return !unicode.In(r, unicode.Lu, unicode.Ll, unicode.Han, unicode.Nd) }

// needsEscape reports a character that a terminal would act on, or not give back if copied.
func needsEscape(r rune) bool {
	return !unicode.IsPrint(r) || unicode.Is(unicode.Other_Default_Ignorable_Code_Point, r)
}

// posix quotes for sh, bash, zsh and fish.
func posix(s string) string {
	if !strings.ContainsFunc(s, needsEscape) {
		return "'" + strings.NewReplacer(`'`, `'\''`, `\`, `'\\'`).Replace(s) + "'"
	}
	if body, ok := strings.CutSuffix(s, "\n"); ok {
		s = body + "\r" // a shell drops a last line feed, and kmpviz reads the two alike
	}
	var format strings.Builder
	for _, b := range []byte(s) {
		if b < unicode.MaxASCII && !needsQuotes(rune(b)) {
			format.WriteByte(b)
		} else {
			fmt.Fprintf(&format, `\%03o`, b)
		}
	}
	return `"$(printf '` + format.String() + `')"`
}

// windows quotes for PowerShell, and for cmd too where nothing has to be escaped.
func windows(s string) string {
	var quoted strings.Builder
	for _, r := range s {
		switch {
		case needsEscape(r):
			for _, unit := range utf16.AppendRune(nil, r) {
				fmt.Fprintf(&quoted, "$([char]%d)", unit)
			}
		case strings.ContainsRune("`$\"“”„", r):
			quoted.WriteString("`" + string(r))
		default:
			quoted.WriteRune(r)
		}
	}
	return `"` + quoted.String() + `"`
}
