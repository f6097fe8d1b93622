package examples

import (
	"strings"

	"kmpviz/algo/exercise"
	"kmpviz/internal/input"
	"kmpviz/internal/lesson"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/views"
	"kmpviz/render"
)

// parsePresentation reads the keys that say how a lesson presents the scene.
func parsePresentation(t *table, s *Scene) {
	s.Why = t.getBool("why")
	s.Question, _ = getParsed(t, "question", questionNamed)

	if t.has("explanation") {
		s.Explanation = t.getProse("explanation")
		if s.Question == exercise.None {
			t.fail("explanation", "lesson.idle_explanation", nil)
		}
	}

	if t.has("show") {
		shown, err := views.PartsNamed(getList[string](t, "show", "lesson.want_parts"))
		t.check("show", err)
		s.Show = new(render.Parts(shown))
	}
}

func questionNamed(name string) (exercise.Kind, error) {
	return input.ChoiceByName(name, lesson.QuestionKinds())
}

// checkQuestion makes sure that the scene gets to ask its question.
// If it doesn't, the error says what it could ask.
func checkQuestion(t *table, timeline replay.Timeline, s Scene) {
	canAsk := func(kind exercise.Kind) bool {
		_, found := lesson.FindStop(kind, timeline, s.Step, s.LastStep)
		return found
	}
	if canAsk(s.Question) {
		return
	}

	var others []string
	for _, kind := range lesson.QuestionKinds() {
		if canAsk(kind) {
			others = append(others, kind.String())
		}
	}

	facts := locale.Args{"kind": s.Question.String(), "reach": locale.Grouped(lesson.Reach)}
	if len(others) == 0 {
		t.fail("question", "lesson.nothing_to_ask", facts)
		return
	}
	facts["others"] = strings.Join(others, ", ")
	t.fail("question", "lesson.ask_another", facts)
}
