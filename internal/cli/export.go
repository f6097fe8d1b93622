package cli

import (
	"cmp"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"kmpviz/internal/export"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/screen"
	"kmpviz/internal/ui"
	"kmpviz/internal/views"
)

// mostFrames keeps a page small enough for a browser, and a recording to about half an hour.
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

func exportCommand(p *program) *cobra.Command {
	var f exportFlags
	media := []medium{svg, html, cast}
	c := newCommand(p, "export TEXT PATTERN", func(c command, args []string) error {
		format, err := f.format()
		if ending := filepath.Ext(f.output); ending != "" && !c.Flags().Changed("format") {
			format, err = chooseAmong(f.output, ending[1:], media)
		}
		if err != nil {
			return err
		}
		frames, err := c.frames(args, f, format)
		if err != nil {
			return err
		}
		defer p.tellNearMiss(frames.Scene.Text, frames.Scene.Pattern)
		return writeFrames(p, frames, format, f.output)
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

func (c command) frames(args []string, f exportFlags, format medium) (export.Frames, error) {
	step, stepErr := f.step()
	from, fromErr := f.from()
	to, toErr := f.to()
	speed, speedErr := f.speed()
	width, height, err := parseSize(f.size)
	if err = cmp.Or(stepErr, fromErr, toErr, speedErr, err); err != nil {
		return export.Frames{}, err
	}
	if given := c.Flags().Changed; given("step") && given("from") || format == svg && given("to") {
		return export.Frames{}, locale.Fail("export.step_or_range", nil)
	}
	lesson, err := c.lesson(args)
	if err != nil {
		return export.Frames{}, err
	}
	scene := lesson.Scenes[0]
	settleRunners(&scene, c.p.flags.view == "")
	frames := export.Frames{
		Scene: scene, View: views.Opaque(scene.Render()).View(), Why: f.why, From: max(step, from), To: to, Speed: float64(speed), Still: ui.MotionIsOff(os.Getenv),
		Screen: screen.Screen{Notation: c.p.notation(*scene.Convention), Width: width, Height: height},
	}
	hasStart := c.Flags().Changed("step") || c.Flags().Changed("from")
	switch {
	case format == svg && !hasStart:
		frames.From, frames.To = math.MaxInt64, math.MaxInt64
	case format == svg:
		frames.To = frames.From
	case !c.Flags().Changed("to"):
		frames.To = math.MaxInt64
	}
	err = fitRange(c.p, &frames)
	return frames, err
}

// fitRange checks the frames' steps against the run. MaxInt64 stands for its end.
func fitRange(p *program, frames *export.Frames) error {
	p.meter.start(p.Word("progress.searching"))
	needed := frames.To
	if frames.To-frames.From > mostFrames {
		needed = frames.From + mostFrames
	}
	// At least a slice, so that the bar of any short run shows where it ends.
	last, final, err := replay.IndexTo(p.ctx, frames.View.Timeline(), max(needed, replay.Slice))
	if err != nil {
		return err
	}
	if frames.From == math.MaxInt64 {
		frames.From = last
	}
	if frames.To == math.MaxInt64 && final {
		frames.To = last
	}
	switch {
	case final && max(frames.From, frames.To) > last:
		return locale.Fail("input.no_such_step", locale.Args{"last": locale.Grouped(last)})
	case frames.To < frames.From:
		return locale.Fail("export.backwards", nil)
	case frames.To-frames.From >= mostFrames:
		return locale.Fail("export.too_long", locale.Args{
			"most": locale.Grouped(mostFrames), "range": fmt.Sprintf("--from %d --to %d", frames.From, frames.From+mostFrames-1),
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

func writeFrames(p *program, frames export.Frames, format medium, output string) (err error) {
	frames.Progress = p.meter.start(p.Word("progress.drawing"))
	var data []byte
	switch format {
	case svg:
		data = frames.SVG()
	case html:
		data, err = frames.HTML(p.ctx)
	case cast:
		data, err = frames.Cast(p.ctx)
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
