package quiz

import (
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/input"
)

var outcomeByLetter = map[rune]Outcome{'r': Right, 'w': Wrong, 's': Skipped}

// play takes a quiz with one question for each letter of the outcomes: right, wrong
// or skipped. It returns the finished quiz, and the kinds that were asked.
func play(t *testing.T, set Set, outcomes string) (*Session, string) {
	t.Helper()

	set.Count = len(outcomes)
	session := NewSession(set)

	var asked []string
	for _, letter := range outcomes {
		if session.IsOver() {
			t.Fatalf("%s is over after %d questions", outcomes, session.Asked)
		}
		asked = append(asked, session.kind.String())
		session.Record(outcomeByLetter[letter])
		session.Next()
	}

	if !session.IsOver() {
		t.Fatalf("%s is not over", outcomes)
	}
	return session, strings.Join(asked, " ")
}

func TestTheKindsComeInTurn(t *testing.T) {
	cases := []struct {
		convention algo.Convention
		kinds      []exercise.Kind
		want       string
	}{
		{algo.Shifted, nil, "next resume shift nextval comparisons max-shift dfa next"},
		{algo.OneBased, nil, "next resume shift nextval comparisons max-shift next resume"},
		{algo.PMT, nil, "next resume shift comparisons dfa next"},
		{algo.OneBased, []exercise.Kind{exercise.DFA, exercise.Shift}, "dfa shift dfa"},
	}

	for _, c := range cases {
		allRight := strings.Repeat("r", len(strings.Fields(c.want)))
		session, asked := play(t, Set{Kinds: c.kinds, Convention: &c.convention}, allRight)
		if asked != c.want || len(session.ToRevisit()) > 0 {
			t.Errorf("%s asks %s, and revisits %v; want %s", c.convention, asked, session.ToRevisit(), c.want)
		}
	}
}

func TestAKindAnsweredWronglyIsRetriedOnce(t *testing.T) {
	cases := []struct {
		outcomes string
		asked    string
		revisit  string
	}{
		{"wrrr", "next resume next shift", "next"},
		{"rwr", "next resume resume", "resume"},
		{"rwrr", "next resume shift resume", "resume"},
		{"wwwwwwww", "next resume next resume shift comparisons shift comparisons", "next resume shift comparisons"},
		{"srrr", "next resume shift comparisons", "next"},
	}

	for _, c := range cases {
		session, asked := play(t, Set{Convention: new(algo.PMT)}, c.outcomes)
		revisit := strings.Join(input.Names(session.ToRevisit()), " ")
		if asked != c.asked || revisit != c.revisit {
			t.Errorf("%s asks %q and revisits %q; want %q and %q", c.outcomes, asked, revisit, c.asked, c.revisit)
		}
	}
}

func TestScoresCountEveryQuestion(t *testing.T) {
	// The kinds are next, resume, next again, and shift.
	session, _ := play(t, Set{Convention: new(algo.PMT)}, "wrrs")
	if got := session.Total.Say(english.Printer); got != "score 2/4" {
		t.Errorf("the total is %s", got)
	}

	want := map[exercise.Kind]string{exercise.Next: "1/2", exercise.Resume: "1/1", exercise.Shift: "0/1"}
	for kind, score := range session.ByKind {
		if score.String() != want[kind] {
			t.Errorf("%s has %s, want %s", kind, score, want[kind])
		}
	}
	if len(session.ByKind) != len(want) {
		t.Errorf("these kinds are scored: %v", session.ByKind)
	}
}

func TestAgainAsksWhatWasMissedOnNewStrings(t *testing.T) {
	cases := []struct {
		outcomes string
		kinds    []exercise.Kind
		count    int
	}{
		{"rrr", kindsFor(algo.PMT), 3},
		{"rsrrr", []exercise.Kind{exercise.Resume}, 2},
		{"srsrr", []exercise.Kind{exercise.Next, exercise.Shift}, 4},
		{"srs", []exercise.Kind{exercise.Next, exercise.Shift}, 3},
	}

	for _, c := range cases {
		session, _ := play(t, Set{Seed: 7, Convention: new(algo.PMT)}, c.outcomes)
		again := session.Again()
		if !slices.Equal(again.Kinds, c.kinds) || again.Count != c.count || again.Seed != 8 || again.Asked != 0 {
			t.Errorf("after %s comes %+v", c.outcomes, again)
		}
	}
}

func TestAQuizKeepsToItsConvention(t *testing.T) {
	for _, convention := range algo.Conventions() {
		session := NewSession(Set{Convention: &convention})
		for !session.IsOver() {
			stated := session.Current().Written(english).Convention
			if session.kind != exercise.DFA && !strings.HasPrefix(stated, "Convention "+convention.String()+",") {
				t.Errorf("under %s: %s", convention, stated)
			}
			session.Next()
		}

		if session.Asked != 10 {
			t.Errorf("the usual quiz has %d questions", session.Asked)
		}
	}
}
