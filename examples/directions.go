package examples

import (
	"slices"
	"strings"

	"kmpviz/internal/input"
	"kmpviz/internal/lesson"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
)

func parseDirections(t *table) (d lesson.Directions) {
	d.Why, _ = get[bool](t, "why", "lesson.want_bool")
	if kind, ok := named(t, "question", func(name string) (lesson.Kind, error) { return input.Among(name, lesson.Kinds()) }); ok {
		d.Question = &kind
	}
	if t.has("explanation") {
		if d.Explanation = t.prose("explanation"); d.Question == nil {
			t.fail("explanation", locale.Fail("lesson.idle_explanation", nil))
		}
	}
	if t.has("show") {
		t.fail("show", d.Show(list[string](t, "show", "lesson.want_parts")))
	}
	return d
}

// checkQuestion makes sure that the scene gets to ask it, and otherwise says what it could ask.
func checkQuestion(t *table, kind lesson.Kind, timeline replay.Timeline, s Scene) {
	isMissing := func(kind lesson.Kind) bool {
		_, found := kind.Find(timeline, s.Step, s.LastStep)
		return !found
	}
	if !isMissing(kind) {
		return
	}
	facts, id := locale.Args{"kind": kind.String(), "reach": locale.Grouped(lesson.Reach)}, "lesson.nothing_to_ask"
	if others := slices.DeleteFunc(lesson.Kinds(), isMissing); len(others) > 0 {
		facts["others"], id = strings.Join(input.Names(others), ", "), "lesson.ask_another"
	}
	t.fail("question", locale.Fail(id, facts))
}
