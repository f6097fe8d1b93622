package cli

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/input"
	"kmpviz/internal/input/charset"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay/profile"
	"kmpviz/render"
)

// flags holds the flags that several commands share, as they were typed.
type flags struct {
	textFile, encoding, example string
	textFormat, record          string
	ignoreCase                  bool
	algorithm, convention, view string
	all, noOverhang, ascii      bool
	base, modulus               int64
}

// A command is a cobra command whose help comes from the catalogue.
type command struct {
	*cobra.Command
	p *program
}

func newCommand(p *program, use string, run func(c command, args []string) error) command {
	name, _, _ := strings.Cut(use, " ")
	c := command{&cobra.Command{Use: use, Short: p.Word("command." + name), Args: cobra.ArbitraryArgs, ValidArgsFunction: cobra.NoFileCompletions}, p}
	c.RunE = func(_ *cobra.Command, args []string) error { return run(c, args) }
	c.Flags().SortFlags = false
	return c
}

func (c command) withExamples(lines ...string) *cobra.Command {
	c.Example = "  kmpviz " + strings.Join(lines, "\n  kmpviz ")
	return c.Command
}

func (c command) usage(name string) string { return c.p.Word("flag." + name) }

func (c command) boolFlag(value *bool, name string) {
	c.Flags().BoolVar(value, name, false, c.usage(name))
}

// choiceFlag adds a flag whose choices the help lists and the shell completes.
func (c command) choiceFlag(value *string, name, usage string, choices []string) {
	c.Flags().StringVar(value, name, *value, c.p.Say("flag."+usage, locale.Args{"choices": strings.Join(choices, ", ")}))
	c.complete(name, choices)
}

// complete also serves a list of choices with commas between them.
func (c command) complete(name string, choices []string) {
	err := c.RegisterFlagCompletionFunc(name, func(_ *cobra.Command, _ []string, typed string) (offers []string, _ cobra.ShellCompDirective) {
		for _, choice := range choices {
			offers = append(offers, typed[:strings.LastIndex(typed, ",")+1]+choice)
		}
		return offers, cobra.ShellCompDirectiveNoFileComp
	})
	if err != nil {
		panic(err) // the flag was added twice or not at all
	}
}

// formatFlag adds --format, whose default is the first of the formats.
func formatFlag[F fmt.Stringer](c command, formats ...F) func() (F, error) {
	name := formats[0].String()
	c.choiceFlag(&name, "format", "format", input.Names(formats))
	return func() (F, error) { return chooseAmong("--format", name, formats) }
}

func (c command) exampleFlag() {
	c.choiceFlag(&c.p.flags.example, "example", "example", examples.Names())
}

func (c command) conventionFlag() {
	var labelled []string
	for _, convention := range algo.Conventions() {
		labelled = append(labelled, c.p.notation(convention).ConventionName())
	}
	c.Flags().StringVar(&c.p.flags.convention, "convention", "", c.p.Say("flag.convention", locale.Args{"choices": c.p.List(labelled...)}))
	c.complete("convention", input.Names(algo.Conventions()))
}

func (c command) encodingFlag() {
	c.choiceFlag(&c.p.flags.encoding, "encoding", "encoding", charset.Names())
}

func (c command) textFlags() {
	c.Flags().StringVar(&c.p.flags.textFile, "text-file", "", c.usage("text-file"))
	c.encodingFlag()
	c.choiceFlag(&c.p.flags.textFormat, "text-format", "text-format", input.Names(input.Formats()))
	c.Flags().StringVar(&c.p.flags.record, "record", "", c.usage("record"))
	c.ignoreCaseFlag()
}

func (c command) ignoreCaseFlag() { c.boolFlag(&c.p.flags.ignoreCase, "ignore-case") }

func (c command) algorithmFlag(usage string) {
	c.choiceFlag(&c.p.flags.algorithm, "algo", usage, input.Names(algo.Algorithms()))
	c.Flags().Int64Var(&c.p.flags.base, "base", 0, c.usage("base"))
	c.Flags().Int64Var(&c.p.flags.modulus, "modulus", algo.DefaultModulus, c.usage("modulus"))
}

