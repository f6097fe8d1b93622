// Package shell writes commands for a user to copy, which run as printed.
package shell

import (
	"fmt"
	"io"
	"runtime"
	"strings"
	"unicode"
	"unicode/utf16"

	"golang.org/x/text/language"

	"kmpviz/examples"
	"kmpviz/internal/report/document"
	"kmpviz/render"
)

// Offer ends out, a document on w, with a heading and the command that opens a
// scene. That is never wrapped, so that it can be copied.
func Offer(w io.Writer, out document.Writer, heading string, scene examples.Scene, tag language.Tag) error {
	out.Heading(heading)
	if err := out.Close(); err != nil {
		return err
	}
	_, err := fmt.Fprintln(w, Play(scene, tag))
	return err
}

// Play returns the command that opens a scene in the player, in a language.
func Play(scene examples.Scene, tag language.Tag) string {
	quote, strs := posix, []string{scene.Pattern.String()}
	if runtime.GOOS == "windows" {
		quote = windows
	}
	if scene.NeedsText() {
		strs = []string{scene.Text.String(), strs[0]}
	}
	flags := fmt.Sprintf("--view %s --algo %s", scene.View, scene.Options.Algorithm)
	if scene.View == render.DFA {
		flags = "--view dfa"
	}
	if scene.Options.All && scene.NeedsText() {
		flags += " --all"
	}
	flags += fmt.Sprintf(" --convention %s --step %d", scene.Convention, scene.Step)
	if tag != language.English {
		flags += " --lang " + tag.String()
	}
	if !strings.ContainsFunc(strings.Join(strs, ""), needsQuotes) {
		return "kmpviz play " + strings.Join(strs, " ") + " " + flags
	}
	command := "kmpviz play " + flags + " --" // a string may look like a flag
	for _, s := range strs {
		command += " " + quote(s)
	}
	return command
}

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
