package cli

import (
	"cmp"
	"fmt"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
	"kmpviz/render"
)

// lesson returns the one-scene lesson that the arguments and flags describe.
// Its scene's convention is set. Every flag is checked before a file is read.
func (c command) lesson(args []string) (examples.Lesson, error) {
	p := c.p
	lesson := examples.Lesson{Scenes: []examples.Scene{{}}}
	var err error
	if p.flags.example != "" {
		if lesson, err = c.example(args); err != nil {
			return lesson, err
		}
	}
	scene := &lesson.Scenes[0]
	if err := c.applyFlags(scene); err != nil {
		return lesson, err
	} else if p.flags.example != "" {
		scene.Pattern = p.compared(scene.Pattern)
		return lesson, nil
	}
	if p.flags.textFile == "" {
		if len(args) == 1 && !scene.NeedsText() {
			args = []string{"", args[0]}
		}
		if len(args) != 2 {
			return lesson, c.miscounted(args, "usage.text_and_pattern")
		}
		if scene.Text, err = input.Text(args[0]); err != nil {
			return lesson, err
		}
	} else if len(args) != 1 {
		return lesson, c.miscounted(args, "usage.pattern_with_file")
	}
	if scene.Pattern, err = p.pattern(args[len(args)-1]); err != nil || scene.Text != nil {
		return lesson, err
	}
	scene.Text, lesson.Notices, err = p.readText(scene.Pattern)
	return lesson, err
}

func (c command) example(args []string) (examples.Lesson, error) {
	if len(args) > 0 || c.p.flags.textFile != "" {
		return examples.Lesson{}, locale.Fail("usage.example_alone", nil)
	}
	lesson, ok := examples.Named(c.p.flags.example)
	if !ok || len(lesson.Scenes) > 1 {
		return lesson, about("--example", input.Unknown(c.p.flags.example, examples.Names()))
	}
	return lesson, nil
}

func (c command) applyFlags(scene *examples.Scene) error {
	f := c.p.flags
	convention, err := c.p.namedConvention()
	if f.convention != "" || scene.Convention == nil {
		scene.Convention = new(orUsual(convention))
	}
	if f.view != "" && err == nil {
		scene.View, err = choose("--view", f.view, render.ParseView, render.Views())
	}
	if c.Flags().Changed("algo") && err == nil {
		if scene.Runners, err = c.p.algorithms(); err == nil {
			scene.Options.Algorithm = scene.Runners[len(scene.Runners)-1]
		}
	}
	return cmp.Or(err, c.applyOptionFlags(&scene.Options), f.idleFileFlag())
}

func (p *program) algorithms() ([]algo.Algorithm, error) {
	algorithms, err := input.Algorithms(input.List(p.flags.algorithm))
	return algorithms, about("--algo", err)
}

// lonePattern returns the pattern of a command that needs no text.
func (c command) lonePattern(args []string) (*algo.Pattern, error) {
	if c.p.flags.example != "" {
		lesson, err := c.example(args)
		if err != nil {
			return nil, err
		}
		return c.p.compared(lesson.Scenes[0].Pattern), nil
	}
	if len(args) != 1 {
		return nil, c.miscounted(args, "usage.pattern")
	}
	return c.p.pattern(args[0])
}

func (p *program) pattern(typed string) (*algo.Pattern, error) {
	pattern, err := input.Pattern(typed)
	if err != nil {
		return nil, err
	}
	return p.compared(pattern), nil
}

// compared applies --ignore-case.
func (p *program) compared(pattern *algo.Pattern) *algo.Pattern {
	if p.flags.ignoreCase {
		return input.IgnoringCase(pattern)
	}
	return pattern
}

func (c command) miscounted(args []string, id string) error {
	facts := locale.Args{"command": c.CommandPath(), "given": c.p.Count("amount.arguments", int64(len(args)))}
	if r, found := misfit(args); found {
		return &locale.Error{ID: "usage.misfit", Args: locale.Args{"char": string(r), "code": fmt.Sprintf("%U", r)}, Cause: locale.Fail(id, facts)}
	}
	if !c.HasParent() && len(args) > 0 && len(args[0]) > 2 {
		if similar := c.SuggestionsFor(args[0]); len(similar) > 0 {
			facts["similar"] = similar[0]
			return &locale.Error{ID: "usage.did_you_mean", Args: facts, Cause: locale.Fail(id, facts)}
		}
	}
	return locale.Fail(id, facts)
}
