package cli

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/input"
	"kmpviz/internal/lesson"
	"kmpviz/internal/locale"
	"kmpviz/model"
)

func lessonCommand(p *program) *cobra.Command {
	var checkOnly bool
	c := newCommand(p, "lesson [FILE|NAME]", func(c command, args []string) error {
		convention, err := p.namedConvention()
		if err != nil {
			return err
		}
		if len(args) > 1 {
			return c.miscounted(args, "usage.one_lesson")
		}
		name := examples.LessonNames()[0]
		if len(args) == 1 {
			name = args[0]
		}
		lesson, err := findLesson(p, name)
		if err != nil {
			return err
		}
		for _, notice := range lesson.Notices {
			p.tell(notice)
		}
		if !checkOnly {
			return play(p, model.Options{Lesson: lesson, Lecture: true, Convention: orUsual(convention)})
		}
		_, err = fmt.Fprintln(p, p.Say("lesson.valid", locale.Args{
			"name": p.notation(0).Glyphs.Safe(name), "scenes": p.Count("amount.scenes", int64(len(lesson.Scenes))),
		}))
		return err
	})
	c.boolFlag(&checkOnly, "check")
	c.conventionFlag()
	c.encodingFlag()
	c.ValidArgsFunction = cobra.FixedCompletions(slices.Concat(examples.LessonNames(), examples.Names()), cobra.ShellCompDirectiveDefault)
	return c.withExamples("lesson", "lesson tour --check", "lesson overlap --convention one-based")
}

// findLesson prefers the user's own file to a built-in lesson of the same name.
func findLesson(p *program, name string) (examples.Lesson, error) {
	if info, err := os.Stat(name); err != nil || info.IsDir() {
		if lesson, ok := examples.Named(input.Plain(name)); ok {
			return lesson, nil
		}
	}
	p.meter.start(p.Word("progress.reading"))
	defer p.meter.stop()
	defer limitGarbage()
	return examples.Load(p.ctx, name, examples.LoadOptions{Encoding: p.flags.encoding})
}

func examplesCommand(p *program) *cobra.Command {
	return newCommand(p, "examples", func(c command, args []string) error {
		if len(args) > 0 {
			return c.miscounted(args, "usage.no_arguments")
		}
		var sections []string
		for _, topic := range lesson.Topics() {
			var entries [][2]string
			for _, name := range topic.Names {
				lesson, _ := examples.Named(name)
				entries = append(entries, [2]string{name, describe(p, lesson)})
			}
			sections = append(sections, p.Word(topic.TitleID)+"\n"+definitions(entries, pageWidth()))
		}
		_, err := fmt.Fprintf(p, "%s\n\n%s\n", strings.Join(sections, "\n\n"), p.Word("usage.open_example"))
		return err
	}).withExamples("examples")
}

// describe gives a lesson's title, and an example's strings too.
func describe(p *program, lesson examples.Lesson) string {
	title, scene, n := lesson.Title.In(p.Language), lesson.Scenes[0], p.notation(algo.PMT)
	if len(lesson.Scenes) > 1 {
		return title
	}
	return title + "\n" + n.Say("usage.strings", locale.Args{"pattern": n.Run(scene.Pattern.Text, 0, scene.Pattern.Len()), "text": n.Run(scene.Text, 0, scene.Text.Len())})
}