// applyOptionFlags sets those of a search's options that were given.
func (c command) applyOptionFlags(options *algo.Options) error {
	f, given := c.p.flags, c.Flags().Changed
	if given("all") {
		options.All = f.all
	}
	if given("no-overhang") {
		options.NoOverhang = f.noOverhang
	}
	if given("base") {
		options.Base = f.base
	}
	if given("modulus") {
		options.Modulus = f.modulus
	}
	return cmp.Or(c.inRange("base", f.base, algo.MinHashParameter, algo.MaxHashParameter), c.inRange("modulus", f.modulus, algo.MinHashParameter, algo.MaxHashParameter))
}

// tellIfNothingHashes is for a command that can't change its algorithm later.
func (c command) tellIfNothingHashes(algorithms []algo.Algorithm) {
	if (c.Flags().Changed("base") || c.Flags().Changed("modulus")) && !slices.ContainsFunc(algorithms, func(a algo.Algorithm) bool { return profile.For(a).Hashes() }) {
		c.p.tell(locale.Notify("usage.idle_hash", nil))
	}
}

// searchFlags adds all that chooses a search. usage is that of --algo.
func (c command) searchFlags(usage string) {
	c.algorithmFlag(usage)
	c.conventionFlag()
	c.boolFlag(&c.p.flags.all, "all")
	c.boolFlag(&c.p.flags.noOverhang, "no-overhang")
	c.exampleFlag()
	c.textFlags()
}

func (c command) viewFlag() {
	var labelled, alone []string
	for _, view := range render.Views() {
		label := view.String()
		if tab := c.p.Word("view." + label); !strings.EqualFold(tab, label) {
			label += " (" + tab + ")"
		}
		if labelled = append(labelled, label); !(examples.Scene{View: view}).NeedsText() {
			alone = append(alone, view.String())
		}
	}
	c.Flags().StringVar(&c.p.flags.view, "view", "", c.p.Say("flag.view", locale.Args{"choices": c.p.List(labelled...), "alone": c.p.List(alone...)}))
	c.complete("view", input.Names(render.Views()))
}

// numberFlag adds a whole number, which the returned function checks.
func (c command) numberFlag(name string, usual, least, most int64) func() (int64, error) {
	value := c.Flags().Int64(name, usual, c.usage(name))
	return func() (int64, error) { return *value, c.inRange(name, *value, least, most) }
}

// inRange checks a flag's value, if it was given.
func (c command) inRange(name string, value, least, most int64) error {
	if !c.Flags().Changed(name) {
		return nil
	}
	return about("--"+name, input.InRange(value, least, most))
}

// seedFlag adds --seed. Without it, the seed is a new one, short enough to note.
func (c command) seedFlag() func() uint64 {
	seed := c.Flags().Uint64("seed", 0, c.usage("seed"))
	return func() uint64 {
		if c.Flags().Changed("seed") {
			return *seed
		}
		return rand.Uint64N(100_000)
	}
}

// about says which flag or variable an error is about.
func about(source string, err error) error {
	if err == nil {
		return nil
	}
	return input.About(source, err)
}

func choose[C fmt.Stringer](source, name string, parse func(string) (C, bool), all []C) (C, error) {
	choice, err := input.Choice(name, parse, all)
	return choice, about(source, err)
}

func chooseAmong[C fmt.Stringer](source, name string, all []C) (C, error) {
	choice, err := input.Among(name, all)
	return choice, about(source, err)
}

// namedConvention returns the convention of the flag or the environment, or
// nil if there is none or it is "all".
func (p *program) namedConvention() (*algo.Convention, error) {
	source, name := "--convention", p.flags.convention
	if name == "" {
		source, name = "KMPVIZ_CONVENTION", os.Getenv("KMPVIZ_CONVENTION")
	}
	if name == "" || name == "all" {
		return nil, nil
	}
	convention, err := input.Convention(name)
	return &convention, about(source, err)
}

func orUsual(convention *algo.Convention) algo.Convention {
	if convention == nil {
		return algo.PMT
	}
	return *convention
}
