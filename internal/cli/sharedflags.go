package cli

import (
	"os"
	"slices"
	"strings"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/input"
	"kmpviz/internal/input/charset"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/words/code"
	"kmpviz/render"
)

// sharedFlags holds the flags that several commands have, as they were typed.
type sharedFlags struct {
	// What is searched.
	example    string
	textFile   string
	encoding   string
	textFormat string
	record     string
	tokens     bool

	// How it is searched.
	algorithm  string
	base       int64
	modulus    int64
	all        bool
	noOverhang bool
	ignoreCase bool

	// How the search is shown.
	convention string
	view       string
	code       string
	loop       string
	theme      string
	ascii      bool
	output     string

	marksAreChosen   bool // whether ascii comes from the user, and isn't a default
	languageIsChosen bool // likewise the language, which the locale only suggests
}

// The help of --algo depends on how many algorithms a command takes.
const (
	helpForOneAlgorithm    = "flag.algo"
	helpForAlgorithms      = "flag.algos"
	helpForAlgorithmOrRace = "flag.algo_or_race"
)

// addSearchFlags adds all the flags that describe a search.
func (c command) addSearchFlags(algoHelpID string) {
	c.addAlgorithmFlags(algoHelpID)
	c.addConventionFlag()
	c.addBoolFlag(&c.p.flags.all, "all")
	c.addNoOverhangFlag()
	c.addExampleFlag()
	c.addTextFileFlags()
	c.addCharacterFlags()
}

func (c command) addAlgorithmFlags(algoHelpID string) {
	c.addChoiceFlagWithHelp(&c.p.flags.algorithm, "algo", algoHelpID, input.Names(algo.Algorithms()))
	c.Flags().Int64Var(&c.p.flags.base, "base", 0, c.flagHelp("base"))
	c.Flags().Int64Var(&c.p.flags.modulus, "modulus", algo.DefaultModulus, c.flagHelp("modulus"))
}

func (c command) addTextFileFlags() {
	c.addStringFlag(&c.p.flags.textFile, "text-file")
	c.addEncodingFlag()
	c.addChoiceFlag(&c.p.flags.textFormat, "text-format", input.Names(input.Formats()))
	c.addStringFlag(&c.p.flags.record, "record")
}

func (c command) addEncodingFlag() {
	c.addChoiceFlag(&c.p.flags.encoding, "encoding", charset.Names())
}

func (c command) addExampleFlag() {
	c.addChoiceFlag(&c.p.flags.example, "example", examples.Names())
}

// addCharacterFlags adds the flags that say what a character is, and when two are equal.
func (c command) addCharacterFlags() {
	c.addBoolFlag(&c.p.flags.ignoreCase, "ignore-case")
	c.addTokensFlag()
}

func (c command) addTokensFlag() { c.addBoolFlag(&c.p.flags.tokens, "tokens") }

// unit returns what counts as one character of the strings.
func (f sharedFlags) unit() input.Unit {
	if f.tokens {
		return input.Tokens
	}
	return input.Characters
}

func (c command) addNoOverhangFlag() {
	c.addBoolFlag(&c.p.flags.noOverhang, "no-overhang")
}

func (c command) addConventionFlag() {
	var labels []string
	for _, convention := range algo.Conventions() {
		labels = append(labels, c.p.notation(convention).ConventionName())
	}

	help := c.p.Say("flag.convention", locale.Args{"choices": c.p.List(labels...)})
	c.Flags().StringVar(&c.p.flags.convention, "convention", "", help)
	c.setCompletions("convention", input.Names(algo.Conventions()))
}

func (c command) addViewFlag() {
	var labels, needingNoText []string
	for _, view := range render.Views() {
		labels = append(labels, c.p.viewLabel(view))
		if scene := (examples.Scene{View: view}); !scene.NeedsText() {
			needingNoText = append(needingNoText, view.String())
		}
	}

	help := c.p.Say("flag.view", locale.Args{
		"choices": c.p.List(labels...),
		"alone":   c.p.List(needingNoText...),
	})
	c.Flags().StringVar(&c.p.flags.view, "view", "", help)
	c.setCompletions("view", input.Names(render.Views()))
}

// addListingFlags adds the flags that say how a screen's code is written.
func (c command) addListingFlags() {
	c.addChoiceFlag(&c.p.flags.code, "code", input.Names(code.Languages()))
	c.addLoopFlag()
}

func (c command) addLoopFlag() { c.addChoiceFlag(&c.p.flags.loop, "loop", input.Names(code.Loops())) }

// viewLabel returns a view's name, with the title of its tab if that is another word.
func (p *program) viewLabel(view render.View) string {
	name := view.String()
	tab := p.Word("view." + name)
	if strings.EqualFold(tab, name) {
		return name
	}
	return name + " (" + tab + ")"
}

// applyOptionFlags sets those of a search's options that were given, and leaves
// the rest as they are, since an example has its own.
func (c command) applyOptionFlags(options *algo.Options) error {
	flags := c.p.flags

	hashRange := numberRange{algo.MinHashParameter, algo.MaxHashParameter}
	if err := c.checkRange("base", flags.base, hashRange); err != nil {
		return err
	}
	if err := c.checkRange("modulus", flags.modulus, hashRange); err != nil {
		return err
	}

	if c.isGiven("all") {
		options.All = flags.all
	}
	if c.isGiven("no-overhang") {
		options.NoOverhang = flags.noOverhang
	}
	if c.isGiven("base") {
		options.Base = flags.base
	}
	if c.isGiven("modulus") {
		options.Modulus = flags.modulus
	}
	return nil
}

// warnOfUnusedHashFlags prints a notice if --base or --modulus was given although
// no algorithm hashes. The player doesn't call it: there the algorithm can be changed.
func (c command) warnOfUnusedHashFlags(algorithms []algo.Algorithm) {
	hashes := func(algorithm algo.Algorithm) bool { return profile.For(algorithm).Hashes() }

	hasHashFlag := c.isGiven("base") || c.isGiven("modulus")
	if hasHashFlag && !slices.ContainsFunc(algorithms, hashes) {
		c.p.printMessage(locale.Notify("usage.idle_hash", nil))
	}
}

// readAlgorithms returns the list in --algo.
func (p *program) readAlgorithms() ([]algo.Algorithm, error) {
	algorithms, err := input.Algorithms(input.SplitList(p.flags.algorithm))
	return algorithms, errorAbout("--algo", err)
}

// readConvention returns the convention that the flag or else the environment
// names. It returns nil if neither names one, or if the name is "all".
func (p *program) readConvention() (*algo.Convention, error) {
	source := "--convention"
	name := p.flags.convention
	if name == "" {
		source = "KMPVIZ_CONVENTION"
		name = os.Getenv(source)
	}
	if name == "" || name == "all" {
		return nil, nil
	}

	convention, err := input.Convention(name)
	if err != nil {
		return nil, errorAbout(source, err)
	}
	return &convention, nil
}

func conventionOrDefault(convention *algo.Convention) algo.Convention {
	if convention == nil {
		return algo.PMT
	}
	return *convention
}
