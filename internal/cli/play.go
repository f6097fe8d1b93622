package cli

import (
	"errors"
	"io/fs"
	"math"
	"os"

	"github.com/spf13/cobra"

	"kmpviz/examples"
	"kmpviz/internal/locale"
	"kmpviz/model"
	"kmpviz/render"
)

func playCommand(p *program, use string) *cobra.Command {
	var step func() (int64, error)
	c := newCommand(p, use, func(c command, args []string) error {
		isBare := len(args) == 0 && p.flags.example == "" && p.flags.textFile == ""
		if isBare && !canDraw(os.Stdout) {
			return locale.Fail("usage.no_terminal", nil)
		} else if isBare {
			p.flags.example = examples.Names()[0]
		}
		start, err := step()
		if err != nil {
			return err
		}
		lesson, err := c.lesson(args)
		if err != nil {
			return err
		}
		scene := &lesson.Scenes[0]
		isPatternAlone := len(args) == 1 && p.flags.textFile == ""
		if !canDraw(os.Stdout) && !isPatternAlone {
			if isTerminal(os.Stdout) {
				p.tell(locale.Notify("usage.dumb_terminal", nil))
			}
			return trace(p, *scene, render.Text)
		}
		settleRunners(scene, p.flags.view == "")
		if p.flags.view != "" || start > 0 || c.Flags().Changed("algo") {
			lesson.Note, scene.Note = nil, nil // it tells what to watch in another run
		}
		scene.Step = max(scene.Step, start)
		options := model.Options{Lesson: lesson, Convention: *scene.Convention}
		scene.Convention = nil // it is the user's, and outlasts the scene
		return play(p, options)
	})
	c.searchFlags("algo_or_race")
	c.viewFlag()
	step = c.numberFlag("step", 0, 0, math.MaxInt64)
	return c.withExamples("play abaabaabcabaabc abaabc", "play abaabcaba --view table", "play --algo naive,kmp,sunday --example dna")
}

// settleRunners takes a list of algorithms as asking for a race, and a single
// one as the algorithm to show, which then races naive search.
func settleRunners(scene *examples.Scene, viewIsOpen bool) {
	if len(scene.Runners) == 1 {
		scene.Runners = nil
	} else if len(scene.Runners) > 1 && viewIsOpen {
		scene.View = render.Compare
	}
}

func play(p *program, options model.Options) error {
	if !canDraw(os.Stdout) {
		return locale.Fail("usage.no_terminal", nil)
	}
	options.Language, options.ASCII, options.NoColor = p.Language, p.flags.ascii, os.Getenv("NO_COLOR") != ""
	if notice := unshowable(); notice != nil {
		options.Lesson.Notices = append(options.Lesson.Notices, notice)
	}
	p.playing.Store(true)
	err := model.Run(p.ctx, options)
	if _, cannotOpen := errors.AsType[*fs.PathError](err); cannotOpen {
		return locale.Fail("usage.no_terminal", nil)
	}
	return err
}
