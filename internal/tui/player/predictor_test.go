package player

import (
	"fmt"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/input"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/tuitest"
)

func TestSlidingThePattern(t *testing.T) {
	scene := tuitest.Scene("aabaabaac", "aabaac", algo.Options{})

	for _, c := range []struct {
		keys string
		want []string
	}{
		{"", []string{"text T a a b a a b ? ? ?", "Enter answer", "How far does the pattern shift?"}},
		{"right", []string{"shift 1?", "= ≠", `Not at shift 1. This puts "a" under the "b"`}},
		{"l l l", []string{"shift 3?", `The overlap fits at shift 3. "aa" lies`, "shift? 3"}},
		{"l l l l", []string{"shift 3 a a b ◂ passed over", "Too far."}},
		{"l l l l left enter", []string{"Right: 3.", "✓ P is here", "score 1/1"}},
		{"enter", []string{"Answer first", "score 0/0"}},
		{"l enter", []string{"✗ Not 1. Try again. Not far enough", "shift 1?"}},
		{"l enter enter", []string{"That is the same answer."}},
		{"l enter l l enter", []string{"Right this time: 3.", "score 0/1"}},
		{"l enter pgdown", []string{"The answer is 3.", "score 0/1"}},
		{"tab", []string{"The answer is 3."}},
		{"1 enter llll enter", []string{"It is 3, not 4.", "shift 4? a the overlap fits, but too far", "score 0/1"}},
		{"h lllllllll", []string{"shift 6?"}},
		{"l 3", []string{"pattern P a a b", "shift? 3▏"}},
		{"3 enter", []string{"Right: 3."}},
		{"1 enter 99 enter", []string{"It is 3, not 99.", `shift 2? a✗ a b "a" under "b"`}},
		{"pgdown", []string{"The answer is 3."}},
		{"x enter", []string{"not a whole number"}},
		{"3 enter l", []string{"j=?", "Where does j resume, counting from 0?"}},
		{"3 enter l 3 enter", []string{"Try again. You gave the shift", "Where does j resume"}},
		{"3 enter l 3 enter c k k enter 3 enter", []string{"Right this time: 3."}},
		{"3 enter l 0 enter 3 enter", []string{"It is 2, not 3. You gave the shift", "score 1/2"}},
		{"3 enter l 2 enter g G", []string{"That is the end.", "score 2/2"}},
		{"esc a j enter G l l l l", []string{"Too far."}},
		{"c k k enter 3 enter l", []string{"counting from 1?"}},
		{"esc tab tab G tab G tab G l enter", []string{"Right: 0."}},
	} {
		t.Run(c.keys, func(t *testing.T) { playing(t, scene, 80, 24).Type("p G " + c.keys).Shows(c.want...) })
	}
}

func TestNoFeedbackTellsTheNextAnswer(t *testing.T) {
	p := playingTextbook(t, 80, 24).Type("p G 2 enter")
	p.Lacks("You gave", "j =", "j=", "is 3")

	p.Type("1 enter")
	p.Shows("It is 3, not 1.")
	p.Lacks("You gave", "j =", "j=")
	p.Type("l").Lacks("-1")
}

func TestNextvalRefusesThePlaceThatFailsAgain(t *testing.T) {
	p := playing(t, tuitest.Scene("aabaac", "aaac", algo.Options{Algorithm: algo.KMPNextval}), 80, 24)
	p.Type("p G l l").Shows(`This tries "a" again where it has just failed.`)
	p.Type("l enter l").Shows("score 1/1", "-1 is before it")
}

func TestNextvalDoesNotRetryALetterInAnotherCase(t *testing.T) {
	scene := tuitest.Scene("abaxabaB", "abaB", algo.Options{Algorithm: algo.KMPNextval})
	scene.Pattern = input.IgnoringCase(scene.Pattern)

	playing(t, scene, 80, 24).Type("p j right right").Shows(`This tries "b" again`)
}

