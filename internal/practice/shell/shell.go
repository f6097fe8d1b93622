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

// EndWithCommand ends a document with a heading and the command that opens a scene. The
// document out must write to w. The command goes straight to w, because the
// document would wrap it, and then it could not be copied.
func EndWithCommand(w io.Writer, out document.Writer, heading string, scene examples.Scene, tag language.Tag) error {
	out.Heading(heading)
	if err := out.Close(); err != nil {
		return err
	}

	_, err := fmt.Fprintln(w, playCommand(scene, tag))
	return err
}

// playCommand returns the command that opens a scene in the player, in a language.
func playCommand(scene examples.Scene, tag language.Tag) string {
	args := []string{scene.Pattern.String()}
	if scene.NeedsText() {
		args = []string{scene.Text.String(), scene.Pattern.String()}
	}
	flags := playFlags(scene, tag)

	if !strings.ContainsFunc(strings.Join(args, ""), needsQuotes) {
		return "kmpviz play " + strings.Join(args, " ") + " " + flags
	}

	quote := quoteForPOSIX
	if runtime.GOOS == "windows" {
		quote = quoteForWindows
	}

	// An argument may look like a flag, so the arguments come last, after "--".
	command := "kmpviz play " + flags + " --"
	for _, arg := range args {
		command += " " + quote(arg)
	}
	return command
}

func playFlags(scene examples.Scene, tag language.Tag) string {
	flags := "--view " + scene.View.String()
	if scene.View != render.DFA {
		flags += " --algo " + scene.Options.Algorithm.String()
	}
	if scene.Options.All && scene.NeedsText() {
		flags += " --all"
	}

	flags += fmt.Sprintf(" --convention %s --step %d", scene.Convention, scene.Step)
	if tag != language.English {
		flags += " --lang " + tag.String()
	}
	return flags
}
