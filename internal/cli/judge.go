package cli

import (
	"cmp"
	"runtime"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"kmpviz/internal/input"
	"kmpviz/internal/judge"
	"kmpviz/internal/judge/cases"
	"kmpviz/internal/judge/explain"
	"kmpviz/internal/judge/output"
	"kmpviz/internal/judge/process"
	"kmpviz/internal/locale"
	"kmpviz/render"
)

// The range of --timeout.
const (
	leastTimeout = 10 * time.Millisecond
	mostTimeout  = time.Hour
)

type judgeFlags struct {
	template, expect, timeout string
	seed                      uint64
	n, m                      func() (int64, error)
}

func judgeCommand(p *program) *cobra.Command {
	f := judgeFlags{expect: output.Auto.String()}
	var format func() (render.Format, error)
	c := newCommand(p, "judge -- COMMAND...", func(c command, args []string) error {
		if len(args) == 0 || args[0] == "" {
			return locale.Fail("usage.program", locale.Args{"command": c.CommandPath()})
		}
		chosen, formatErr := format()
		convention, conventionErr := p.namedConvention()
		request, err := f.request()
		if err = cmp.Or(formatErr, conventionErr, err); err != nil {
			return err
		}
		c.tellMisplacedFlag(args[1:])
		report := explain.Report{Template: request.Template, Seed: request.Seed, Reader: p.notation(orUsual(convention))}
		request.Program, request.Progress = process.Command(args), p.stageMeter()
		if report.Verdict, err = judge.Judge(p.ctx, request); report.LeftChildren {
			p.tell(locale.Notify("judge.children", nil))
		}
		if err != nil {
			return explain.Refusal(report.Reader, args, request.Template, err)
		}
		return p.writeVerdict(report, chosen)
	})
	c.ValidArgsFunction = nil // a file may be named
	c.Flags().StringVar(&f.template, "input", string(cases.Usual), c.p.Say("flag.input", locale.Args{"fields": cases.Fields}))
	c.choiceFlag(&f.expect, "expect", "expect", input.Names(output.Expects()))
	c.Flags().StringVar(&f.timeout, "timeout", "2s", c.usage("timeout"))
	f.n, f.m = c.numberFlag("max-n", cases.MostLimit, cases.LeastLimit, cases.MostLimit), c.numberFlag("max-m", 0, cases.LeastLimit, cases.MostLimit)
	c.Flags().Uint64Var(&f.seed, "seed", 1, c.usage("seed"))
	c.conventionFlag()
	format = formatFlag(c, render.Text, render.JSON)
	return c.withExamples("judge -- python3 kmp.py", `judge --input '{m}\n{pattern}\n{n}\n{text}\n' -- ./a.out`)
}

// tellMisplacedFlag is for one of ours that was added at the line's end.
func (c command) tellMisplacedFlag(arguments []string) {
	for _, argument := range arguments {
		if name, _, _ := cutFlag(argument); c.Flag(name) != nil {
			c.p.tell(locale.Notify("usage.after_dashes", locale.Args{"flag": "--" + name}))
			return
		}
	}
}

func (f judgeFlags) request() (judge.Request, error) {
	template, templateErr := cases.ParseTemplate(f.template)
	expect, expectErr := chooseAmong("--expect", f.expect, output.Expects())
	timeout, timeoutErr := parseTimeout(f.timeout)
	n, nErr := f.n()
	m, mErr := f.m()
	if templateErr == nil && expect.NeedsText() && !template.HasText() {
		templateErr = locale.Fail("template.no_text", locale.Args{"field": "{text}", "expect": expect.String()})
	}
	return judge.Request{
		Template: template, Expect: expect, Timeout: timeout, Seed: f.seed, Limits: cases.Limits{N: int(n), M: int(m)}, Workers: runtime.GOMAXPROCS(0),
	}, cmp.Or(about("--input", templateErr), expectErr, about("--timeout", timeoutErr), nErr, mErr)
}

// parseTimeout takes a bare number for seconds.
func parseTimeout(typed string) (time.Duration, error) {
	if _, err := strconv.ParseFloat(typed, 64); err == nil {
		typed += "s"
	}
	timeout, err := time.ParseDuration(typed)
	if err != nil || timeout < leastTimeout || timeout > mostTimeout {
		return 0, locale.Fail("usage.range", locale.Args{"least": "10ms", "most": "1h"})
	}
	return timeout, nil
}

func (p *program) stageMeter() func(judge.Stage, float64) {
	report := p.meter.start(p.Word("progress." + judge.Trying.String()))
	if report == nil {
		return nil
	}
	return func(stage judge.Stage, share float64) {
		p.meter.rename(p.Word("progress." + stage.String()))
		report(share)
	}
}

func (p *program) writeVerdict(report explain.Report, format render.Format) (err error) {
	if format == render.JSON {
		err = report.WriteJSON(p)
	} else {
		err = report.WriteText(p, p.textWriter())
	}
	if report.Failure != nil {
		return cmp.Or(err, errWrongAnswer)
	}
	return err
}
