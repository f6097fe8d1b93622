package cli

import (
	"cmp"

	"github.com/spf13/cobra"

	"kmpviz/algo"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
	"kmpviz/internal/report/growth"
	"kmpviz/render"
)

type growthFlags struct {
	format       func() (render.Format, error)
	n, m, points func() (int64, error)
	source       string
	seed         uint64
}

func growthCommand(p *program) *cobra.Command {
	f := growthFlags{source: growth.Worst.String()}
	c := newCommand(p, "growth [PATTERN]", func(c command, args []string) error {
		format, err := f.format()
		if err != nil {
			return err
		}
		study, err := c.study(args, f)
		if err != nil {
			return err
		}
		c.tellIfNothingHashes(study.Algorithms)
		if study.IsFile {
			defer p.tellNearMiss(study.Text, study.Pattern)
		}
		study.Progress = p.meter.start(p.Word("progress.searching"))
		switch err := study.Measure(p.ctx); {
		case err != nil:
			return err
		case format == render.CSV:
			return study.WriteCSV(p, p.notation(algo.PMT))
		case format == render.JSON:
			return study.WriteJSON(p)
		default:
			return study.WriteText(p, p.notation(algo.PMT), pageWidth())
		}
	})
	f.format = formatFlag(c, render.Text, render.CSV, render.JSON)
	c.choiceFlag(&f.source, "source", "source", input.Names(growth.Sources()))
	f.n, f.m, f.points = c.numberFlag("length", 10_000, 1, input.MaxTextBytes), c.numberFlag("pattern-length", 10, 1, algo.MaxPatternLen), c.numberFlag("points", 10, 1, 1000)
	c.Flags().Uint64Var(&f.seed, "seed", 1, c.usage("seed"))
	c.algorithmFlag("algos")
	c.boolFlag(&p.flags.noOverhang, "no-overhang")
	c.textFlags()
	return c.withExamples("growth", "growth --source near-miss", "growth --source dna --algo naive,kmp,boyer-moore", "growth --source binary --seed 3 --format csv")
}

func (c command) study(args []string, f growthFlags) (*growth.Study, error) {
	p := c.p
	n, nErr := f.n()
	m, mErr := f.m()
	points, pointsErr := f.points()
	source, err := chooseAmong("--source", f.source, growth.Sources())
	study := &growth.Study{Source: source.String(), Algorithms: []algo.Algorithm{algo.Naive, algo.KMP}, Points: int(points)}
	if c.Flags().Changed("algo") && err == nil {
		study.Algorithms, err = p.algorithms()
	}
	switch err = cmp.Or(nErr, mErr, pointsErr, err, c.applyOptionFlags(&study.Options), p.flags.idleFileFlag()); {
	case err != nil:
		return nil, err
	case p.flags.textFile != "" && c.Flags().Changed("source"):
		return nil, locale.Fail("usage.source_or_file", nil)
	case p.flags.textFile != "" && len(args) != 1:
		return nil, c.miscounted(args, "usage.pattern_with_file")
	case len(args) > 1:
		return nil, c.miscounted(args, "usage.pattern")
	}
	pattern := source.Pattern(f.seed, int(m))
	if len(args) == 1 {
		pattern = args[0]
	}
	if study.Pattern, err = p.pattern(pattern); err != nil {
		return nil, err
	}
	if err := input.InRange(n, 1, int64(input.MaxTextBytes/source.CharBytes(study.Pattern))); err != nil {
		return nil, about("--length", err)
	}
	if p.flags.textFile == "" {
		p.meter.start(p.Word("progress.reading"))
		study.Text = algo.NewText(source.Text(f.seed, int(n), study.Pattern))
		return study, nil
	}
	study.Source, study.IsFile = p.flags.textFile, true
	if study.Text, _, err = p.readText(study.Pattern); err == nil && c.Flags().Changed("length") {
		study.Text = study.Text.Slice(0, min(int(n), study.Text.Len()))
	}
	return study, err
}
