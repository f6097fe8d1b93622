package examples

import (
	"slices"
	"strings"

	"kmpviz/algo/exercise"
	"kmpviz/internal/input"
	"kmpviz/internal/lesson"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/render"
)

// parseDirections reads the keys that say how a lesson presents the scene.
func parseDirections(t *table, s *Scene) {
	s.Why, _ = get[bool](t, "why", "lesson.want_bool")
	s.Question, _ = named(t, "question", func(name string) (exercise.Kind, error) {
		return input.Among(name, lesson.QuestionKinds())
	})

	if t.has("explanation") {
		s.Explanation = t.prose("explanation")
		if s.Question == exercise.None {
			t.fail("explanation", locale.Fail("lesson.idle_explanation", nil))
		}
	}

	if t.has("show") {
		shown, err := views.PartsNamed(list[string](t, "show", "lesson.want_parts"))
		t.fail("show", err)
		s.Show = new(render.Parts(shown))
	}
}

// checkQuestion makes sure that the scene gets to ask its question.
// If it doesn't, the error says what it could ask.
func checkQuestion(t *table, timeline replay.Timeline, s Scene) {
	isMissing := func(kind exercise.Kind) bool {
		_, found := lesson.FindStop(kind, timeline, s.Step, s.LastStep)
		return !found
	}
	if !isMissing(s.Question) {
		return
	}

	id := "lesson.nothing_to_ask"
	facts := locale.Args{"kind": s.Question.String(), "reach": locale.Grouped(lesson.Reach)}
	if others := slices.DeleteFunc(lesson.QuestionKinds(), isMissing); len(others) > 0 {
		id = "lesson.ask_another"
		facts["others"] = strings.Join(input.Names(others), ", ")
	}
	t.fail("question", locale.Fail(id, facts))
}
