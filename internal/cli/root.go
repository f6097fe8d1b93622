package cli

import (
	"errors"
	"fmt"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"kmpviz/internal/input"
	"kmpviz/internal/locale"
)

// release is set by the linker in a release build.
var release string

// newRootCommand returns kmpviz itself, which without a command's name is play.
// With no search either, it opens the home screen.
func newRootCommand(p *program) *cobra.Command {
	cobra.EnableCommandSorting = false
	cobra.MousetrapHelpText = "" // so that a double click on Windows opens the home screen

	root := command{Command: newPlayCommand(p, "kmpviz [TEXT PATTERN]"), p: p}
	root.addVersionFlag()
	root.addGlobalFlags()
	root.setExamples(
		"",
		"lesson",
		"abaabaabcabaabc abaabc --convention one-based",
		"check abaabc 0 1 1 2 2 3",
		"compare --example worst-case",
		"-- -a-a-b -a-b",
	)

	root.AddCommand(
		newPlayCommand(p, "play [TEXT PATTERN]"),
		newLessonCommand(p),
		newQuizCommand(p),
		newCheckCommand(p),
		newCodeCommand(p),
		newJudgeCommand(p),
		newTraceCommand(p),
		newTableCommand(p),
		newDFACommand(p),
		newCompareCommand(p),
		newGrowthCommand(p),
		newWorksheetCommand(p),
		newExportCommand(p),
		newExamplesCommand(p),
		newCompletionCommand(p),
	)

	// Cobra's own help and errors are in English only.
	root.SetHelpCommand(newHelpCommand(p))
	root.SetHelpFunc(func(cmd *cobra.Command, _ []string) {
		_, _ = fmt.Fprintln(p.stdout, helpPage(p, cmd)) // cobra takes no error from here
	})
	root.SetFlagErrorFunc(translateFlagError)
	root.SilenceErrors = true
	root.SilenceUsage = true
	root.SuggestionsMinimumDistance = 2

	root.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error {
		// The only hidden command is the one that a shell runs to complete a word.
		if notice := charsetNotice(); notice != nil && !cmd.Hidden {
			p.printMessage(notice)
		}
		return p.flags.chooseMarks(cmd.Flags().Changed("ascii"))
	}
	return root.Command
}

func (c command) addVersionFlag() {
	c.Version = version()
	c.SetVersionTemplate("kmpviz {{.Version}}\n")
	c.Flags().Bool("version", false, c.flagHelp("version"))
}

// addGlobalFlags adds the flags that every command has.
func (c command) addGlobalFlags() {
	flags := c.PersistentFlags()

	// The value of --lang is not kept, since chooseLanguage has read it already.
	languages := input.Names(locale.Languages())
	flags.String("lang", "", c.p.Say("flag.lang", locale.Args{"choices": strings.Join(languages, ", ")}))
	c.setCompletions("lang", languages)

	flags.BoolVar(&c.p.flags.ascii, "ascii", !terminalTakesUTF8(), c.flagHelp("ascii"))
	flags.BoolP("help", "h", false, c.flagHelp("help"))
}

// version returns a release's name, or else what Go recorded of the source.
func version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return strings.Trim(info.Main.Version, "()")
	}
	return "devel"
}

// translateFlagError turns a complaint of the flag parser into one of our messages.
func translateFlagError(cmd *cobra.Command, err error) error {
	path := cmd.CommandPath()
	unknownFlag := func(typed string) error {
		return locale.Fail("usage.unknown_flag", locale.Args{"command": path, "flag": typed})
	}

	if missing, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		problem := locale.Fail("usage.needs_value", locale.Args{"command": path})
		return errorAbout("--"+missing.GetFlag().Name, problem)
	}
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		problem := locale.Fail("usage.bad_value", locale.Args{"command": path, "value": invalid.GetValue()})
		return errorAbout("--"+invalid.GetFlag().Name, problem)
	}

	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		if letters := unknown.GetSpecifiedShortnames(); letters != "" {
			return unknownFlag("-" + letters)
		}
		return unknownFlag("--" + unknown.GetSpecifiedName())
	}
	if malformed, ok := errors.AsType[*pflag.InvalidSyntaxError](err); ok {
		return unknownFlag(malformed.GetSpecifiedFlag())
	}
	return err
}
