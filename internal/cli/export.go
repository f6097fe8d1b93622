package cli

import (
	"cmp"
	"fmt"
	"math"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"kmpviz/internal/export"
	"kmpviz/internal/locale"
	"kmpviz/render"
)

// mostFrames keeps a page to a few megabytes, and a recording to about half an hour.
const mostFrames = 2000

// A medium is what export writes.
type medium uint8

const (
	svg medium = iota
	html
	cast
)

func (m medium) String() string { return [...]string{"svg", "html", "cast"}[m] }

type exportFlags struct {
	format                func() (medium, error)
	step, from, to, speed func() (int64, error)
	size, output          string
	why                   bool
}

func (p *program) exportCommand() *cobra.Command {
	var f exportFlags
	media := []medium{svg, html, cast}
	c := p.newCommand("export TEXT PATTERN", func(c command, args []string) error {
		format, err := f.format()
		if ending := filepath.Ext(f.output); ending != "" && !c.Flags().Changed("format") {
			format, err = chooseAmong(f.output, ending[1:], media)
		}
		if err != nil {
			return err
		}
		film, err := c.film(args, f, format)
		if err != nil {
			return err
		}
		return p.writeFilm(film, format, f.output)
	})
	f.format = formatFlag(c, media...)
	c.Flags().StringVarP(&f.output, "output", "o", "", c.usage("output"))
	c.viewFlag()
	f.step, f.from, f.to = c.numberFlag("step", 0, 0, math.MaxInt64), c.numberFlag("from", 0, 0, math.MaxInt64), c.numberFlag("to", 0, 0, math.MaxInt64)
	f.speed = c.numberFlag("speed", 1, 1, 60)
	c.Flags().StringVar(&f.size, "size", "80x24", c.usage("size"))
	c.boolFlag(&f.why, "why")
	c.searchFlags("algo_or_race")
	return c.withExamples("export abaabaabcabaabc abaabc --step 8 -o shift.svg", "export --example automaton --view dfa -o dfa.html",
		"export --example worst-case --format cast --from 0 --to 40 -o race.cast")
}

func (c command) film(args []string, f exportFlags, format medium) (export.Film, error) {
	step, stepErr := f.step()
	from, fromErr := f.from()
	to, toErr := f.to()
	speed, speedErr := f.speed()
	width, height, err := parseSize(f.size)
	if err = cmp.Or(stepErr, fromErr, toErr, speedErr, err); err != nil {
		return export.Film{}, err
	}
	if given := c.Flags().Changed; given("step") && given("from") || format == svg && given("to") {
		return export.Film{}, locale.Fail("export.step_or_range", nil)
	}
	lesson, err := c.lesson(args)
	if err != nil {
		return export.Film{}, err
	}
	scene := lesson.Scenes[0]
	settleRunners(&scene, c.p.flags.view == "")
	film := export.Film{
		Scene: scene, Rendered: scene.Render(), From: max(step, from), To: to, Speed: float64(speed),
		Options: render.Options{Width: width, Height: height, Convention: *scene.Convention, Language: c.p.Language, ASCII: c.p.flags.ascii, Why: f.why},
	}
	hasStart := c.Flags().Changed("step") || c.Flags().Changed("from")
	switch {
	case format == svg && !hasStart:
		film.From, film.To = math.MaxInt64, math.MaxInt64
	case format == svg:
		film.To = film.From
	case !c.Flags().Changed("to"):
		film.To = math.MaxInt64
	}
	err = c.p.fitRange(&film)
	return film, err
}

// fitRange checks a film's steps against the run. MaxInt64 stands for its end.
func (p *program) fitRange(film *export.Film) error {
	p.meter.start(p.Word("progress.searching"))
	needed := film.To
	if film.To-film.From > mostFrames {
		needed = film.From + mostFrames
	}
	last, final := film.Rendered.Index(1 << 22)
	for !final && last < needed && p.ctx.Err() == nil {
		last, final = film.Rendered.Index(1 << 22)
	}
	if film.From == math.MaxInt64 {
		film.From = last
	}
	if film.To == math.MaxInt64 && final {
		film.To = last
	}
	switch {
	case p.ctx.Err() != nil:
		return p.ctx.Err()
	case final && max(film.From, film.To) > last:
		return locale.Fail("input.no_such_step", locale.Args{"last": locale.Grouped(last)})
	case film.To < film.From:
		return locale.Fail("export.backwards", nil)
	case film.To-film.From >= mostFrames:
		return locale.Fail("export.too_long", locale.Args{
			"most": locale.Grouped(mostFrames), "range": fmt.Sprintf("--from %d --to %d", film.From, film.From+mostFrames-1),
		})
	}
	return nil
}

func parseSize(size string) (width, height int, err error) {
	columns, rows, _ := strings.Cut(strings.ReplaceAll(strings.ToLower(size), "×", "x"), "x")
	width, _ = strconv.Atoi(columns) // 0 is out of range too
	height, _ = strconv.Atoi(rows)
	if width < 40 || width > 300 || height < 12 || height > 100 {
		return 0, 0, about("--size", locale.Fail("export.size", nil))
	}
	return width, height, nil
}

func (p *program) writeFilm(film export.Film, format medium, output string) (err error) {
	film.Progress = p.meter.start(p.Word("progress.drawing"))
	var data []byte
	switch format {
	case svg:
		data = film.SVG()
	case html:
		data, err = film.HTML(p.ctx)
	case cast:
		data, err = film.Cast(p.ctx)
	}
	switch {
	case err != nil:
		return err
	case output != "" && output != "-":
		return export.Save(output, data)
	default:
		_, err = p.Write(data)
		return err
	}
}
