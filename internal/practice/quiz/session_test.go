package quiz

import (
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/input"
	"kmpviz/internal/practice/skill"
)

// play takes a quiz with one question for each letter of the outcomes: right or
// wrong. It returns the finished quiz, and the kinds that were asked.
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
		session.Record(letter == 'r')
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
		{algo.Shifted, nil, "next resume shift nextval comparisons max-shift passes period next"},
		{algo.OneBased, nil, "next resume shift nextval comparisons max-shift passes period next"},
		{algo.PMT, nil, "next resume shift comparisons passes period next"},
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
	session, _ := play(t, Set{Convention: new(algo.PMT)}, "wrrw")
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
		{"rrr", UsualAmong(Kinds(), algo.PMT), 3},
		{"rwrrr", []exercise.Kind{exercise.Resume}, 2},
		{"wrrwr", []exercise.Kind{exercise.Next, exercise.Shift}, 4},
		{"wwr", []exercise.Kind{exercise.Next, exercise.Resume}, 3},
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

// borderDepth returns how many borders lie one within another, in the prefix that has the longest.
func borderDepth(pattern string) int {
	depth, longest := 0, 0
	for k := range len(pattern) + 1 {
		var lengths []int
		for length := range k {
			if isBorder(pattern[:k], length) {
				lengths = append(lengths, length)
			}
		}

		if len(lengths) > 0 && slices.Max(lengths) > longest {
			longest = slices.Max(lengths)
			depth = len(lengths)
		}
	}
	return min(depth, 2)
}

func TestPracticeGetsHarderAsAnswersComeRight(t *testing.T) {
	for _, c := range []struct {
		level    int // that the kind had reached
		outcomes string
		depths   []int
	}{
		{0, "rrrr", []int{0, 1, 2, 2}},
		{0, "rrwwr", []int{0, 1, 2, 1, 0}},
		{1, "rr", []int{1, 2}},
		{3, "r", []int{2}},
	} {
		for seed := range uint64(30) {
			set := Set{Seed: seed, Kinds: []exercise.Kind{exercise.Next}, Convention: new(algo.PMT)}
			session := NewPractice(set, skill.Skills{exercise.Next: {Level: c.level}})

			var depths []int
			for _, letter := range c.outcomes {
				letters := session.Current().Written(english).Heads[1][1:]
				depths = append(depths, borderDepth(strings.Join(letters, "")))
				session.Record(letter == 'r')
				session.Next()
			}

			if !slices.Equal(depths, c.depths) {
				t.Fatalf("seed %d from level %d, %s has the depths %v", seed, c.level, c.outcomes, depths)
			}
		}
	}
}

func TestNextvalIsNeverAskedWhereItWouldEqualNext(t *testing.T) {
	for seed := range uint64(30) {
		set := Set{Seed: seed, Kinds: []exercise.Kind{exercise.Nextval}, Convention: new(algo.OneBased)}
		written := NewPractice(set, skill.Skills{}).Current().Written(english)

		s := sheet{pattern: strings.Join(written.Heads[1][1:], ""), convention: algo.OneBased}
		if slices.Equal(s.printed(algo.Next), s.printed(algo.Nextval)) {
			t.Errorf("seed %d asks about %s", seed, s.pattern)
		}
	}
}

func TestPracticeBeginsWithWhatIsShakyAndLeavesOutTheDFA(t *testing.T) {
	skills := skill.Skills{
		exercise.Comparisons: {IsShaky: true},
		exercise.DFA:         {IsShaky: true},
		exercise.Next:        {Level: skill.TopLevel},
	}
	session := NewPractice(Set{Convention: new(algo.PMT)}, skills)

	if got := strings.Join(input.Names(session.Kinds), " "); got != "comparisons shift resume period passes next" {
		t.Errorf("the kinds are %s", got)
	}
}

func TestEveryKindCanBeLearnt(t *testing.T) {
	if !slices.Equal(slices.Sorted(slices.Values(KindsToLearn())), slices.Sorted(slices.Values(Kinds()))) {
		t.Errorf("%v are not the kinds %v", KindsToLearn(), Kinds())
	}
}
