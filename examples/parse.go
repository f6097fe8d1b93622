package examples

import (
	"context"
	"errors"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/views/roster"
	"kmpviz/render"
)

const formatVersion = 1

var (
	lineBreaks = strings.NewReplacer("\r\n", "\n", "\r", "\n")

	lessonKeys = []string{"version", "title", "note", "scene"}
	sceneKeys  = []string{
		"text", "text_file", "encoding", "text_format", "record", "pattern", "title", "note", "view",
		"algorithm", "algorithms", "convention", "all", "no_overhang", "ignore_case", "step", "last_step",
		"question", "explanation", "why", "show", "base", "modulus",
	}
)

// parse reads a lesson. Only one with a folder can have text files.
func parse(ctx context.Context, data []byte, texts *folder) (Lesson, error) {
	data = []byte(lineBreaks.Replace(string(data)))
	if err := checkKeyCounts(data); err != nil {
		return Lesson{}, err
	}
	var top table
	if err := toml.Unmarshal(data, &top.values); err != nil {
		return Lesson{}, syntaxError(data, err)
	}
	// The version comes first: a newer file's other keys are no mistake.
	if version, ok := get[int64](&top, "version", "lesson.want_number"); !ok {
		top.fail("version", locale.Fail("lesson.no_version", nil))
	} else if version != formatVersion {
		top.fail("version", locale.Fail("lesson.other_version", locale.Args{"version": strconv.FormatInt(version, 10)}))
	}
	top.allowOnly(lessonKeys)
	lesson := Lesson{Title: top.prose("title"), Note: top.prose("note")}
	scenes := list[map[string]any](&top, "scene", "lesson.want_scenes")
	if len(scenes) == 0 {
		top.fail("scene", locale.Fail("lesson.want_scenes", nil))
	}
	if top.err != nil {
		return Lesson{}, top.err
	}
	for k, values := range scenes {
		t := &table{values: values}
		scene := parseScene(ctx, t, texts)
		if t.err == nil {
			checkSteps(ctx, t, scene)
		}
		if t.err != nil {
			return Lesson{}, &locale.Error{ID: "lesson.in_scene", Args: locale.Args{"n": strconv.Itoa(k + 1)}, Cause: t.err}
		}
		lesson.Scenes = append(lesson.Scenes, scene)
	}
	return lesson, nil
}

func syntaxError(data []byte, err error) error {
	facts := locale.Args{"detail": strings.TrimPrefix(err.Error(), "toml: ")}
	decodeErr, ok := errors.AsType[*toml.DecodeError](err)
	if !ok {
		return locale.Fail("lesson.not_toml", facts)
	}
	id := "lesson.syntax"
	line, column := decodeErr.Position()
	facts["line"], facts["source"] = strconv.Itoa(line), ""
	if lines := strings.Split(string(data), "\n"); 1 <= line && line <= len(lines) {
		// Only where the parser stopped: within a note, these are ordinary text.
		rest := lines[line-1][min(max(column-1, 0), len(lines[line-1])):]
		if strings.IndexAny(rest, "“”‘’＝\u00a0\u3000") == 0 {
			id = "lesson.typography"
		}
		source := []rune(strings.TrimSpace(lines[line-1]))
		facts["source"] = string(source[:min(len(source), 40)])
	}
	return locale.Fail(id, facts)
}

func parseScene(ctx context.Context, t *table, texts *folder) Scene {
	t.allowOnly(sceneKeys)
	s := Scene{Title: t.prose("title"), Note: t.prose("note"), Step: t.step("step", 0), LastStep: t.step("last_step", 1)}
	s.Options.All, _ = get[bool](t, "all", "lesson.want_bool")
	s.Options.NoOverhang, _ = get[bool](t, "no_overhang", "lesson.want_bool")
	s.Options.Base, s.Options.Modulus = t.number("base", algo.MinHashParameter, algo.MaxHashParameter), t.number("modulus", algo.MinHashParameter, algo.MaxHashParameter)
	s.View, _ = named(t, "view", func(name string) (render.View, error) {
		return input.Choice(name, render.ParseView, render.Views())
	})
	s.Options.Algorithm, _ = named(t, "algorithm", input.Algorithm)
	if convention, ok := named(t, "convention", input.Convention); ok {
		s.Convention = &convention
	}
	if names := list[string](t, "algorithms", "lesson.want_list"); names != nil {
		var err error
		s.Runners, err = input.Algorithms(names)
		t.fail("algorithms", err)
	}
	var ok bool
	if s.Pattern, ok = named(t, "pattern", input.Pattern); !ok {
		t.fail("pattern", locale.Fail("lesson.required", nil))
	}
	if ignoresCase, _ := get[bool](t, "ignore_case", "lesson.want_bool"); ignoresCase && ok {
		s.Pattern = input.IgnoringCase(s.Pattern)
	}
	parseDirections(t, &s)
	s.Text = parseText(ctx, t, texts, s)
	return s
}

// checkSteps makes sure that the scene has the steps and the question that it names.
func checkSteps(ctx context.Context, t *table, s Scene) {
	key, wanted := "step", s.Step
	if s.LastStep > 0 {
		key, wanted = "last_step", s.LastStep
	}
	if wanted < s.Step {
		t.fail(key, locale.Fail("lesson.ends_early", nil))
	}
	asks := s.Question != exercise.None
	if wanted == 0 && !asks || t.err != nil {
		return
	}
	timeline := roster.Of(s.View).Open(s.Searches()...).Timeline()
	last, _, err := replay.IndexTo(ctx, timeline, wanted)
	if t.fail(key, err); last < wanted {
		t.fail(key, locale.Fail("input.no_such_step", locale.Args{"last": strconv.FormatInt(last, 10)}))
	}
	if asks && t.err == nil {
		checkQuestion(t, timeline, s)
	}
}
