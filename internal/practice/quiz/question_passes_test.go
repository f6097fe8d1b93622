package quiz

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
)

// passes finds where each pass begins and ends without a table. The next pass is at the
// first place that agrees with what has matched.
func (s sheet) passes() (begins, ends []int) {
	for begin := 0; ; {
		end := begin
		for end-begin < len(s.pattern) && s.text[end] == s.pattern[end-begin] {
			end++
		}

		begins = append(begins, begin)
		ends = append(ends, end)
		if end-begin == len(s.pattern) {
			return begins, ends
		}

		begin++
		for begin < end && !strings.HasPrefix(s.pattern, s.text[begin:end]) {
			begin++
		}
	}
}

func TestPassesAreThoseOfASearchByHand(t *testing.T) {
	for set := range sampleSets(160) {
		questions := []Question{set.question(0, exercise.Passes), set.gradedQuestion(0, exercise.Passes, noBorder)}
		for _, question := range questions {
			q := question.(PassesQuestion)
			s := sheet{q.Text().String(), q.Pattern().String(), *set.Convention}
			begins, ends := s.passes()

			var wantAnswers []int
			var wantCells []string
			for k := range begins {
				wantAnswers = append(wantAnswers, begins[k], ends[k])
				wantCells = append(wantCells, fmt.Sprintf("%d, %d", begins[k]+s.base(), ends[k]+s.base()))
			}
			wantCells[len(begins)-1] = fmt.Sprint(begins[len(begins)-1] + s.base())

			var answers []int
			for _, task := range q.Tasks() {
				answers = append(answers, task.Answer())
				if least, most := task.Range(); task.Answer() < least || task.Answer() > most {
					t.Fatalf("%+v: %d can't be given", s, task.Answer())
				}
			}

			cells := q.Written(english).Answer[1:]
			if !slices.Equal(answers, wantAnswers[1:]) || !slices.Equal(cells, wantCells) {
				t.Fatalf("%+v has %v and the key %q, want %v and %q", s, answers, cells, wantAnswers, wantCells)
			}
		}
	}
}

func TestAPassIsWorkedAndHintedAtInTheBooksNumbers(t *testing.T) {
	p := exampleProblem()
	p.convention = algo.OneBased
	n := english.With(algo.OneBased, algo.Next)
	tasks := PassesQuestion{p}.Tasks()

	for got, want := range map[string]string{
		tasks[0].Working(n): `Pass 1 fails where T[6] = "c" meets P[6] = "b".`,
		tasks[1].Working(n): "j = next[6] = 3, so the shift is 5 - 2 = 3. Pass 2 begins at 4.",
		tasks[7].Working(n): "Nothing had matched, so the shift is 1. Pass 5 begins at 7.",
		tasks[8].Working(n): "Pass 5 matches to the end.",
		tasks[0].Hint(n, 2): `T[3] = "b" equals P[3] = "b", so this pass gets further.`,
		tasks[0].Hint(n, 6): n.Word("slip.fails_sooner"),
		tasks[1].Hint(n, 2): n.Word("slip.short_shift"),
		tasks[3].Hint(n, 5): n.Word("slip.long_shift"),
	} {
		if got != want {
			t.Errorf("got %s\nwant %s", got, want)
		}
	}

	scene := tasks[3].Scene()
	if now := algo.NewTrace(scene.Search()).At(scene.Step); now.Event.Kind != algo.Shift || now.Counts.Shifts != 2 {
		t.Errorf("the third pass is shown by %+v", now)
	}
}
