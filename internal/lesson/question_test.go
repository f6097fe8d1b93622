package lesson

import (
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
)

func timelineOf(text, pattern string, algorithm algo.Algorithm) replay.Search {
	trace := algo.NewTrace(fixture.Search(text, pattern, algo.Options{Algorithm: algorithm, All: true}))
	trace.Index(1 << 20)
	return replay.Search{Trace: trace}
}

// eventsOf returns a search's events, each at its step's number.
func eventsOf(timeline replay.Search) []algo.Event {
	var events []algo.Event
	for step := range timeline.Trace.Indexed().Step + 1 {
		events = append(events, timeline.Trace.At(step).Event)
	}
	return events
}

// longestBorder tries every length. It returns -1 for the empty string.
func longestBorder(s string) int {
	for length := len(s) - 1; length >= 0; length-- {
		if strings.HasSuffix(s, s[:length]) {
			return length
		}
	}
	return -1
}

// A question is one that a search can ask while it waits at a step.
type question struct {
	at     int64
	answer int
}

// questionsIn works out every question of a kind, for KMP or naive search.
func questionsIn(events []algo.Event, pattern string, algorithm algo.Algorithm, kind exercise.Kind) []question {
	var questions []question
	for at := range len(events) - 2 {
		next := events[at+1]
		fallsBack := next.Kind == algo.Fallback

		switch {
		case kind == exercise.Shift && fallsBack && events[at+2].Kind == algo.Shift:
			questions = append(questions, question{int64(at), next.J - longestBorder(pattern[:next.J])})
		case kind == exercise.Resume && fallsBack && next.J > 0:
			questions = append(questions, question{int64(at), longestBorder(pattern[:next.J])})
		case kind == exercise.Resume && algorithm == algo.Naive && next.Kind == algo.Shift:
			questions = append(questions, question{int64(at), events[at].Offset() + 1})
		}
	}
	return questions
}

// firstBetween takes a last step of 0 for the end.
func firstBetween(questions []question, first, last int64) (question, bool) {
	for _, q := range questions {
		if first <= q.at && (last == 0 || q.at <= last) {
			return q, true
		}
	}
	return question{}, false
}

func TestASceneStopsAtItsFirstQuestion(t *testing.T) {
	for _, c := range []struct {
		algorithm algo.Algorithm
		kind      exercise.Kind
	}{
		{algo.KMP, exercise.Shift},
		{algo.KMP, exercise.Resume},
		{algo.Naive, exercise.Resume},
	} {
		stops := 0
		for text, pattern := range fixture.RandomPairs(20) {
			timeline := timelineOf(text, pattern, c.algorithm)
			events := eventsOf(timeline)
			questions := questionsIn(events, pattern, c.algorithm, c.kind)

			for first := range int64(len(events)) {
				for _, last := range []int64{0, first, first + 1, first + 3} {
					want, wantFound := firstBetween(questions, first, last)

					stop, found := FindStop(c.kind, timeline, first, last)
					if got := (question{stop.At, stop.Answer}); found != wantFound || got != want {
						t.Fatalf("%v, %s in %s, %d to %d: got %v, want %v", c, pattern, text, first, last, got, want)
					}
					if found {
						stops++
					}
				}
			}
		}

		if stops == 0 {
			t.Errorf("%v never stopped", c)
		}
	}
}

func TestAQuestionIsSoughtForAThousandSteps(t *testing.T) {
	for _, c := range []struct {
		first, last, mismatch int64
		want                  bool
	}{
		{0, 0, 1000, true},
		{0, 0, 1001, false},
		{7, 0, 1007, true},
		{7, 0, 1008, false},
		{7, 2000, 1007, true},
		{7, 2000, 1008, false},
	} {
		// Each letter before the mismatch takes one step.
		run := strings.Repeat("a", int(c.mismatch)-1)
		timeline := timelineOf(run+"c"+run+"b", run+"b", algo.KMP)

		stop, found := FindStop(exercise.Shift, timeline, c.first, c.last)
		if found != c.want || found && stop.At != c.mismatch {
			t.Errorf("%+v: found %t at %d", c, found, stop.At)
		}
	}
}

func TestComparisonsAreAskedAtOnceAndRevealedAtTheEnd(t *testing.T) {
	for text, pattern := range fixture.RandomPairs(50) {
		for _, algorithm := range []algo.Algorithm{algo.Naive, algo.KMP, algo.BoyerMoore} {
			timeline := timelineOf(text, pattern, algorithm)
			events := eventsOf(timeline)
			end := int64(len(events) - 1)

			comparisons := 0
			for _, event := range events {
				if event.Kind == algo.Compare {
					comparisons++
				}
			}

			for _, first := range []int64{0, end - 1} {
				stop, found := FindStop(exercise.Comparisons, timeline, first, 0)
				if !found || stop.At != first || stop.Answer != comparisons || stop.Reveal != end {
					t.Errorf("%s for %s in %s, from %d: %+v", algorithm, pattern, text, first, stop)
				}
			}
			if _, found := FindStop(exercise.Comparisons, timeline, end, 0); found {
				t.Errorf("%s for %s in %s asks after its end", algorithm, pattern, text)
			}
		}
	}
}

func TestComparisonsAreAskedOnlyWithinAThousandStepsOfTheEnd(t *testing.T) {
	timeline := timelineOf(strings.Repeat("ab", 600), "abc", algo.KMP)
	end := timeline.Trace.Indexed().Step

	for distance, want := range map[int64]bool{1000: true, 1001: false} {
		if _, found := FindStop(exercise.Comparisons, timeline, end-distance, 0); found != want {
			t.Errorf("%d steps from the end: %t", distance, found)
		}
	}
}

func TestEachKindIsAskedWhereItIsDecidedAndNowhereElse(t *testing.T) {
	const text, pattern = "abaabaabcab", "abaabc"

	for _, c := range []struct {
		timeline replay.Timeline
		want     string
	}{
		{timelineOf(text, pattern, algo.KMP), "shift resume comparisons"},
		{timelineOf(text, pattern, algo.Naive), "resume comparisons"},
		{timelineOf(text, pattern, algo.BoyerMoore), "shift comparisons"},
		{timelineOf(text, pattern, algo.RabinKarp), "comparisons hash"},
		{timelineOf(text, pattern, algo.DFA), "dfa"},
		{replay.NewBorders(fixture.Pattern(pattern)), "border"},
		{replay.NewTable(fixture.Pattern(pattern), algo.Nextval), "resume next nextval"},
	} {
		var asked []string
		for _, kind := range QuestionKinds() {
			if _, found := FindStop(kind, c.timeline, 0, 0); found {
				asked = append(asked, kind.String())
			}
		}

		if got := strings.Join(asked, " "); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
