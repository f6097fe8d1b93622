package cli

import (
	"fmt"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
	"kmpviz/model"
)

// lessonCommand plays the tour, another built-in lesson, or a lesson file.
type lessonCommand struct {
	command
	checkOnly bool
	scene     int64
}

func newLessonCommand(p *program) *cobra.Command {
	c := &lessonCommand{command: newCommand(p, "lesson [FILE|NAME]")}

	// The shell offers the built-in names, and files too.
	names := slices.Concat(examples.LessonNames(), examples.Names())
	c.ValidArgsFunction = cobra.FixedCompletions(names, cobra.ShellCompDirectiveDefault)

	c.addBoolFlag(&c.checkOnly, "check")
	c.Flags().Int64Var(&c.scene, "scene", 0, c.flagHelp("scene"))
	c.addConventionFlag()
	c.addListingFlags()
	c.addEncodingFlag()
	c.addThemeFlag()

	c.setExamples(
		"lesson",
		"lesson --scene 1",
		"lesson tour --check",
		"lesson overlap --convention one-based",
	)
	return c.withAction(c.run)
}

func (c *lessonCommand) run(args []string) error {
	if _, err := c.p.readConvention(); err != nil {
		return err
	}
	if len(args) > 1 {
		return c.argumentCountError("usage.one_lesson", args)
	}

	name := examples.LessonNames()[0] // the tour
	if len(args) == 1 {
		name = args[0]
	}
	lesson, err := c.load(name)
	if err != nil {
		return err
	}
	for _, notice := range lesson.Notices {
		c.p.printMessage(notice)
	}

	if err := c.checkRange("scene", c.scene, numberRange{1, int64(len(lesson.Scenes))}); err != nil {
		return err
	}

	if c.checkOnly {
		c.p.noticeLikelierInLesson(lesson)
		return c.reportValid(name, lesson)
	}

	// Without a name or a scene, the built-in course goes on where it was left.
	options := model.Options{Lesson: lesson, Lecture: true, Scene: int(c.scene)}
	if len(args) == 0 && c.scene == 0 && lesson.Name != "" {
		options.Start = model.InCourse
	}
	return openPlayer(c.p, options)
}

// load prefers the user's own file to a built-in lesson of the same name.
func (c *lessonCommand) load(name string) (examples.Lesson, error) {
	if !isFile(name) {
		if lesson, isBuiltIn := examples.Named(input.Normalize(name)); isBuiltIn {
			return lesson, nil
		}
	}

	c.p.progress.start(c.p.Word("progress.reading"))
	lesson, err := examples.Load(c.p.ctx, name, examples.LoadOptions{Encoding: c.p.flags.encoding})
	limitGarbage()
	c.p.progress.stop()

	return lesson, err
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

func (c *lessonCommand) reportValid(name string, lesson examples.Lesson) error {
	message := c.p.Say("lesson.valid", locale.Args{
		"name":   c.p.notation(algo.PMT).Glyphs.Safe(name),
		"scenes": c.p.Count("amount.scenes", int64(len(lesson.Scenes))),
	})

	_, err := fmt.Fprintln(c.p.stdout, message)
	return err
}
