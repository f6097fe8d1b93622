package cli

import (
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"kmpviz/examples"
	"kmpviz/internal/locale"
	"kmpviz/model"
	"kmpviz/render"
)

// playCommand opens a search in the player.
type playCommand struct {
	command
	step *numberFlag
}

// newPlayCommand takes the usage line, since it makes both "kmpviz play" and plain "kmpviz".
func newPlayCommand(p *program, use string) *cobra.Command {
	c := &playCommand{command: newCommand(p, use)}

	c.addSearchFlags(helpForAlgorithmOrRace)
	c.addViewFlag()
	c.step = c.addStepFlag("step")
	c.addListingFlags()
	c.addThemeFlag()

	c.setExamples(
		"play abaabaabcabaabc abaabc",
		"play abaabcaba --view table",
		"play --algo naive,kmp,sunday --example dna",
	)
	return c.withAction(c.run)
}

func (c *playCommand) run(args []string) error {
	p := c.p

	// With nothing to search, the player opens on the first example.
	if len(args) == 0 && p.flags.example == "" && p.flags.textFile == "" && !p.flags.tokens {
		if c.isAlone() {
			return openPlayer(p, model.Options{Start: model.AtHome})
		}
		if !p.stdout.canDraw() {
			return locale.Fail("usage.no_terminal", nil)
		}
		p.flags.example = examples.Names()[0]
	}

	step, err := c.step.read()
	if err != nil {
		return err
	}
	lesson, err := c.readOneSceneLesson(args)
	if err != nil {
		return err
	}

	// Where the player can't be drawn, a search is printed instead. A pattern alone has no trace.
	isPatternAlone := len(args) == 1 && p.flags.textFile == ""
	if !p.stdout.canDraw() && !isPatternAlone {
		if p.stdout.isTerminal() {
			p.printMessage(locale.Notify("usage.dumb_terminal", nil))
		}
		return writeTrace(p, lesson.Scenes[0], render.Text)
	}

	return openPlayer(p, c.playerOptions(lesson, step))
}

// settingFlags say how every screen looks, and nothing about a search.
var settingFlags = []string{"lang", "ascii", "theme", "convention"}

// isAlone reports whether this is plain "kmpviz", with no flag that asks for the player.
func (c *playCommand) isAlone() bool {
	isAlone := !c.HasParent()
	c.Flags().Visit(func(given *pflag.Flag) { isAlone = isAlone && slices.Contains(settingFlags, given.Name) })
	return isAlone
}

func (c *playCommand) playerOptions(lesson examples.Lesson, step int64) model.Options {
	scene := &lesson.Scenes[0]
	c.p.arrangeRace(scene)
	scene.Step = max(scene.Step, step)

	// An example's note says what to watch for, which is untrue of another view, step or algorithm.
	if c.p.flags.view != "" || step > 0 || c.isGiven("algo") {
		lesson.Note = nil
		scene.Note = nil
	}

	if reading := c.p.likelier; reading != nil {
		notice := locale.Notify("likelier.in_player", locale.Args{"why": reading.Why(c.p.Printer)})
		lesson.Notices = append(lesson.Notices, notice)
	}

	// The player has the user's own convention, which stays when another example is opened.
	scene.Convention = nil

	return model.Options{Lesson: lesson}
}
