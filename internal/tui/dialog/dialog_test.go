package dialog

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/canvas"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/tuitest"
	"kmpviz/internal/tui"
)

var display = tuitest.Settings(80, 24).Display()

// press presses keys, a word or a letter at a time, and returns the last one's result.
func press(open Dialog, keys string) Result {
	var result Result
	for name := range strings.FieldsSeq(keys) {
		result = open.Press(tuitest.Key(name), display)
	}
	return result
}

func drawn(open Dialog) string {
	cover, foot := open.Draw(display)
	return append(cover, foot...).String()
}

func TestGoToTakesEveryStepAndNoMore(t *testing.T) {
	for text, pattern := range fixture.RandomPairs(20) {
		search := fixture.Search(text, pattern, algo.Options{All: true})
		last := int64(len(slices.Collect(search.Events())))
		timeline := replay.Search{Trace: algo.NewTrace(search)}
		timeline.Index(1 << 20)

		for step := range last + 1 {
			if got := press(GoTo(timeline), fmt.Sprint(step, " enter")); got != (ChoseStep{step}) {
				t.Fatalf("step %d of %d gives %v", step, last, got)
			}
		}

		for _, refused := range []string{fmt.Sprint(last + 1), "-1", "x", ""} {
			prompt := GoTo(timeline)
			if got := press(prompt, refused+" enter"); got != nil {
				t.Fatalf("step %q of %d gives %v", refused, last, got)
			}
			tuitest.Shows(t, drawn(prompt), fmt.Sprintf("from 0 to %d", last))
		}
	}
}

func TestGoToTakesAStepThatIsNotIndexedYet(t *testing.T) {
	timeline := replay.Search{Trace: algo.NewTrace(fixture.Search("ab", "b", algo.Options{}))}
	if got := press(GoTo(timeline), "1,000 space 000 enter"); got != (ChoseStep{1_000_000}) {
		t.Errorf("got %v", got)
	}
}

func TestTheEditorLocksOnlyATextOverItsLimit(t *testing.T) {
	editing := func(length int) string {
		return drawn(Editor(fixture.Search(strings.Repeat("a", length), "b", algo.Options{})))
	}

	tuitest.Lacks(t, editing(100_000), "characters")
	tuitest.Shows(t, editing(100_001), "100,001 characters")
}

func TestAFieldEditsWholeCharacters(t *testing.T) {
	for keys, want := range map[string]string{
		"backspace":                     "a👩‍👩‍👧",
		"left backspace":                "a串",
		"home right delete":             "a串",
		"home backspace x end delete y": "xa👩‍👩‍👧串y",
		"left left right x":             "a👩‍👩‍👧x串",
		"left ctrl+u":                   "",
	} {
		f := newField("a👩‍👩‍👧串")
		for name := range strings.FieldsSeq(keys) {
			f.press(tuitest.Key(name))
		}

		if f.String() != want {
			t.Errorf("%s gives %q, want %q", keys, f.String(), want)
		}
	}
}

func TestALongFieldShowsWhatIsAroundItsCursor(t *testing.T) {
	f := field{before: []byte(strings.Repeat("串", 900) + "<"), after: []byte(">" + strings.Repeat("b", 900))}

	var line canvas.Line
	f.draw(&line, display, display.Glyphs.Safe, true)

	if line.Width() > display.Width || !strings.Contains(line.String(), "串<"+display.Glyphs.Cursor+">b") {
		t.Errorf("got %q", line)
	}
}

func TestAListOfAlgorithmsOpensAtTheCurrentOne(t *testing.T) {
	all := algo.Algorithms()
	for k, current := range all {
		if got := press(Algorithms(display, current), "enter"); got != (ChoseAlgorithm{current}) {
			t.Errorf("at %s, Enter gives %v", current, got)
		}
		if got := press(Algorithms(display, current), "down enter"); got != (ChoseAlgorithm{all[(k+1)%len(all)]}) {
			t.Errorf("below %s is %v", current, got)
		}
	}
}

func TestRunnersAreTickedAndUnticked(t *testing.T) {
	race := tuitest.Scene("ab", "b", algo.Options{}).Race()

	got, _ := press(Runners(display, race), "space down down space enter").(ChoseRunners)
	if want := []algo.Algorithm{algo.KMP, algo.KMPNextval}; !slices.Equal(got.Runners, want) {
		t.Errorf("got %v, want %v", got.Runners, want)
	}
}

func TestEachConventionIsChosenByItsOwnTable(t *testing.T) {
	tables := map[algo.Convention]string{
		algo.PMT:         "0 0 1 1 2 0",
		algo.MinusOne:    "-1 -1 0 0 1 -1",
		algo.Length:      "0 0 0 1 1 2 0",
		algo.Shifted:     "-1 0 0 1 1 2",
		algo.Full:        "-1 0 0 1 1 2 0",
		algo.OneBased:    "0 1 1 2 2 3",
		algo.ShiftedZero: "0 0 0 1 1 2",
		algo.CLRS:        "0 0 1 1 2 0",
	}

	for _, convention := range algo.Conventions() {
		list := Books(display, SampleUnlike(nil), &convention)
		name := BookName(display, &convention)
		tuitest.Shows(t, drawn(list), fmt.Sprintf("▸ %s %s", name, tables[convention]))

		// The nearest indices above the row are its own.
		above, _, _ := strings.Cut(drawn(list), name)
		indices := above[strings.LastIndex(above, "Indices"):]
		tuitest.Shows(t, indices, fmt.Sprintf("Indices from %d %[1]d %d", convention.Base(), convention.Base()+1))

		if got := press(list, "enter").(ChoseBook).Convention; got == nil || *got != convention {
			t.Errorf("the row of %s gives %v", convention, got)
		}
	}

	if got := press(Books(display, SampleUnlike(nil), nil), "enter"); got != (ChoseBook{}) {
		t.Errorf("someone who is not sure gets %v", got)
	}
}

func TestADragChoosesNothing(t *testing.T) {
	target := canvas.Target{Action: canvas.Choose, Value: 1}

	list := Books(display, SampleUnlike(nil), nil)
	if got := Deliver(list, tui.Click{Target: target, IsDrag: true}, display); got != nil {
		t.Errorf("a drag gives %v", got)
	}
	if got := Deliver(list, tui.Click{Target: target}, display); *got.(ChoseBook).Convention != algo.OneBased {
		t.Errorf("a click gives %v", got)
	}
}

func TestATypedAnswerKeepsItsCursor(t *testing.T) {
	question := Ask(quiz.Prediction{Decision: replay.Decision{Kind: exercise.Comparisons}}, nil)
	press(question, "12 left")

	tuitest.Shows(t, drawn(question), "1"+display.Glyphs.Cursor+"2")
}
