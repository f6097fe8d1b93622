package cli

import (
	"cmp"
	"math"
	"os"
	"slices"

	"github.com/spf13/cobra"
	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/report"
	"kmpviz/internal/report/document"
	"kmpviz/render"
)

// searchCommand returns a command that prints something about a search.
func searchCommand(p *program, use, algoUsage string, write func(*program, examples.Scene, render.Format) error, formats ...render.Format) command {
	var format func() (render.Format, error)
	c := newCommand(p, use, func(c command, args []string) error {
		chosen, err := format()
		if err != nil {
			return err
		}
		lesson, err := c.lesson(args)
		if err != nil {
			return err
		}
		scene := lesson.Scenes[0]
		c.tellIfNothingHashes(append(scene.Runners, scene.Options.Algorithm))
		return write(p, scene, chosen)
	})
	format = formatFlag(c, formats...)
	c.searchFlags(algoUsage)
	return c
}

func traceCommand(p *program) *cobra.Command {
	return searchCommand(p, "trace TEXT PATTERN", "algo", trace, render.Text, render.Markdown, render.LaTeX, render.JSONLines).
		withExamples("trace abaabaabcabaabc abaabc", "trace --example overlap --algo naive --format markdown")
}

func trace(p *program, scene examples.Scene, format render.Format) error {
	if p.flags.algorithm != "" && len(scene.Runners) > 1 {
		return about("--algo", locale.Fail("usage.one_algorithm", nil))
	}
	defer p.tellNearMiss(scene.Text, scene.Pattern)
	d := p.document(format, *scene.Convention)
	d.Progress = p.meter.start(p.Word("progress.searching"))
	if format == render.Text {
		return report.Trace{Search: scene.Search(), Progress: d.Progress}.Write(p.ctx, p.textWriter(), p.notation(d.Convention), d.Width)
	}
	return d.Trace(p.ctx, p, scene.Search())
}

// textWriter writes to standard output, in colour if that is a terminal.
func (p *program) textWriter() document.Writer {
	if palette := canvas.PaletteOf(os.Environ()); canDraw(os.Stdout) && palette != canvas.NoColours {
		return document.NewTerminal(p, pageWidth(), palette)
	}
	return document.NewText(p, pageWidth())
}

func compareCommand(p *program) *cobra.Command {
	return searchCommand(p, "compare TEXT PATTERN", "algos", compare, render.Text, render.Markdown, render.CSV, render.JSON).
		withExamples("compare abaabaabcabaabc abaabc", "compare --example dna --algo naive,kmp --format csv")
}

// usualRunners never grows, since scripts count on its rows.
var usualRunners = []algo.Algorithm{algo.Naive, algo.KMP, algo.KMPNextval, algo.DFA, algo.BoyerMoore, algo.Sunday}

func compare(p *program, scene examples.Scene, format render.Format) error {
	if scene.Runners == nil {
		if scene.Runners = usualRunners; !slices.Contains(usualRunners, scene.Options.Algorithm) { // an example's own
			scene.Runners = append(slices.Clone(usualRunners), scene.Options.Algorithm)
		}
	}
	defer p.tellNearMiss(scene.Text, scene.Pattern)
	d := p.document(format, *scene.Convention)
	d.Progress = p.meter.start(p.Word("progress.searching"))
	return d.Comparison(p.ctx, p, scene.Race()...)
}

func tableCommand(p *program) *cobra.Command {
	var format func() (render.Format, error)
	var working bool
	c := newCommand(p, "table PATTERN", func(c command, args []string) error {
		chosen, formatErr := format()
		convention, conventionErr := p.namedConvention()
		pattern, err := c.lonePattern(args)
		if err = cmp.Or(formatErr, conventionErr, err); err != nil {
			return err
		}
		var conventions []algo.Convention
		if convention != nil {
			conventions = append(conventions, *convention)
		}
		if working {
			return writeWorking(p, chosen, pattern, conventions)
		}
		return p.document(chosen, algo.PMT).Tables(p, pattern, conventions...)
	})
	format = formatFlag(c, render.Text, render.Markdown, render.LaTeX, render.JSON)
	c.conventionFlag()
	c.boolFlag(&working, "working")
	c.ignoreCaseFlag()
	c.exampleFlag()
	return c.withExamples("table abaabc", "table abaabc --convention one-based --format latex", "table abaabc --working --convention pmt")
}

func writeWorking(p *program, format render.Format, pattern *algo.Pattern, conventions []algo.Convention) error {
	n := p.notation(algo.PMT)
	switch {
	case pattern.Len() > report.LongestWorked:
		return about("--working", locale.Fail("usage.working_too_long", locale.Args{"most": locale.Grouped(report.LongestWorked)}))
	case format == render.Text:
		return report.Working(document.NewText(p, pageWidth()), n, pattern, conventions, pageWidth())
	case format == render.Markdown: // whose cells wrap by themselves
		return report.Working(document.NewMarkdown(p), n, pattern, conventions, math.MaxInt)
	case format == render.LaTeX:
		out := document.NewLaTeX(p, p.Language != language.English || document.IsChinese(pattern.String()))
		return report.Working(out, n, pattern, conventions, document.LaTeXPage)
	default:
		return about("--working", locale.Fail("usage.working_json", nil))
	}
}

func dfaCommand(p *program) *cobra.Command {
	var format func() (render.Format, error)
	c := newCommand(p, "dfa PATTERN", func(c command, args []string) error {
		chosen, formatErr := format()
		pattern, err := c.lonePattern(args)
		if err = cmp.Or(formatErr, err); err != nil {
			return err
		}
		return p.document(chosen, algo.PMT).Automaton(p, pattern)
	})
	format = formatFlag(c, render.Text, render.Markdown, render.LaTeX, render.JSON, render.Dot)
	c.ignoreCaseFlag()
	c.exampleFlag()
	return c.withExamples("dfa ABABAC", "dfa ABABAC --format dot")
}
