package cli

import (
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"kmpviz/internal/canvas"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
)

func helpCommand(p *program) *cobra.Command {
	c := newCommand(p, "help [COMMAND]", func(c command, args []string) error {
		topic, rest, _ := c.Root().Find(args) // the root takes any arguments, so this can't fail
		if len(rest) > 0 {
			return input.Unknown(rest[0], commandNames(c.Root()))
		}
		return topic.Help()
	})
	c.ValidArgsFunction = func(c *cobra.Command, _ []string, _ string) ([]string, cobra.ShellCompDirective) {
		return commandNames(c.Root()), cobra.ShellCompDirectiveNoFileComp
	}
	return c.withExamples("help trace")
}

func commandNames(root *cobra.Command) (names []string) {
	for _, c := range root.Commands() {
		if !c.Hidden {
			names = append(names, c.Name())
		}
	}
	return names
}

// help is laid out here because cobra's has English built in, and lines up
// columns by bytes.
func help(p *program, c *cobra.Command) string {
	width := min(pageWidth(), 100)
	var commands, flags [][2]string
	for _, sub := range c.Commands() {
		if !sub.Hidden {
			commands = append(commands, [2]string{sub.Name(), sub.Short})
		}
	}
	describe := func(f *pflag.Flag) {
		name, usage := "--"+f.Name, f.Usage
		if f.Shorthand != "" {
			name = "-" + f.Shorthand + ", " + name
		}
		if placeholder, rest, ok := strings.Cut(usage, " | "); ok {
			name, usage = name+" "+placeholder, rest
		}
		if f.DefValue != "" && f.DefValue != "0" && f.DefValue != "false" {
			usage = p.Say("usage.default", locale.Args{"usage": usage, "value": f.DefValue})
		}
		flags = append(flags, [2]string{name, usage})
	}
	c.LocalNonPersistentFlags().VisitAll(describe)
	c.Root().PersistentFlags().VisitAll(describe)

	c.DisableFlagsInUseLine = true
	sections := []string{canvas.Wrap(canvas.Plain, c.Short, width).String(), p.Word("usage.usage") + "\n  " + useLine(p, c)}
	sections = append(sections, p.Word("usage.examples")+"\n"+strings.ReplaceAll(c.Example, " \n", "\n"))
	if commands != nil {
		sections = append(sections, p.Word("usage.commands")+"\n"+definitions(commands, width))
	}
	return strings.Join(append(sections, p.Word("usage.flags")+"\n"+definitions(flags, width)), "\n\n")
}

// useLine names a command's arguments in the reader's language.
func useLine(p *program, c *cobra.Command) string {
	var names []string
	for _, name := range []string{"text", "pattern", "answer", "file", "name", "command"} {
		names = append(names, strings.ToUpper(name), p.Word("argument."+name))
	}
	return strings.NewReplacer(names...).Replace(c.UseLine())
}

// definitions sets terms in one column and what they mean in another.
func definitions(entries [][2]string, width int) string {
	column := 0
	for _, entry := range entries {
		column = max(column, canvas.Width(entry[0])+2)
	}
	var block canvas.Block
	for _, entry := range entries {
		meaning := canvas.Wrap(canvas.Plain, entry[1], max(width-column-2, 20))
		block = append(block, canvas.Block{canvas.Text(canvas.Plain, entry[0])}.Beside(column, meaning)...)
	}
	return block.Indent(2).String()
}
