package cli

import (
	"cmp"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/export"
	"kmpviz/internal/export/raster"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views"
	"kmpviz/internal/views/roster"
)

type exportFlags struct {
	format                func() (medium, error)
	step, from, to, width func() (int64, error)
	speed                 float64
	size, theme, show     string
	font, output          string
	why                   bool
}

var (
	media  = []medium{svg, html, cast, png, gif}
	papers = []canvas.Paper{canvas.Light, canvas.Dark}
)

func exportCommand(p *program) *cobra.Command {
	f := exportFlags{theme: canvas.Light.String()}
	c := newCommand(p, "export TEXT PATTERN", func(c command, args []string) error { return c.export(args, f) })
	f.format = formatFlag(c, media...)
	c.Flags().StringVarP(&f.output, "output", "o", "", c.usage("output"))
	c.viewFlag()
	f.step, f.from, f.to = c.numberFlag("step", 0, 0, math.MaxInt64), c.numberFlag("from", 0, 0, math.MaxInt64), c.numberFlag("to", 0, 0, math.MaxInt64)
	c.Flags().Float64Var(&f.speed, "speed", 1, c.usage("speed"))
	c.Flags().StringVar(&f.size, "size", "80x24", c.usage("size"))
	f.width = c.numberFlag("width", usualWidth, 1, widest)
	c.choiceFlag(&f.theme, "theme", "theme", input.Names(papers))
	c.Flags().StringVar(&f.font, "font", "", c.usage("font"))
	c.choiceFlag(&f.show, "show", "show", input.Names(views.EachPart()))
	c.boolFlag(&f.why, "why")
	c.searchFlags("algo_or_race")
	return c.withExamples("export abaabaabcabaabc abaabc --step 8 --width 1920 -o shift.png", "export --example textbook --theme dark -o kmp.gif",
		"export abaabaabcabaabc abaabc --step 8 --show narration -o shift.svg", "export --example automaton --view dfa -o dfa.html",
		"export --example worst-case --format cast --from 0 --to 40 -o race.cast")
}

func (c command) export(args []string, f exportFlags) error {
	p := c.p
	format, err := c.medium(f)
	if err != nil {
		return err
	}
	frames, err := c.frameSettings(f, format)
	if err != nil {
		return err
	}
	var painter *raster.Painter
	if format.isPixels() {
		width, widthErr := f.width()
		size, sizeErr := pictureSize(frames.Screen.Width, frames.Screen.Height, int(width), c.Flags().Changed("width"))
		if err := cmp.Or(widthErr, sizeErr); err != nil {
			return err
		}
		set, err := openFonts(f.font, p.Language)
		if err != nil {
			return err
		}
		defer set.Close()
		painter = raster.NewPainter(size, frames.Paper, set)
	}
	if err := c.addScene(&frames, args, format); err != nil {
		return err
	}
	if scene := frames.Scene; roster.Of(scene.View).Searches() {
		defer p.tellNearMiss(scene.Text, scene.Pattern)
	}
	frames.Progress = p.meter.start(p.Word("progress.drawing"))
	switch data, err := format.encode(p.ctx, frames, painter); {
	case err != nil:
		return err
	case f.writesFile():
		return export.Save(f.output, data)
	default:
		_, err = p.Write(data)
		return err
	}
}

func (f exportFlags) writesFile() bool { return f.output != "" && f.output != "-" }

// medium returns the one that the flags name, and checks that they all suit it.
func (c command) medium(f exportFlags) (medium, error) {
	given := c.Flags().Changed
	format, err := f.format()
	if ending := filepath.Ext(f.output); ending != "" && !given("format") {
		format, err = chooseAmong(f.output, ending[1:], media)
	}
	switch idle := slices.IndexFunc(format.idleFlags(), given); {
	case err != nil:
		return format, err
	case idle >= 0:
		return format, about("--"+format.idleFlags()[idle], locale.Fail("export.idle_flag", locale.Args{"format": format.String()}))
	case given("step") && given("from"), format.isStill() && given("to"):
		return format, locale.Fail("export.step_or_range", nil)
	case format.isPixels() && !f.writesFile() && isTerminal(os.Stdout):
		return format, locale.Fail("export.to_terminal", locale.Args{"format": format.String()})
	default:
		return format, nil
	}
}

// frameSettings returns frames with all that doesn't depend on the strings.
func (c command) frameSettings(f exportFlags, format medium) (export.Frames, error) {
	step, stepErr := f.step()
	from, fromErr := f.from()
	to, toErr := f.to()
	var speedErr error
	if !(f.speed >= 0.1 && f.speed <= 60) { // nor is NaN
		speedErr = about("--speed", locale.Fail("usage.range", locale.Args{"least": "0.1", "most": "60"}))
	}
	paper, paperErr := chooseAmong("--theme", f.theme, papers)
	width, height, err := parseSize(f.size)
	frames := export.Frames{
		From: max(step, from), To: to, Speed: f.speed, Still: widget.MotionIsOff(os.Getenv), Paper: paper, Screen: screen.Screen{Width: width, Height: height},
	}
	given := c.Flags().Changed
	switch {
	case format.isStill() && !given("step") && !given("from"):
		frames.From, frames.To = math.MaxInt64, math.MaxInt64
	case format.isStill():
		frames.To = frames.From
	case !given("to"):
		frames.To = math.MaxInt64
	}
	frames.Why = f.why
	if given("show") && err == nil {
		var shown views.Parts
		shown, err = views.PartsNamed(slices.DeleteFunc(input.List(f.show), func(name string) bool { return name == "" || name == "none" }))
		err = about("--show", err)
		frames.IsSlide = true
		frames.Hidden = views.AllParts &^ shown
	}
	return frames, cmp.Or(stepErr, fromErr, toErr, speedErr, paperErr, err)
}

func (c command) addScene(frames *export.Frames, args []string, format medium) error {
	lesson, err := c.lesson(args)
	if err != nil {
		return err
	}
	scene := lesson.Scenes[0]
	c.tellIfNothingHashes(append(scene.Runners, scene.Options.Algorithm))
	settleRunners(&scene, c.p.flags.view == "")
	frames.Scene, frames.View, frames.Screen.Notation = scene, roster.Of(scene.View).Open(scene.Searches()...), c.p.notation(*scene.Convention)
	return fitRange(c.p, frames, format.mostSteps())
}

// fitRange checks the frames' steps against the run. MaxInt64 stands for its end.
func fitRange(p *program, frames *export.Frames, most int64) error {
	p.meter.start(p.Word("progress.searching"))
	needed := frames.To
	if frames.To-frames.From > most {
		needed = frames.From + most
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
	case frames.To-frames.From >= most:
		return locale.Fail("export.too_long", locale.Args{
			"most": locale.Grouped(most), "range": fmt.Sprintf("--from %d --to %d", frames.From, frames.From+most-1),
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
