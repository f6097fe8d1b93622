package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"kmpviz/internal/input"
	"kmpviz/internal/locale"
)

func rootCommand(p *program) *cobra.Command {
	cobra.EnableCommandSorting = false
	cobra.MousetrapHelpText = "" // a double click on Windows opens the player
	root := command{playCommand(p, "kmpviz [TEXT PATTERN]"), p}
	root.Version, root.SilenceErrors, root.SilenceUsage, root.SuggestionsMinimumDistance = version(), true, true, 2
	root.SetVersionTemplate("kmpviz {{.Version}}\n")
	root.Flags().Bool("version", false, root.usage("version"))

	shared, languages := root.PersistentFlags(), input.Names(locale.Languages())
	shared.String("lang", "", p.Say("flag.lang", locale.Args{"choices": strings.Join(languages, ", ")}))
	root.complete("lang", languages)
	shared.BoolVar(&p.flags.ascii, "ascii", unshowable() != nil, root.usage("ascii"))
	shared.BoolP("help", "h", false, root.usage("help"))

	root.AddCommand(playCommand(p, "play [TEXT PATTERN]"), lessonCommand(p), quizCommand(p), checkCommand(p), judgeCommand(p),
		traceCommand(p), tableCommand(p), dfaCommand(p), compareCommand(p), growthCommand(p),
		worksheetCommand(p), exportCommand(p), examplesCommand(p), completionCommand(p))
	root.SetHelpCommand(helpCommand(p))
	root.SetHelpFunc(func(c *cobra.Command, _ []string) { _, _ = fmt.Fprintln(p, help(p, c)) }) // cobra takes no error
	root.PersistentPreRun = func(c *cobra.Command, _ []string) {
		if notice := unshowable(); notice != nil && !c.Hidden { // but not while a shell completes a word
			p.tell(notice)
		}
	}
	root.SetFlagErrorFunc(flagError)
	return root.withExamples("", "lesson", "abaabaabcabaabc abaabc --convention one-based", "check abaabc 0 1 1 2 2 3",
		"compare --example worst-case", "-- -a-a-b -a-b")
}

func flagError(c *cobra.Command, err error) error {
	facts := locale.Args{"command": c.CommandPath()}
	if missing, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return about("--"+missing.GetFlag().Name, locale.Fail("usage.needs_value", facts))
	}
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		facts["value"] = invalid.GetValue()
		return about("--"+invalid.GetFlag().Name, locale.Fail("usage.bad_value", facts))
	}
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		if facts["flag"] = "--" + unknown.GetSpecifiedName(); unknown.GetSpecifiedShortnames() != "" {
			facts["flag"] = "-" + unknown.GetSpecifiedShortnames()
		}
	} else if malformed, ok := errors.AsType[*pflag.InvalidSyntaxError](err); ok {
		facts["flag"] = malformed.GetSpecifiedFlag()
	} else {
		return err
	}
	return locale.Fail("usage.unknown_flag", facts)
}

func completionCommand(p *program) *cobra.Command {
	shells := []string{"bash", "zsh", "fish", "powershell"}
	c := newCommand(p, "completion "+strings.Join(shells, "|"), func(c command, args []string) error {
		switch shell := strings.Join(args, " "); shell {
		case "bash":
			return c.Root().GenBashCompletionV2(p, true)
		case "zsh":
			return c.Root().GenZshCompletion(p)
		case "fish":
			return c.Root().GenFishCompletion(p, true)
		case "powershell":
			return c.Root().GenPowerShellCompletionWithDesc(p)
		default:
			return input.Unknown(shell, shells)
		}
	})
	c.ValidArgsFunction = cobra.FixedCompletions(shells, cobra.ShellCompDirectiveNoFileComp)
	return c.withExamples("completion bash")
}