func TestSlidingInTheTableGivesJAsTheBookCountsIt(t *testing.T) {
	for convention, want := range map[algo.Convention]string{algo.PMT: "Right: 1.", algo.OneBased: "Right: 2."} {
		p := playing(t, tuitest.Scene("", "abacababc", algo.Options{}), 80, 24)
		p.settings.Convention = convention
		p.Type("3 : 18 enter p l l l enter").Shows(want, "length 1")
	}
}

func TestALongPatternStaysInViewAsItSlides(t *testing.T) {
	p := playing(t, tuitest.Scene(strings.Repeat("ab", 90), strings.Repeat("ab", 60)+"c", algo.Options{}), 60, 16)
	p.Type("p G").Shows("i=120")
	p.Type("l").Shows("≠ shift 1? ▸abab")
	p.Type("l").Shows("shift 2? ─▸abab")
}

// clrs counts from 1, and the convention that writes its nextval from 0.
func TestNextvalIsAskedInOneBaseThroughout(t *testing.T) {
	scene := tuitest.Scene("aabaacaabaabab", "aabaab", algo.Options{Algorithm: algo.KMPNextval})
	belowTabs := func(p *tuitest.Driver) string { // the tabs' row names the convention
		_, rest, _ := strings.Cut(p.View(), "\n")
		return rest
	}

	for _, view := range []string{"1", "3"} {
		fromOne := playing(t, scene, 100, 30)
		fromOne.settings.Convention = algo.CLRS
		fromZero := playing(t, scene, 100, 30)
		fromZero.settings.Convention = algo.ShiftedZero

		fromOne.Type(view + " p")
		fromZero.Type(view + " p")
		for _, key := range strings.Fields(strings.Repeat("j right right enter j 1 enter ", 8)) {
			got := belowTabs(fromOne.Type(key))
			if want := belowTabs(fromZero.Type(key)); got != want {
				t.Fatalf("got\n%s\nwant\n%s", got, want)
			}
		}
	}
}

func TestTheDFAsConstructionIsAsked(t *testing.T) {
	p := playing(t, tuitest.Scene("", "abab", algo.Options{}), 80, 24)
	p.Type("4 p G").Shows(`State 1 reads "a". Which state comes next?`)
	p.Type("1 enter G").Shows(`X is state 0, and reads "b". What does X become?`, "score 1/1")
	p.Type(strings.Repeat("tab G ", 6)).Shows("e for new strings", "score 1/7")
}

func TestTheNextHashIsAsked(t *testing.T) {
	scene := tuitest.Scene("591464256", "36", algo.Options{Algorithm: algo.RabinKarp, Modulus: 11})

	for keys, want := range map[string]string{
		"":          "With base 10, mod 11, the hash is 4. Now 5 (weight 10) leaves and 1 enters.",
		"3 enter":   "Right: 3.",
		"-8 enter":  "a hash is from 0 to 10",
		"9 enter":   "That is the hash once one has left.",
		"3 enter G": "the hash is 3. Now 9 (weight 10) leaves",
	} {
		p := playing(t, scene, 60, 16)
		p.Type("p G").Lacks("5×10)")
		p.Type(keys).Shows(want)
	}
}

// Each question gets the right number, or else two wrong ones, by turns.
func TestTheScoreAndTheFeedbackFollowTheAnswers(t *testing.T) {
	total := 0
	for text, pattern := range fixture.RandomPairs(40) {
		scene := tuitest.Scene(text, pattern, algo.Options{Algorithm: algo.Naive, All: true})
		p := playing(t, scene, 80, 24).Type("p")

		asked := 0
		for e := range scene.Search().Events() {
			if e.Kind != algo.Shift {
				continue
			}

			keys := fmt.Sprintf("G %d enter", e.I)
			want := fmt.Sprintf("Right: %d.", e.I)
			if asked%2 == 1 {
				keys = fmt.Sprintf("G %d enter %d enter", e.I+2, e.I+1)
				want = fmt.Sprintf("It is %d, not %d.", e.I, e.I+1)
			}

			asked++
			p.Type(keys).Shows(want, fmt.Sprintf("score %d/%d", (asked+1)/2, asked))
		}
		total += asked
	}

	if total == 0 {
		t.Error("nothing was asked")
	}
}
