// Package shell writes commands for a user to copy, which run as printed.
package shell

import (
	"fmt"
	"io"
	"runtime"
	"strings"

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
