package cli

import (
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"kmpviz/internal/canvas"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
)

// maxHelpColumns keeps the help's lines readable on a wide terminal.
const maxHelpColumns = 100

// helpCommand prints the help of another command.
type helpCommand struct{ command }

func newHelpCommand(p *program) *cobra.Command {
	c := helpCommand{newCommand(p, "help [COMMAND]")}
	c.ValidArgsFunction = func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
		return commandNames(c.Root()), cobra.ShellCompDirectiveNoFileComp
	}
	c.setExamples("help trace")
	return c.withAction(c.run)
}

func (c helpCommand) run(args []string) error {
	topic, unknown, _ := c.Root().Find(args) // the root takes any arguments, so this can't fail
	if len(unknown) > 0 {
		return input.UnknownName(unknown[0], commandNames(c.Root()))
	}
	return topic.Help()
}

func commandNames(root *cobra.Command) []string {
	var names []string
	for _, entry := range commandDefinitions(root) {
		names = append(names, entry.term)
	}
	return names
}

// helpPage lays out a command's help. Cobra's own layout has English built in,
// and lines up its columns by bytes.
func helpPage(p *program, cmd *cobra.Command) string {
	width := min(p.stdout.width(), maxHelpColumns)

	sections := []string{
		canvas.Wrap(canvas.Plain, cmd.Short, width).String(),
		p.Word("usage.usage") + "\n  " + usageLine(p, cmd),
		p.Word("usage.examples") + "\n" + cmd.Example,
	}
	if commands := commandDefinitions(cmd); len(commands) > 0 {
		sections = append(sections, p.Word("usage.commands")+"\n"+layOutDefinitions(commands, width))
	}
	sections = append(sections, p.Word("usage.flags")+"\n"+layOutDefinitions(flagDefinitions(p, cmd), width))

	return strings.Join(sections, "\n\n")
}

// usageLine names a command's arguments, such as PATTERN, in the reader's language.
func usageLine(p *program, cmd *cobra.Command) string {
	var replacements []string
	for _, name := range []string{"text", "pattern", "answer", "file", "name", "command"} {
		replacements = append(replacements, strings.ToUpper(name), p.Word("argument."+name))
	}
	return strings.NewReplacer(replacements...).Replace(cmd.UseLine())
}

// A definition is one entry in a list of commands, flags or examples.
type definition struct{ term, meaning string }

func commandDefinitions(parent *cobra.Command) []definition {
	var entries []definition
	for _, cmd := range parent.Commands() {
		if !cmd.Hidden {
			entries = append(entries, definition{term: cmd.Name(), meaning: cmd.Short})
		}
	}
	return entries
}

// flagDefinitions lists a command's own flags, and then those that every command has.
func flagDefinitions(p *program, cmd *cobra.Command) []definition {
	var entries []definition
	add := func(flag *pflag.Flag) { entries = append(entries, defineFlag(p, flag)) }

	cmd.LocalNonPersistentFlags().VisitAll(add)
	cmd.Root().PersistentFlags().VisitAll(add)
	return entries
}

func defineFlag(p *program, flag *pflag.Flag) definition {
	entry := definition{term: "--" + flag.Name, meaning: flag.Usage}
	if flag.Shorthand != "" {
		entry.term = "-" + flag.Shorthand + ", " + entry.term
	}

	// The message of a flag that takes a value names it first: "N | the step to show".
	if valueName, meaning, takesValue := strings.Cut(flag.Usage, " | "); takesValue {
		entry.term += " " + valueName
		entry.meaning = meaning
	}

	hasDefault := flag.DefValue != "" && flag.DefValue != "0" && flag.DefValue != "false"
	if hasDefault {
		entry.meaning = p.Say("usage.default", locale.Args{"usage": entry.meaning, "value": flag.DefValue})
	}
	return entry
}

// layOutDefinitions sets the terms in one column, and their meanings in another.
func layOutDefinitions(entries []definition, width int) string {
	const (
		indent          = 2
		gap             = 2
		minMeaningWidth = 20
	)

	termWidth := 0
	for _, entry := range entries {
		termWidth = max(termWidth, canvas.Width(entry.term)+gap)
	}
	meaningWidth := max(width-indent-termWidth, minMeaningWidth)

	var list canvas.Block
	for _, entry := range entries {
		term := canvas.Block{canvas.Text(canvas.Plain, entry.term)}
		meaning := canvas.Wrap(canvas.Plain, entry.meaning, meaningWidth)
		list = append(list, term.Beside(termWidth, meaning)...)
	}
	return list.Indent(indent).String()
}
